import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useEffect, useRef, useState } from 'react'
import { excerpt, findMatches, StyledText } from 'styled-text'
import { colors, harbour } from './support/samples.js'

export default { title: 'Search/Search a text' } satisfies Meta

export const Highlight: StoryObj<{ text: string; highlight: string }> = {
  args: { text: 'Crème brûlée in der Großen Straße', highlight: 'creme brulee' },
  render: ({ text, highlight }): ReactElement => <StyledText text={text} highlight={highlight} />,
}

const spellings: readonly { lang: string; text: string; search: string }[] = [
  { lang: 'fa', text: 'کتاب‌ها را می‌خوانم', search: 'كتابها را مي خوانم' },
  { lang: 'ar', text: 'مدرسة جديدة في ٢٠٢٤', search: '2024' },
  { lang: 'ja', text: '新しいカメラを買った', search: 'かめら' },
  { lang: 'en', text: 'Keeper of the light, 1990–1995', search: '1990-1995' },
  { lang: 'de', text: 'Frau Müller aus Köln', search: 'mueller' },
  { lang: 'tr', text: 'MİLLÎ KÜTÜPHANE', search: 'milli' },
]

export const AsPeopleType: StoryObj = {
  render: (): ReactElement => (
    <table>
      <thead>
        <tr>
          <th>Typed</th>
          <th>Found</th>
        </tr>
      </thead>
      <tbody>
        {spellings.map(({ lang, text, search }) => (
          <tr key={lang} lang={lang}>
            <td dir="auto">{search}</td>
            <StyledText as="td" dir="auto" text={text} highlight={{ search, locale: lang }} />
          </tr>
        ))}
      </tbody>
    </table>
  ),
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
    }, [steps, query])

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
            onKeyDown={({ key, shiftKey, nativeEvent }) => {
              if (key === 'Enter' && !nativeEvent.isComposing) setSteps(steps + (shiftKey ? -1 : 1))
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
