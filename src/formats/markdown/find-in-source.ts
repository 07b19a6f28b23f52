import { matchesInParts } from '../../blocks/find-matches.js'
import { outline } from '../../blocks/outline.js'
import type { Selector } from '../../select/selector.js'
import { asOneCall } from '../../support/limits.js'
import type { TextRange } from '../../unicode/range.js'
import { toSource } from '../source.js'
import type { MarkdownBlocksOptions } from './options.js'
import { readDocument } from './read-document.js'

/**
 * Where each match in the shown text came from in `source`, from its first character to its last. A bare string is a
 * search. `gfm` is on by default, as in `<Markdown>`.
 */
export function findInSource(
  source: string | null | undefined,
  selector: Selector,
  options: MarkdownBlocksOptions = {},
): TextRange[] {
  return asOneCall(() => {
    const { blocks, sourceMap } = readDocument(toSource('findInSource', source), {
      ...options,
      gfm: options.gfm ?? true,
    })
    return matchesInParts(outline(blocks), { highlight: selector }, sourceMap).map((match) =>
      // The source of a note may stand before that of the text above it.
      (match.parts ?? [match])
        .map((part) => sourceMap.sourceOf(part))
        .reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) })),
    )
  })
}
