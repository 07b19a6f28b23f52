import { type ReactElement, type RefObject, useEffect, useState } from 'react'
import { StyledText, type TextRange, type TextStyle } from 'styled-text'
import { selectedRange } from 'styled-text/dom'

const TOOLS: Record<string, TextStyle> = {
  Bold: { bold: true },
  Italic: { italic: true },
  Underline: { underline: true },
  Colour: { color: 'light-dark(#1a56d6, #8ab4ff)' },
  Fill: { backgroundColor: 'light-dark(#cdf2d9, #17452a)' },
}

interface SelectionToolsProps {
  readonly result: RefObject<HTMLElement | null>
  readonly onStyle: (range: TextRange, style: TextStyle) => void
}

/** Buttons that style the words selected in the result. */
export function SelectionTools({ result, onStyle }: SelectionToolsProps): ReactElement {
  const [range, setRange] = useState<TextRange | null>(null)
  useEffect(() => {
    const update = (): void => setRange(selectedRange(result))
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
