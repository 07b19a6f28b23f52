import type { ReactElement } from 'react'
import { draftRange, type RangeDraft, readRange, SELECTOR_KINDS } from './draft.js'

interface RangeListProps {
  readonly ranges: readonly RangeDraft[]
  readonly onChange: (ranges: readonly RangeDraft[]) => void
}

/** Edits, reorders and removes ranges. A mistake shows under its row. */
export function RangeList({ ranges, onChange }: RangeListProps): ReactElement {
  const move = (from: number, to: number): void =>
    onChange(ranges.with(from, ranges[to]).with(to, ranges[from]))
  return (
    <>
      <ol className="ranges">
        {ranges.map((range, index) => {
          const edit = (change: Partial<RangeDraft>): void =>
            onChange(ranges.with(index, { ...range, ...change }))
          const read = readRange(range)
          const name = `range ${index + 1}`
          return (
            <li key={range.id}>
              <select
                aria-label={`Kind of ${name}`}
                value={range.kind}
                onChange={(event) => edit({ kind: event.target.value as RangeDraft['kind'] })}
              >
                {SELECTOR_KINDS.map((kind) => (
                  <option key={kind}>{kind}</option>
                ))}
              </select>
              <input
                aria-label={`Selector of ${name}`}
                value={range.at}
                onChange={(event) => edit({ at: event.target.value })}
              />
              <button aria-label={`Move ${name} up`} disabled={!index} onClick={() => move(index, index - 1)}>
                ↑
              </button>
              <button
                aria-label={`Move ${name} down`}
                disabled={index === ranges.length - 1}
                onClick={() => move(index, index + 1)}
              >
                ↓
              </button>
              <button aria-label={`Remove ${name}`} onClick={() => onChange(ranges.toSpliced(index, 1))}>
                ×
              </button>
              <input
                className="wide code"
                aria-label={`Style of ${name}`}
                spellCheck={false}
                value={range.style}
                onChange={(event) => edit({ style: event.target.value })}
              />
              {read instanceof Error && (
                <p className="wide mistake" role="alert">
                  {read.message}
                </p>
              )}
            </li>
          )
        })}
      </ol>
      <button onClick={() => onChange([...ranges, draftRange('text', '', { bold: true })])}>
        Add a range
      </button>
    </>
  )
}
