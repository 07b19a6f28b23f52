// A text that can be measured: that of a `<StyledText>`, of one block of a document, or of a field.
import { type FieldElement, isField } from '../field/field-element.js'
import { measureInMirror } from '../field/mirror.js'
import type { Boundary } from '../select/boundary.js'
import { isElement } from '../support/dom-nodes.js'
import { isBlock } from '../text/html.js'
import { OBJECT_CHARACTER } from '../text/ranged-text.js'
import type { TextRange } from '../unicode/range.js'
import { withPlacedGaps } from './gaps.js'
import { type PageLeaf, leavesOf } from './leaves.js'
import { KIND_OF_TAG } from './page-text.js'
import { describe } from './regions.js'

/** A string, and the nodes that show it. */
export interface MeasurableText {
  readonly text: string
  /** Asks `question` of the leaves, and the element that holds them. Those of a field last only for that call. */
  readonly measure: <Result>(
    question: (leaves: readonly PageLeaf[], root: Element) => Result,
  ) => Result | undefined
  /** Where its elements make it read otherwise than its string. */
  readonly boundaries: () => readonly Boundary[]
}

// The other types show something else than their value, such as a date or a tick.
const TEXT_TYPES: RegExp = /^(textarea|text|search|tel|url|email|password|number)$/

function textOfField(field: FieldElement): MeasurableText {
  const text = TEXT_TYPES.test(field.type) ? field.value : ''
  return {
    text,
    measure: (question) =>
      TEXT_TYPES.test(field.type)
        ? measureInMirror(field, ({ text: root }) => {
            const node = root.firstChild as Text
            // The mirror may end in one more character, which holds an empty line open.
            const end = node.length
            return question(
              [{ node, text: text + node.data.slice(text.length), start: 0, end, gap: [] }],
              root,
            )
          })
        : undefined,
    boundaries: () => [],
  }
}

/** The part of the string that each element below `root` holds. */
function extentsOf(leaves: readonly PageLeaf[], root: Element): Map<Element, TextRange> {
  const extents = new Map<Element, TextRange>()
  for (const { node, start, end } of leaves) {
    let element = isElement(node) ? node : node.parentElement
    for (; element && element !== root; element = element.parentElement)
      extents.set(element, { start: extents.get(element)?.start ?? start, end })
  }
  return extents
}

function boundariesIn(leaves: readonly PageLeaf[], root: Element): Boundary[] {
  return [...extentsOf(leaves, root)].flatMap(([element, range]): Boundary[] => {
    const kind = isBlock(element.localName) ? 'block' : KIND_OF_TAG.get(element.localName)
    const described = describe(element, 'content')
    return [kind && { ...range, kind }, described && { ...range, ...described }].filter((found) => !!found)
  })
}

/** The text whose root is `root`, as it is at this moment. What the page leaves out of it reads as U+FFFC. */
export function shownTextIn(root: Element): MeasurableText {
  if (isField(root)) return textOfField(root)
  const leaves = withPlacedGaps(leavesOf(root).leaves)
  return {
    text: leaves.reduce((text, leaf) => text.padEnd(leaf.start, OBJECT_CHARACTER) + leaf.text, ''),
    measure: (question) => question(leaves, root),
    boundaries: () => boundariesIn(leaves, root),
  }
}
