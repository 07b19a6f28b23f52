import type { TextStyle } from '../style/text-style.js'
import type { Grammar, Tokenize } from './grammar.js'

/** How one theme shows a token. */
interface TokenLook {
  readonly color?: string
  readonly fontStyle?: number
}

/** What `codeColors` uses of the result of Shiki's `createHighlighter` or `createHighlighterCore`. */
export interface Shiki {
  /** The names and aliases of its languages. */
  getLoadedLanguages(): string[]
  /** The names of its themes. */
  getLoadedThemes(): string[]
  /** One of those themes. */
  getTheme(name: string): { readonly type: string }
  /** The tokens of some code, line by line. */
  codeToTokensWithThemes(
    code: string,
    options: {
      lang?: string
      themes: object
      grammarState?: unknown
      tokenizeTimeLimit?: number
      tokenizeMaxLineLength?: number
    },
  ): { readonly offset: number; readonly content: string; readonly variants: Record<string, TokenLook> }[][]
  /** What is still open after those tokens, to pass as the `grammarState` of the lines that follow. */
  getLastGrammarState?(tokens: unknown, options?: unknown): unknown
}

/** The bits of a token's `fontStyle`. */
const FONT_STYLE = { italic: 1, bold: 2, underline: 4, strikethrough: 8 } as const

/** Its own limit is one of time, by which a busy browser would colour code unlike the server, and wrongly. */
const LIMITS = { tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000 } as const

/** The first light theme and the first dark one, of those that it has. */
function themesOf(shiki: Shiki): Record<string, string> {
  const themes: Record<string, string> = {}
  for (const name of shiki.getLoadedThemes()) themes[shiki.getTheme(name).type] ??= name
  return themes
}

function styleOf({ light, dark }: Partial<Record<string, TokenLook>>): TextStyle {
  // CSS can choose only colours by the colour scheme, so a token has the font styles of both themes.
  const fontStyle = Math.max(light?.fontStyle ?? 0, 0) | Math.max(dark?.fontStyle ?? 0, 0)
  const has = (bit: number): true | undefined => (fontStyle & bit ? true : undefined)
  return {
    color: light?.color && dark?.color ? `light-dark(${light.color}, ${dark.color})` : (light ?? dark)?.color,
    italic: has(FONT_STYLE.italic),
    bold: has(FONT_STYLE.bold),
    underline: has(FONT_STYLE.underline),
    strikethrough: has(FONT_STYLE.strikethrough),
  }
}

function stateAfter(shiki: Shiki, lines: unknown): unknown {
  try {
    return shiki.getLastGrammarState?.(lines)
  } catch {
    // Early versions of Shiki 1 cannot tell it from tokens. Each stretch then starts afresh.
    return undefined
  }
}

function tokenizeFrom(
  shiki: Shiki,
  options: { readonly lang: string; readonly themes: object },
  start: number,
  grammarState: unknown,
): Tokenize {
  return (code) => {
    const lines = shiki.codeToTokensWithThemes(code, { ...options, ...LIMITS, grammarState })
    const ranges = lines
      .flat()
      .filter(({ content }) => content.trim())
      .map(({ offset, content, variants }) => ({
        at: { start: start + offset, end: start + offset + content.length },
        style: styleOf(variants),
      }))
    return { ranges, next: tokenizeFrom(shiki, options, start + code.length, stateAfter(shiki, lines)) }
  }
}

/** Colours code as the highlighter's themes do. It is undefined if the language or a theme is missing. */
export function shikiGrammar(shiki: Shiki, name: string): Grammar | undefined {
  const themes = themesOf(shiki)
  const loaded = shiki.getLoadedLanguages()
  const lang = loaded.includes(name)
    ? name
    : loaded.find((other) => other.toLowerCase() === name.toLowerCase())
  if (!lang || !(themes.light ?? themes.dark)) return undefined
  const options = { lang, themes }
  return {
    key: JSON.stringify(options),
    resumesInLine: false,
    tokenize: tokenizeFrom(shiki, options, 0, undefined),
  }
}
