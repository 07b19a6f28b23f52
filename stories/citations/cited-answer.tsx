import { type ReactElement, useCallback, useEffect, useRef, useState } from 'react'
import type { SourceSelector } from 'styled-text'
import { Markdown } from 'styled-text/markdown'
import './citations.css'

/** What a model's API says of one claim: its bytes in the answer, and the words that back it. */
export interface Citation {
  readonly start: number
  readonly end: number
  readonly quote: string
}

interface CitedAnswerProps {
  readonly answer: string
  readonly streaming: boolean
  readonly citations: readonly Citation[]
  /** The Markdown that the answer draws on. */
  readonly document: string
}

/** An answer with a marker after each claim, beside the document in which a marker shows its quote. */
export function CitedAnswer({ answer, streaming, citations, document }: CitedAnswerProps): ReactElement {
  const pane = useRef<HTMLDivElement>(null)
  // Each click makes a new object, so a click on the current citation scrolls back to it.
  const [click, setClick] = useState<{ readonly citation: Citation }>()
  const select = useCallback((citation: Citation) => setClick({ citation }), [])
  const current = click?.citation

  useEffect(() => {
    if (click) pane.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'center' })
  }, [click])

  return (
    <div className="citations">
      <Markdown
        className="card"
        streaming={streaming}
        aria-busy={streaming}
        ranges={[current && { at: bytesOf(current), style: { className: 'claim' } }]}
        replacements={citations.map((citation, index) => ({
          at: bytesOf(citation),
          after: () => (
            <Marker
              number={index + 1}
              citation={citation}
              isCurrent={citation === current}
              onSelect={select}
            />
          ),
        }))}
      >
        {answer}
      </Markdown>
      <Markdown
        ref={pane}
        className="card cited"
        role="region"
        aria-label="Source"
        tabIndex={0}
        highlight={{ quote: current?.quote }}
        activeIndex={0}
      >
        {document}
      </Markdown>
    </div>
  )
}

function bytesOf({ start, end }: Citation): SourceSelector {
  return { source: { start, end, unit: 'utf8' } }
}

interface MarkerProps {
  readonly number: number
  readonly citation: Citation
  readonly isCurrent: boolean
  readonly onSelect: (citation: Citation) => void
}

function Marker({ number, citation, isCurrent, onSelect }: MarkerProps): ReactElement {
  return (
    <button
      className="marker"
      aria-label={`Source ${number}`}
      aria-pressed={isCurrent}
      onClick={() => onSelect(citation)}
    >
      {number}
    </button>
  )
}
