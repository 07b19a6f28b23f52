// @vitest-environment node
import { resolve } from 'node:path'
import { build } from 'rolldown'
import { expect, test } from 'vitest'

const EDITS =
  /\/(move-ranges|find-change|resolve-font|range-at|anchor-to|shown-text|boxes|caret-box|mirror)\.ts$/

/** The modules for edits and places that leave code in the bundle of an app with these imports, by entry. */
async function shipped(imports: Record<string, string>) {
  const app = Object.entries(imports).map(
    ([entry, names]) => `export { ${names} } from ${JSON.stringify(resolve(`src/${entry}.ts`))}`,
  )
  const { output } = await build({
    input: 'app',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? app.join('\n') : null),
      },
    ],
    external: /^react/,
    // The package says that its modules have no side effects. This does not rely on that.
    treeshake: { moduleSideEffects: true },
    logLevel: 'silent',
    write: false,
  })
  return Object.entries(output[0].modules)
    .flatMap(([id, { renderedLength }]) => (renderedLength && EDITS.exec(id)?.[1]) || [])
    .sort()
}

test('an app that imports nothing for edits and places ships none of it', async () => {
  const imports = {
    index: 'StyledText, RichText, attributed',
    markdown: 'Markdown',
    field: 'StyledTextField',
    dom: 'useHighlight, selectedRange, selectedQuote',
  }
  expect(await shipped(imports)).toEqual([])
})

test.each([
  [{ index: 'moveRanges' }, ['find-change', 'move-ranges']],
  [{ index: 'resolveFont' }, ['resolve-font']],
  [{ dom: 'rangeAt' }, ['boxes', 'mirror', 'range-at', 'shown-text']],
  [{ dom: 'anchorTo' }, ['anchor-to', 'boxes', 'caret-box', 'mirror', 'shown-text']],
])('%j ships only its own part', async (imports, modules) => {
  expect(await shipped(imports)).toEqual(modules)
})
