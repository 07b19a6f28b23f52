import type { TextStyle } from '../style/text-style.js'
import type { StyleRange } from '../text/options.js'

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
    options: { lang?: string; themes: object; tokenizeTimeLimit?: number; tokenizeMaxLineLength?: number },
  ): { readonly offset: number; readonly content: string; readonly variants: Record<string, TokenLook> }[][]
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
  const { color, fontStyle = 0 } = light ?? dark ?? {}
  const has = (bit: number): true | undefined => (fontStyle > 0 && fontStyle & bit ? true : undefined)
  return {
    color: light?.color && dark?.color ? `light-dark(${light.color}, ${dark.color})` : color,
    italic: has(FONT_STYLE.italic),
    bold: has(FONT_STYLE.bold),
    underline: has(FONT_STYLE.underline),
    strikethrough: has(FONT_STYLE.strikethrough),
  }
}

/** A range for each token, in the colours of the highlighter's themes. Undefined if the language or a theme is missing. */
export function shikiRanges(shiki: Shiki, code: string, language: string): StyleRange[] | undefined {
  const themes = themesOf(shiki)
  if (!shiki.getLoadedLanguages().includes(language) || !(themes.light ?? themes.dark)) return undefined
  return shiki
    .codeToTokensWithThemes(code, { lang: language, themes, ...LIMITS })
    .flat()
    .filter(({ content }) => content.trim())
    .map(({ offset, content, variants }) => ({
      at: { start: offset, end: offset + content.length },
      style: styleOf(variants),
    }))
}
