// Writes the table of HTML's named entities, from the `character-entities` package:
// node test/scripts/pack-entities.js
import { writeFileSync } from 'node:fs'
import { characterEntities } from 'character-entities'

const TARGET = new URL('../../src/formats/entities.data.ts', import.meta.url)

const namesOfText = new Map()
for (const [name, text] of Object.entries(characterEntities))
  namesOfText.set(text, [...(namesOfText.get(text) ?? []), name])

const entries = Array.from(namesOfText, ([text, names]) => {
  const [first, second = 0] = Array.from(text, (character) => character.codePointAt(0))
  // With the longest first, the others compress as parts of it.
  return { first, second, names: names.sort((a, b) => b.length - a.length) }
}).sort((a, b) => a.first - b.first || a.second - b.second)

const packed = entries.map(({ first, second, names }, index) => {
  const step = first - (entries[index - 1]?.first ?? 0)
  return `${step === 1 ? '' : step}${second ? `+${second}` : ''}${names.join(',')}`
})

writeFileSync(
  TARGET,
  `// Made by test/scripts/pack-entities.js from the named character references of the WHATWG's HTML Standard (CC BY 4.0),
// as the \`character-entities\` package lists them. Do not edit.

/**
 * The characters that have names, in order, with spaces between. Each is the step from the code point before (left out
 * if it is 1), then \`+\` and a second code point if it has one, then its names with commas between.
 */
export const PACKED_ENTITIES: string =
  '${packed.join(' ')}'
`,
)
