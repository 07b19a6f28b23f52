/*
 * KaTeX lays an equation's number over the right end of its line, whatever is there. We put the two in a grid, where
 * the formula is centred while there is room, and else moves left or scrolls. The styles go in the HTML, since
 * `Formula` needs no stylesheet of ours.
 */

/** Its class is `tag` in older versions of KaTeX. */
const NUMBER: RegExp = /<span class="(?:katex-)?tag"/g
const LINES: string = '<span class="katex-html" aria-hidden="true"'

const GRID: string =
  'display:grid;grid-template-columns:1fr auto 1fr;align-items:baseline;align-items:last baseline'
const BESIDE: string = 'position:static;justify-self:end;padding-left:1em;white-space:nowrap'

function isBalanced(html: string): boolean {
  return html.split('<span').length === html.split('</span>').length
}

/** KaTeX's HTML for a display formula, with its number, if it has one, in a column of its own. */
export function withNumberBeside(html: string): string {
  const number = Array.from(html.matchAll(NUMBER)).at(-1)
  if (!number) return html
  const start = html.indexOf(LINES)
  const lines = html.slice(start + LINES.length + '>'.length, number.index)
  // The numbers of an `align` that shares its formula with something else are inside a line, and overlap nothing.
  if (!isBalanced(lines)) return html
  const formula = `${LINES} style="${GRID}"><span style="grid-column:2">${lines}</span>`
  const rest = html.slice(number.index + number[0].length)
  return `${html.slice(0, start)}${formula}${number[0]} style="${BESIDE}"${rest}`
}
