import type { TextBlock } from '../blocks/block.js'
import { reject } from '../support/diagnostics.js'
import type { StyleRange } from '../text/options.js'
import { readContent } from '../text/read-content.js'
import { readFenceInfo } from './fence-info.js'
import { type Lowlight, lowlightGrammar } from './lowlight-grammar.js'
import { type Shiki, shikiGrammar } from './shiki-grammar.js'
import { stretchesOf } from './stretches.js'
import { TokenCache } from './token-cache.js'

type Highlighter = Lowlight | Shiki
type CodeColors = (block: TextBlock) => readonly StyleRange[]

/** Longer code stays plain, as a highlighter can take seconds over it. */
const MAX_CODE_LENGTH: number = 100_000
const NO_RANGES: readonly StyleRange[] = []

/** So that `codeColors(highlighter)` may be written inside a render, and still keep its cache. */
const colorsByHighlighter: WeakMap<Highlighter, CodeColors> = new WeakMap()

function isLowlight(highlighter: Highlighter): highlighter is Lowlight {
  return 'registered' in highlighter
}

function isHighlighter(value: unknown): value is Highlighter {
  return typeof value === 'object' && !!value && ('registered' in value || 'codeToTokensWithThemes' in value)
}

function createColors(highlighter: Highlighter): CodeColors {
  const cache = new TokenCache()
  return (block) => {
    if (block.type !== 'code') return NO_RANGES
    const { name } = readFenceInfo(block.language)
    if (!name) return NO_RANGES
    // It is looked up each time, as a language that is not known may be loaded later.
    const grammar = isLowlight(highlighter)
      ? lowlightGrammar(highlighter, name)
      : shikiGrammar(highlighter, name)
    const code = readContent(block.text, 'text').text
    if (!grammar || !code || code.length > MAX_CODE_LENGTH) return NO_RANGES
    const stretches = block.complete === false ? stretchesOf(code, grammar.resumesInLine) : [code]
    return cache.colorsOf(stretches, grammar, name)
  }
}

/** Makes the `ranges` function that colours blocks of code. A language that is not known stays plain. */
export function codeColors(highlighter: Lowlight | Shiki): (block: TextBlock) => readonly StyleRange[] {
  if (!isHighlighter(highlighter))
    reject('codeColors', 'a lowlight instance or an awaited Shiki highlighter', highlighter)
  const colors = colorsByHighlighter.get(highlighter) ?? createColors(highlighter)
  colorsByHighlighter.set(highlighter, colors)
  return colors
}
