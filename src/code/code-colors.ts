import type { TextBlock } from '../blocks/block.js'
import { reject, warn } from '../support/diagnostics.js'
import type { StyleRange } from '../text/options.js'
import { readContent } from '../text/read-content.js'
import { type Lowlight, lowlightRanges } from './lowlight-ranges.js'
import { type Shiki, shikiRanges } from './shiki-ranges.js'

type Highlighter = Lowlight | Shiki
type CodeColors = (block: TextBlock) => readonly StyleRange[]

/** Longer code stays plain, as a highlighter can take seconds over it. */
const MAX_CODE_LENGTH: number = 100_000
/** How much code a highlighter's cache holds, in code units. */
const MAX_CACHED_LENGTH: number = 500_000
const NO_RANGES: readonly StyleRange[] = []

/** So that `codeColors(highlighter)` may be written inside a render, and still keep its cache. */
const colorsByHighlighter: WeakMap<Highlighter, CodeColors> = new WeakMap()

function isLowlight(highlighter: Highlighter): highlighter is Lowlight {
  return 'registered' in highlighter
}

function isHighlighter(value: unknown): value is Highlighter {
  return typeof value === 'object' && !!value && ('registered' in value || 'codeToTokensWithThemes' in value)
}

function highlight(
  highlighter: Highlighter,
  code: string,
  language: string,
): readonly StyleRange[] | undefined {
  try {
    return isLowlight(highlighter)
      ? lowlightRanges(highlighter, code, language)
      : shikiRanges(highlighter, code, language)
  } catch (error) {
    warn(`The highlighter failed on some ${language}, which is shown plain. ${String(error)}`)
    return NO_RANGES
  }
}

/**
 * Every render asks for every block, and a streaming block has new code each time. So the cache drops what was
 * asked for longest ago, which leaves the settled blocks in it.
 */
function createColors(highlighter: Highlighter): CodeColors {
  const cache = new Map<string, readonly StyleRange[]>()
  let cachedLength = 0

  function remember(key: string, ranges: readonly StyleRange[]): void {
    if (!cache.delete(key)) cachedLength += key.length
    cache.set(key, ranges)
    for (const oldest of cache.keys()) {
      if (cachedLength <= MAX_CACHED_LENGTH) break
      cache.delete(oldest)
      cachedLength -= oldest.length
    }
  }

  return (block) => {
    if (block.type !== 'code' || !block.language) return NO_RANGES
    const code = readContent(block.text, 'text').text
    if (code.length > MAX_CODE_LENGTH) return NO_RANGES
    const language = block.language.toLowerCase()
    const key = `${language}\n${code}`
    const ranges = cache.get(key) ?? highlight(highlighter, code, language)
    // A language that is not known may be loaded later.
    if (ranges) remember(key, ranges)
    return ranges ?? NO_RANGES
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
