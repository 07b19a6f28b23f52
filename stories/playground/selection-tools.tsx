import { type ReactElement, type RefObject, useEffect, useState } from 'react'
import { StyledText, type TextRange, type TextStyle } from 'styled-text'

const TOOLS: Record<string, TextStyle> = {
  Bold: { bold: true },
  Italic: { italic: true },
  Underline: { underline: true },
  Colour: { color: 'light-dark(#1a56d6, #8ab4ff)' },
  Fill: { backgroundColor: 'light-dark(#cdf2d9, #17452a)' },
}

/** The offsets of the part of the page's selection that lies in `root`. */
function selectedRange(root: HTMLElement | null): TextRange | undefined {
  const selection = getSelection()
  if (!root || !selection?.rangeCount) return undefined
  const offsetOf = (node: Node, offset: number): number => {
    const before = new Range()
    before.selectNodeContents(root)
    const side = before.comparePoint(node, offset)
    if (side < 0) return 0
    if (side === 0) before.setEnd(node, offset)
    // An image is one character of the text.
    return before.toString().length + before.cloneContents().querySelectorAll('img').length
  }
  const { startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0)
  const range = { start: offsetOf(startContainer, startOffset), end: offsetOf(endContainer, endOffset) }
  return range.start < range.end ? range : undefined
}

interface SelectionToolsProps {
  readonly result: RefObject<HTMLElement | null>
  readonly onStyle: (range: TextRange, style: TextStyle) => void
}

/** Buttons that style the words selected in the result. */
export function SelectionTools({ result, onStyle }: SelectionToolsProps): ReactElement {
  const [range, setRange] = useState<TextRange>()
  useEffect(() => {
    const update = (): void => setRange(selectedRange(result.current))
    document.addEventListener('selectionchange', update)
    return (): void => document.removeEventListener('selectionchange', update)
  }, [result])

  return (
    <div className="row tools">
      <span className="hint">
        {range ? `Style ${range.start}–${range.end}:` : 'Select words above, then'}
      </span>
      {Object.entries(TOOLS).map(([name, style]) => (
        <button
          key={name}
          disabled={!range}
          onClick={() => {
            if (range) onStyle(range, style)
            getSelection()?.removeAllRanges()
          }}
        >
          <StyledText text={name} textStyle={style} />
        </button>
      ))}
    </div>
  )
}
