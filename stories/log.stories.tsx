import type { Meta, StoryObj } from '@storybook/react-vite'
import { useVirtualizer } from '@tanstack/react-virtual'
import { type ReactElement, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react'
import { attributed, type AttributedText, findMatches, StyledText, type TextRange } from 'styled-text'
import './log/log.css'
import { sampleLog } from './log/sample.js'

export default { title: 'Ranges/Log' } satisfies Meta

const LINE_HEIGHT: number = 22

function styledLog(): AttributedText {
  return attributed(sampleLog(100_000))
    .style({ color: 'var(--faint)' }, /^\S+/m)
    .style({ color: 'var(--blue)', bold: true }, /WARN/)
    .style({ color: 'var(--red)', bold: true }, /ERROR.*/)
}

interface LineMatch extends TextRange {
  readonly line: number
}

/** Each match in the log, with the line that it starts in and its offsets there. */
function search(log: AttributedText, lines: readonly AttributedText[], query: string): LineMatch[] {
  let [line, lineStart] = [0, 0]
  return findMatches(log.text, query).map(({ start, end }) => {
    while (start > lineStart + lines[line].text.length) lineStart += lines[line++].text.length + 1
    return { line, start: start - lineStart, end: end - lineStart }
  })
}

export const AHundredThousandLines: StoryObj = {
  render: function Log(): ReactElement {
    // The log is styled as one text, and split once. Each line keeps its styles.
    const [log] = useState(styledLog)
    const lines = useMemo(() => log.split('\n'), [log])

    const [query, setQuery] = useState('timeout')
    const [index, setIndex] = useState(0)
    const searched = useDeferredValue(query)
    const matches = useMemo(() => search(log, lines, searched), [log, lines, searched])
    const current = matches.at(index % matches.length)

    const pane = useRef<HTMLDivElement>(null)
    // oxlint-disable-next-line react/incompatible-library -- nothing here is memoized on what it returns
    const list = useVirtualizer({
      count: lines.length,
      getScrollElement: () => pane.current,
      estimateSize: () => LINE_HEIGHT,
      useFlushSync: false,
    })
    useEffect(() => {
      if (current) list.scrollToIndex(current.line, { align: 'center' })
    }, [list, current, index])

    const rows = list.getVirtualItems()
    const inView = matches.filter(({ line }) => line >= rows[0]?.index && line <= rows[rows.length - 1].index)
    const step = (by: number): void => setIndex(index + by + matches.length)

    return (
      <div className="column">
        <div role="search" className="row">
          <input
            type="search"
            aria-label="Search the log"
            value={query}
            onChange={(event) => {
              setQuery(event.target.value)
              setIndex(0)
            }}
            onKeyDown={(event) => {
              if (event.key === 'Enter' && !event.nativeEvent.isComposing) step(event.shiftKey ? -1 : 1)
            }}
          />
          <button disabled={!current} onClick={() => step(-1)}>
            Previous
          </button>
          <button disabled={!current} onClick={() => step(1)}>
            Next
          </button>
          <output>
            {current
              ? `${(index % matches.length) + 1} of ${matches.length}`
              : searched.trim() && 'No matches'}
          </output>
        </div>
        <div ref={pane} className="card log" tabIndex={0}>
          <div style={{ height: list.getTotalSize() }}>
            {rows.map(({ index: line, start: top }) => {
              const own = inView.filter((match) => match.line === line)
              return (
                <StyledText
                  key={line}
                  as="div"
                  data-line={line + 1}
                  style={{ top }}
                  text={lines[line]}
                  highlight={own}
                  activeIndex={current && own.indexOf(current)}
                />
              )
            })}
          </div>
        </div>
      </div>
    )
  },
}
