import { isShadowRoot } from '../support/dom-nodes.js'

function toLiveRange({ startContainer, startOffset, endContainer, endOffset }: StaticRange): Range {
  const range = new Range()
  range.setStart(startContainer, startOffset)
  range.setEnd(endContainer, endOffset)
  return range
}

/** The ranges of the selection in the tree that `element` is in. */
export function selectionAround(element: Element): Range[] {
  const selection = element.ownerDocument.getSelection()
  if (!selection) return []
  const tree = element.getRootNode()
  // A selection shows its ends inside a shadow tree only to those who name that tree.
  const ranges =
    isShadowRoot(tree) && selection.getComposedRanges
      ? selection.getComposedRanges({ shadowRoots: [tree] }).map(toLiveRange)
      : Array.from({ length: selection.rangeCount }, (_, index) => selection.getRangeAt(index))
  return ranges.filter((range) => !range.collapsed && range.intersectsNode(element))
}
