import { reject } from '../support/diagnostics.js'
import { selectOffsets } from '../select/offsets.js'
import type { Selection } from '../select/selector.js'
import { createSubject, type Subject } from '../select/subject.js'
import { toAttributes } from '../style/style.js'
import { type Budget, withinLimits } from '../support/limits.js'
import type { AttributedJSON } from './content.js'
import { OBJECT_CHARACTER, Piece, type Span } from './ranged-text.js'

/** Reads what `toJSON` wrote. Any other value is not content, and throws. */
export function readJSON(json: AttributedJSON, prop: string, budget: Budget): Piece {
  const { version, text, ranges } = json
  if (version !== 1 || typeof text !== 'string' || !Array.isArray(ranges as unknown)) {
    reject(prop, 'a string, a number, a React node, an AttributedText or its version 1 JSON', json)
  }
  let subject: Subject | undefined
  const toSpans = (range: AttributedJSON['ranges'][number]): Span[] => {
    const { start, image, style } = range
    if (image) {
      return text[start] === OBJECT_CHARACTER
        ? [{ start, end: start + 1, attributes: { $image: image } }]
        : []
    }
    const found: Selection[] = []
    selectOffsets((subject ??= createSubject(text)), range, prop, found)
    return found.map(({ start, end }) => ({ start, end, attributes: toAttributes(style, prop) }))
  }
  return new Piece(
    text,
    withinLimits(budget, () => ranges.filter(Boolean).flatMap(toSpans)),
  )
}
