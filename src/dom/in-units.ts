import { isEmbed, takesRawText } from '../text/html.js'
import { OBJECT_CHARACTER } from '../text/ranged-text.js'
import { countUpTo, type TextRange } from '../unicode/range.js'
import { type Unit, unitOffsets } from '../unicode/units.js'
import { isBareSpace, isInStructure } from './gaps.js'
import type { PageLeaf } from './leaves.js'
import { isElement, isEmpty, isText } from '../support/dom-nodes.js'

type CountedUnit = Exclude<Unit, 'utf16'>

/** What `node`, which is in a gap, stands for in the string, if that can be told well enough to count in `unit`. */
function standIn(node: Node, unit: CountedUnit): string | undefined {
  if (isText(node)) return isBareSpace(node) ? node.data : undefined
  if (!isElement(node) || takesRawText(node.localName)) return undefined
  // Elsewhere a custom style may have drawn a character as an element, and nothing tells its bytes.
  const isOneCharacter =
    isInStructure(node) || (unit !== 'utf8' && (isEmbed(node.localName) || isEmpty(node)))
  return isOneCharacter ? OBJECT_CHARACTER : undefined
}

/** A string that has as many units as the `length` code units which `gap` hides, if that is certain. */
function fillGap(gap: readonly Node[], length: number, unit: CountedUnit): string | undefined {
  if (!length) return ''
  const parts = gap.map((node) => standIn(node, unit))
  const filled = parts.join('')
  if (filled.length === length && !parts.includes(undefined)) return filled
  return length === 1 && unit !== 'utf8' ? OBJECT_CHARACTER : undefined
}

/** A UTF-16 range of the text that has these leaves, counted in `unit` and widened to whole ones. */
export function inUnits(
  leaves: readonly PageLeaf[],
  { start, end }: TextRange,
  unit: CountedUnit,
): TextRange | undefined {
  let text = ''
  for (const leaf of leaves) {
    if (text.length >= end) break
    const filled = fillGap(leaf.gap, leaf.start - text.length, unit)
    if (filled === undefined) return undefined
    text += filled + leaf.text
  }
  const offsets = unitOffsets(text, unit)
  const characterStart = offsets[countUpTo(offsets, start) - 1]
  return { start: countUpTo(offsets, characterStart - 1), end: countUpTo(offsets, end - 1) }
}
