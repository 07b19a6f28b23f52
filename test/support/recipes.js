import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { slug } from 'github-slugger'

const ROOT = 'test/browser/recipes'

const FOLDER_OF_PAGE = {
  'docs/recipes.md': ROOT,
  'docs/recipes-ranges.md': `${ROOT}/ranges`,
  'docs/recipes-chat.md': `${ROOT}/chat`,
}

function writePage(page, folder) {
  mkdirSync(folder)
  for (const section of readFileSync(page, 'utf8').split(/^## /m).slice(1)) {
    const name = slug(section.slice(0, section.indexOf('\n')))
    for (const [, language, code] of section.matchAll(/^```(tsx|css)\n([^]*?)^```/gm)) {
      // Tailwind would not look for classes in a file that git ignores.
      const sources = language === 'css' ? `@source './${name}.tsx';\n` : ''
      writeFileSync(`${folder}/${name}.${language}`, code + sources, { flag: 'wx' })
    }
  }
}

function writeRecipes() {
  rmSync(ROOT, { recursive: true, force: true })
  for (const [page, folder] of Object.entries(FOLDER_OF_PAGE)) writePage(page, folder)
}

/** Writes the code of each recipe in the manual to a file named after its heading, for the tests to import. */
export function recipes() {
  return { name: 'recipes', configureServer: writeRecipes }
}
