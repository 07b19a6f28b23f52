import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useRef, useState } from 'react'
import { useHighlight } from 'styled-text/dom'
import { HarbourPage } from './support/harbour-page.js'

export default { title: 'Search/Find in a page' } satisfies Meta

export const FindBar: StoryObj = {
  render: function FindInPage(): ReactElement {
    const page = useRef<HTMLDivElement>(null)
    const [query, setQuery] = useState('light')
    const [activeIndex, setActiveIndex] = useState(0)
    // With one match the index never changes, so the presses are counted to scroll back to it.
    const [presses, setPresses] = useState(0)
    const { count } = useHighlight(page, query, { activeIndex, scrollKey: presses })
    // The page can lose matches while the query stays the same.
    if (count > 0 && activeIndex >= count) setActiveIndex(count - 1)

    const step = (by: number): void => {
      if (count) setActiveIndex((activeIndex + by + count) % count)
      setPresses(presses + 1)
    }

    return (
      <div className="column">
        {/* Outside the page, or the bar's own words would be found. */}
        <div role="search" className="row" style={{ marginBottom: 12 }}>
          <input
            type="search"
            aria-label="Find in the page"
            value={query}
            onChange={(event) => {
              setQuery(event.target.value)
              setActiveIndex(0)
            }}
            onKeyDown={(event) => {
              if (event.key === 'Enter' && !event.nativeEvent.isComposing) step(event.shiftKey ? -1 : 1)
            }}
          />
          <button disabled={!count} onClick={() => step(-1)}>
            Previous
          </button>
          <button disabled={!count} onClick={() => step(1)}>
            Next
          </button>
          <output>{count ? `${activeIndex + 1} of ${count}` : query.trim() && 'No matches'}</output>
        </div>
        <div ref={page} className="card" tabIndex={0} style={{ height: 380, overflow: 'auto' }}>
          <HarbourPage />
        </div>
      </div>
    )
  },
}
