import katex, { type KatexOptions } from 'katex'

const MAX_TEX_LENGTH: number = 10_000
const MAX_EXPANSIONS: number = 1000
/** How long a formula's own macros may make it, in tokens. */
const MAX_EXPANDED_LENGTH: number = 50_000
/** The largest rule or space that a formula may ask for, in em. */
const MAX_SIZE: number = 20
/** The height of a whole formula, in em. */
const MAX_HEIGHT: number = 200

const MACROS: Readonly<Record<string, string>> = {
  // LaTeX shows nothing for a label, and KaTeX would refuse the whole formula.
  '\\label': '\\@firstoftwo{}',
  // These three would write to the console.
  '\\message': '\\undefined',
  '\\errmessage': '\\undefined',
  '\\show': '\\undefined',
}

const DEFINITION: RegExp = /\\(?:[gex]?def|(?:future)?let|(?:re)?newcommand|providecommand)(?![a-z])/i
const PARAMETER_LIST: RegExp = /def\s*\\[a-z]+\s*(?:#\d)+/gi
const PARAMETER: RegExp = /#\s*\d/g
const HEIGHT: RegExp = /[";]height:([\d.e+]+)em/g

/**
 * KaTeX counts expansions, but not what each one adds. A macro adds up to the length of the source, and one that
 * repeats a parameter multiplies what is there.
 */
function allowedExpansions(tex: string): number {
  if (!DEFINITION.test(tex)) return MAX_EXPANSIONS
  const growth = MAX_EXPANDED_LENGTH / tex.length
  const copies = tex.replace(PARAMETER_LIST, '').match(PARAMETER)?.length ?? 0
  return Math.min(MAX_EXPANSIONS, copies > 1 ? Math.log(growth) / Math.log(copies) : growth)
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
    maxExpand: allowedExpansions(tex),
    // A copy, as KaTeX adds a formula's global macros to it.
    macros: { ...MACROS },
  }
  try {
    const html = katex.renderToString(tex, options)
    return isTooTall(html) ? undefined : html
  } catch {
    // Not only a ParseError: deep nesting overflows the stack.
    return undefined
  }
}
