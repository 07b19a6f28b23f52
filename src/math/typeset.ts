import katex, { type KatexOptions } from 'katex'
import { type Macros, meter } from './meter.js'
import { withNumberBeside } from './number-beside.js'

const MAX_TEX_LENGTH: number = 10_000
const MAX_EXPANSIONS: number = 1000
/** The largest rule or space that a formula may ask for, in em. */
const MAX_SIZE: number = 20
/** The height of a whole formula, in em. */
const MAX_HEIGHT: number = 200

const MACROS: Readonly<Record<string, string>> = {
  // LaTeX shows nothing for a label, and KaTeX would refuse the whole formula.
  '\\label': '\\@firstoftwo{}',
  // KaTeX would refuse to define a name that it has and LaTeX has not, such as `\R`.
  '\\newcommand': '\\providecommand{#1}{}\\renewcommand{#1}',
  // These three would write to the console.
  '\\message': '\\undefined',
  '\\errmessage': '\\undefined',
  '\\show': '\\undefined',
}

/** The macro that we put before each formula, since only a macro is handed the expander. */
const START: string = '\\startMeter'
/** Where KaTeX repeats the source, for screen readers and for copying. */
const ANNOTATION: string = '<annotation encoding="application/x-tex">'
const HEIGHT: RegExp = /[";]height:([\d.e+]+)em/g

/** New for each formula, as KaTeX adds the formula's own macros to them. */
function macrosFor(tex: string): Macros {
  const macros: Macros = {
    ...MACROS,
    [START]: (expander) => {
      delete macros[START]
      meter(expander, macros, tex.length)
      // The token that KaTeX is now fetching passes unseen, so it must not be the formula's.
      return ' '
    },
  }
  return macros
}

/** `maxSize` lets through a negative length, and many small ones that add up. */
function isTooTall(html: string): boolean {
  return Array.from(html.matchAll(HEIGHT)).some(([, height]) => Number(height) > MAX_HEIGHT)
}

/** Told only `false`, KaTeX would drop the arguments of a command such as `\href`, and their text with them. */
function refuse(): never {
  throw new Error('The command needs trust.')
}

/** KaTeX's HTML for `tex`, or undefined if it is wrong, too large, or wants to link, load or style anything. */
export function typeset(tex: string, display: boolean): string | undefined {
  if (tex.length > MAX_TEX_LENGTH) return undefined
  const options: KatexOptions = {
    displayMode: display,
    strict: 'ignore',
    trust: refuse,
    maxSize: MAX_SIZE,
    maxExpand: MAX_EXPANSIONS,
    macros: macrosFor(tex),
  }
  try {
    const html = katex
      .renderToString(`${START} ${tex}`, options)
      .replace(`${ANNOTATION}${START} `, ANNOTATION)
    if (isTooTall(html)) return undefined
    return display ? withNumberBeside(html) : html
  } catch {
    // Not only a ParseError: deep nesting overflows the stack.
    return undefined
  }
}
