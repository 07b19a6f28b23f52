import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { slug } from 'github-slugger'

const FOLDER = 'test/browser/recipes'

function writeRecipes() {
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER)
  for (const section of readFileSync('docs/recipes.md', 'utf8').split(/^## /m).slice(1)) {
    const name = slug(section.slice(0, section.indexOf('\n')))
    for (const [, language, code] of section.matchAll(/^```(tsx|css)\n([^]*?)^```/gm)) {
      // Tailwind would not look for classes in a file that git ignores.
      const sources = language === 'css' ? `@source './${name}.tsx';\n` : ''
      writeFileSync(`${FOLDER}/${name}.${language}`, code + sources, { flag: 'wx' })
    }
  }
}

/** Writes the code of each recipe in the manual to a file named after its heading, for the tests to import. */
export function recipes() {
  return { name: 'recipes', configureServer: writeRecipes }
}
