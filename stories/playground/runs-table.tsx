import type { ReactElement } from 'react'
import type { StyledRun } from 'styled-text'

const MAX_ROWS: number = 200

/** One row for each run. */
export function RunsTable({ runs }: { readonly runs: readonly StyledRun[] }): ReactElement {
  return (
    <table>
      <thead>
        <tr>
          <th>Range</th>
          <th>Text</th>
          <th>Style</th>
          <th>Match</th>
        </tr>
      </thead>
      <tbody>
        {runs.slice(0, MAX_ROWS).map(({ start, end, text, style, matchIndex }) => (
          <tr key={start}>
            <td>{`${start}–${end}`}</td>
            <td dir="auto">{JSON.stringify(text)}</td>
            <td>
              {Object.entries(style)
                .map(([key, value]) => (value === true ? key : `${key}: ${JSON.stringify(value)}`))
                .join(', ')}
            </td>
            <td>{matchIndex}</td>
          </tr>
        ))}
        {runs.length > MAX_ROWS && (
          <tr>
            <td colSpan={4}>and {runs.length - MAX_ROWS} more</td>
          </tr>
        )}
      </tbody>
    </table>
  )
}
