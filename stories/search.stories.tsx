import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useEffect, useRef, useState } from 'react'
import { excerpt, findMatches, StyledText } from 'styled-text'
import { colors, harbour } from './support/samples.js'

export default { title: 'Search' } satisfies Meta

export const Highlight: StoryObj<{ text: string; highlight: string }> = {
  args: { text: 'Crème brûlée in der Großen Straße', highlight: 'creme brulee' },
  render: ({ text, highlight }): ReactElement => <StyledText text={text} highlight={highlight} />,
}

export const FindInALongText: StoryObj<{ text: string }> = {
  args: { text: harbour.join('\n\n') },
  render: function Find({ text }): ReactElement {
    const [query, setQuery] = useState('light')
    const [steps, setSteps] = useState(0)
    const page = useRef<HTMLDivElement>(null)
    const count = findMatches(text, query).length
    const current = ((steps % count) + count) % count
    useEffect(() => {
      page.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' })
    }, [current, query])

    return (
      <div className="column">
        <p className="row">
          <input
            type="search"
            aria-label="Find"
            value={query}
            onChange={(event) => {
              setQuery(event.target.value)
              setSteps(0)
            }}
          />
          <button disabled={!count} onClick={() => setSteps(steps - 1)}>
            Previous
          </button>
          <button disabled={!count} onClick={() => setSteps(steps + 1)}>
            Next
          </button>
          <output>{count ? `${current + 1} of ${count}` : 'No matches'}</output>
        </p>
        <StyledText
          as="div"
          ref={page}
          className="card"
          tabIndex={0}
          text={text}
          highlight={query}
          activeIndex={current}
          style={{ height: 280, overflow: 'auto', scrollPadding: 40, whiteSpace: 'pre-line' }}
        />
      </div>
    )
  },
}

export const SearchAsYouType: StoryObj<{ length: number }> = {
  args: { length: 70 },
  render: function Results({ length }): ReactElement {
    const [query, setQuery] = useState('sea')
    const search = { search: query, splitWords: true }
    const hits = harbour.filter((text) => !query.trim() || findMatches(text, search).length)
    return (
      <div className="column">
        <input
          type="search"
          aria-label="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <ul>
          {hits.map((text) => (
            <StyledText key={text} as="li" text={excerpt(text, search, { length })} highlight={search} />
          ))}
        </ul>
      </div>
    )
  },
}

export const AColourForEachTerm: StoryObj<{ terms: string[] }> = {
  args: { terms: ['light', 'sea', 'boats'] },
  render: ({ terms }): ReactElement => {
    const palette = [colors.yellow, colors.wash, 'light-dark(#cdf2d9, #17452a)']
    return (
      <StyledText
        as="p"
        className="column"
        text={harbour[0]}
        ranges={terms.map((search, index) => ({
          at: { search },
          style: { backgroundColor: palette[index % palette.length] },
        }))}
      />
    )
  },
}
