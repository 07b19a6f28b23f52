import { selectOffsets } from '../select/offsets.js'
import type { Selection } from '../select/selector.js'
import { createSubject, type Subject } from '../select/subject.js'
import { readStyle } from '../style/read-style.js'
import { reject } from '../support/diagnostics.js'
import { withinLimits } from '../support/limits.js'
import type { AttributedJSON } from './content.js'
import { type Attribute, type AttributeRange, OBJECT_CHARACTER, type RangedText } from './ranged-text.js'
import type { InlineFormula, InlineImage } from './styled-run.js'
import { checkTag } from './read-tags.js'

function isVersion1(value: unknown): value is AttributedJSON {
  const { version, text, ranges }: Record<string, unknown> = Object(value)
  return version === 1 && typeof text === 'string' && Array.isArray(ranges)
}

function hasObjectAt(text: string, start: unknown): boolean {
  return typeof start === 'number' && text[start] === OBJECT_CHARACTER
}

function formulaRange(
  text: string,
  start: number,
  { tex, display }: InlineFormula,
  prop: string,
): AttributeRange[] {
  if (!hasObjectAt(text, start)) return []
  if (typeof tex !== 'string') reject(prop, 'formulas with a string as their `tex`', tex)
  // A copy, since its keys become the props of a component.
  return [{ start, end: start + 1, attribute: { kind: 'formula', formula: { tex, display: !!display } } }]
}

function imageRange(text: string, start: number, image: InlineImage, prop: string): AttributeRange[] {
  if (!hasObjectAt(text, start)) return []
  if (typeof (image.alt ?? '') !== 'string') reject(prop, 'images with a string as their `alt`', image.alt)
  return [{ start, end: start + 1, attribute: { kind: 'image', image } }]
}

/** The attribute of a range that lies over text. */
function attributeOf({ tag, anchor, style }: AttributedJSON['ranges'][number], prop: string): Attribute {
  if (tag) return { kind: 'tag', tag: checkTag(tag, prop) }
  return anchor && typeof anchor === 'string'
    ? { kind: 'anchor', id: anchor }
    : { kind: 'style', style: readStyle(style, prop) }
}

/** Reads what `toJSON` wrote. Any other value is not content, and throws. */
export function readJSON(json: unknown, prop: string): RangedText {
  if (!isVersion1(json))
    reject(prop, 'a string, a number, a React node, an AttributedText or its version 1 JSON', json)
  const { text } = json
  let subject: Subject | undefined
  const toRanges = (range: AttributedJSON['ranges'][number]): AttributeRange[] => {
    if (range.image) return imageRange(text, range.start, range.image, prop)
    if (range.formula) return formulaRange(text, range.start, range.formula, prop)
    if (range.emptyTag) {
      const attribute: Attribute = { kind: 'emptyTag', tag: checkTag(range.emptyTag, prop) }
      return hasObjectAt(text, range.start) ? [{ start: range.start, end: range.start + 1, attribute }] : []
    }
    const found: Selection[] = []
    selectOffsets((subject ??= createSubject(text)), range, prop, found)
    return found.map(({ start, end }) => ({ start, end, attribute: attributeOf(range, prop) }))
  }
  return { text, ranges: withinLimits(() => json.ranges.filter(Boolean).flatMap(toRanges)) ?? [] }
}
