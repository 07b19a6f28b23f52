import type { Meta, StoryObj } from '@storybook/react-vite'
import { type MouseEvent, type ReactElement, useEffect, useRef, useState } from 'react'
import { StyledText } from 'styled-text'
import { anchorTo, rangeAt } from 'styled-text/dom'
import { DURATION, TEXT, WORDS } from './transcript/recording.js'
import './transcript/transcript.css'
import { useClock } from './transcript/use-clock.js'

export default { title: 'Ranges/Transcript' } satisfies Meta

export const FollowTheClock: StoryObj = {
  render: function Transcript(): ReactElement {
    const root = useRef<HTMLDivElement>(null)
    const { time, seek, isPlaying, toggle } = useClock(DURATION)
    const [query, setQuery] = useState('light')
    const { start, end } = WORDS.findLast((word) => word.time <= time) ?? WORDS[0]

    // One handler serves all 5,000 words, and none of them needs an element.
    const seekToWord = (event: MouseEvent): void => {
      const at = rangeAt(root, event)
      const word = at && WORDS.findLast((word) => word.start <= at.start)
      if (word) seek(word.time)
    }

    useEffect(() => {
      const word = anchorTo(root, { start, end })?.getBoundingClientRect()
      const pane = root.current?.getBoundingClientRect()
      if (word && pane && (word.top < pane.top || word.bottom > pane.bottom))
        root.current?.scrollBy(0, word.top - pane.top - pane.height / 3)
    }, [start, end])

    const clock = new Date(time * 1000).toISOString().slice(14, 19)
    return (
      <div className="column transcript">
        <div className="row">
          <button onClick={toggle}>{isPlaying ? 'Pause' : 'Play'}</button>
          <input
            type="range"
            aria-label="Time"
            aria-valuetext={clock}
            max={DURATION}
            value={time}
            onChange={(event) => seek(event.target.valueAsNumber)}
          />
          <time>{clock}</time>
          <input
            type="search"
            aria-label="Search"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
        </div>
        <StyledText
          as="div"
          ref={root}
          className="card"
          tabIndex={0}
          text={TEXT}
          ranges={[
            { at: { start: 0, end: start }, style: { color: 'var(--faint)' } },
            { id: 'spoken', at: { start, end }, render: <span className="spoken" /> },
          ]}
          highlight={query}
          onClick={seekToWord}
        />
      </div>
    )
  },
}
