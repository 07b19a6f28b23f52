import type { ReactElement } from 'react'
import type { QuoteSelector, TextRange } from 'styled-text'

interface PassageCardProps {
  readonly quote: QuoteSelector | undefined
  /** Where the quote is in the source, if it is still there. */
  readonly range: TextRange | undefined
  readonly onClear: () => void
}

/** The two selectors that point at the selected passage. */
export function PassageCard({ quote, range, onClear }: PassageCardProps): ReactElement {
  return (
    <section className="card inspector passage" aria-label="Passage">
      {quote ? (
        <>
          <dl>
            <dt className="hint">By its words</dt>
            <dd className="code" tabIndex={0}>{`{ ${Object.entries(quote)
              .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
              .join(', ')} }`}</dd>
            <dt className="hint">In the source</dt>
            <dd className="code">
              {range ? `{ source: { start: ${range.start}, end: ${range.end} } }` : 'Not found'}
            </dd>
          </dl>
          <button onClick={onClear}>Clear</button>
        </>
      ) : (
        <p className="hint">
          Select a passage above to see its quote and its place in the source. It stays marked as you edit.
        </p>
      )}
    </section>
  )
}
