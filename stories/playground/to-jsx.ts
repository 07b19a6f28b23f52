import { literal } from '../support/literal.js'
import { type Draft, readRanges, TAGS } from './draft.js'

/** A module that renders what the playground shows. `root` holds the props of the root element. */
export function toJsx(
  { source, format, ranges, query }: Draft,
  root: Readonly<Record<string, string>> = {},
): string {
  const text = {
    plain: literal(source),
    markup: `markup(${literal(source)}, { tags: ${literal(TAGS)} })`,
    Markdown: `markdown(${literal(source)})`,
  }[format]
  const rows = readRanges(ranges).map((range) => `      ${literal(range)},`)
  return [
    `import { ${format === 'markup' ? 'markup, ' : ''}StyledText } from "styled-text"`,
    ...(format === 'Markdown' ? ['import { markdown } from "styled-text/markdown"'] : []),
    '',
    'export const example = (',
    '  <StyledText',
    ...Object.entries(root).map(([name, value]) => `    ${name}=${literal(value)}`),
    `    text={${text}}`,
    ...(rows.length ? ['    ranges={[', ...rows, '    ]}'] : []),
    ...(query ? [`    highlight={${literal(query)}}`] : []),
    '  />',
    ')',
  ].join('\n')
}
