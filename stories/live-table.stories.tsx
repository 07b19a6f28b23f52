import type { Meta, StoryObj } from '@storybook/react-vite'
import { type CSSProperties, type ReactElement, useState } from 'react'
import { StyledText } from 'styled-text'

export default { title: 'Search/Search any JSX' } satisfies Meta

const STOCK: readonly { item: string; aisle: string }[] = [
  { item: 'Crème fraîche', aisle: 'Dairy' },
  { item: 'Ice cream', aisle: 'Frozen' },
  { item: 'Jalapeños', aisle: 'Vegetables' },
  { item: 'Crêpes', aisle: 'Bakery' },
]

const CELL: CSSProperties = {
  padding: '6px 24px 6px 0',
  textAlign: 'start',
  borderTop: '1px solid var(--line)',
}

/** Type an amount, then search and sort: each input keeps its text, as it would with no `<StyledText>` around it. */
export const ALiveTable: StoryObj = {
  render: function Order(): ReactElement {
    const [query, setQuery] = useState('cre')
    const [isSorted, setSorted] = useState(false)
    const rows = isSorted ? STOCK.toSorted((a, b) => a.item.localeCompare(b.item)) : STOCK
    return (
      <>
        <p className="row">
          <input
            type="search"
            aria-label="Search"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          <button aria-pressed={isSorted} onClick={() => setSorted(!isSorted)}>
            Sort by name
          </button>
        </p>
        <StyledText as="table" highlight={query} style={{ borderCollapse: 'collapse' }}>
          <thead>
            <tr>
              <th style={CELL}>Item</th>
              <th style={CELL}>Aisle</th>
              <th style={CELL}>Amount</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ item, aisle }) => (
              <tr key={item}>
                <td style={CELL}>{item}</td>
                <td style={CELL}>{aisle}</td>
                <td style={CELL}>
                  <input aria-label={`Amount of ${item}`} size={5} />
                </td>
              </tr>
            ))}
          </tbody>
        </StyledText>
      </>
    )
  },
}
