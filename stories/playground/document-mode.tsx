import 'katex/dist/katex.min.css'
import { common, createLowlight } from 'lowlight'
import { type ReactElement, useEffect, useRef, useState } from 'react'
import { findMatches, type TextStyle } from 'styled-text'
import { CodeBlock, codeColors } from 'styled-text/code'
import { useHighlight } from 'styled-text/dom'
import { StyledTextField } from 'styled-text/field'
import { Markdown, markdownBlocks } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import 'styled-text/style.css'
import { type Answer, LOAN, REAL_ANSWERS, SAMPLE } from './answers.js'
import './document-mode.css'
import { OwnDrafts } from './own-drafts.js'
import { PassageCard } from './passage-card.js'
import type { Drafts } from './use-drafts.js'
import { useFollow } from './use-follow.js'
import { usePassage } from './use-passage.js'
import { useStream } from '../support/use-stream.js'

const SWITCHES = ['gfm', 'math', 'html', 'alerts', 'breaks'] as const
const PASSAGE: TextStyle = {
  backgroundColor: 'light-dark(#c9f0d6, #17452a)',
  color: 'light-dark(#000, #fff)',
}
const colors: ReturnType<typeof codeColors> = codeColors(createLowlight(common))

/** Markdown in, and the document as it streams, to search and to select in. */
export function DocumentMode({ drafts }: { readonly drafts: Drafts<Answer> }): ReactElement {
  const answer = drafts.current
  const [switches, setSwitches] = useState({ gfm: true, math: true, html: true, alerts: true, breaks: true })
  const [{ query, step }, setSearch] = useState({ query: '', step: 0 })
  const { arrived, isStreaming, restart, finish } = useStream(answer.text, {
    pieceLength: 6,
    heedsReducedMotion: true,
  })
  const root = useRef<HTMLDivElement>(null)
  useFollow(root, isStreaming)

  const options = { ...switches, streaming: isStreaming }
  const count = query.trim() ? findMatches(markdownBlocks(arrived, options), query).length : 0
  const activeIndex = count ? ((step % count) + count) % count : undefined
  const passage = usePassage(root, arrived, options)
  const { quote, range } = passage
  // A range would change the elements, and so the selection that the reader is still making.
  useHighlight(root, range && quote, { highlightStyle: PASSAGE, scroll: false })
  useEffect(() => {
    root.current?.querySelector('mark[aria-current]')?.scrollIntoView({ block: 'nearest' })
  }, [query, step])

  const load = (next: Answer): void => {
    drafts.open(next)
    passage.clear()
    if (drafts.own.includes(next)) finish()
    else restart()
  }

  return (
    <>
      <div className="row presets">
        {answer.model && (
          <span className="hint">
            By {answer.model}, from {answer.source}
          </span>
        )}
        <OwnDrafts drafts={drafts.own} current={answer} textOf={(own) => own.text} onOpen={load} />
        <button onClick={() => load(SAMPLE)}>Sample</button>
        <button onClick={() => load(LOAN)}>Prices and formulas</button>
        {REAL_ANSWERS.length > 0 && (
          <button
            onClick={() => load(REAL_ANSWERS[(REAL_ANSWERS.indexOf(answer) + 1) % REAL_ANSWERS.length])}
          >
            Next real answer
          </button>
        )}
      </div>

      <section className="card document" aria-label="Result">
        <div className="row">
          <input
            type="search"
            aria-label="Search"
            placeholder="Search; Enter for the next match"
            value={query}
            onChange={(event) => setSearch({ query: event.target.value, step: 0 })}
            onKeyDown={({ key, shiftKey, nativeEvent }) => {
              if (key === 'Enter' && !nativeEvent.isComposing)
                setSearch({ query, step: step + (shiftKey ? -1 : 1) })
            }}
          />
          <output className="hint">
            {activeIndex === undefined ? query.trim() && 'No matches' : `${activeIndex + 1} of ${count}`}
          </output>
          <button onClick={isStreaming ? finish : restart}>{isStreaming ? 'Show all' : 'Stream it'}</button>
        </div>
        <Markdown
          {...options}
          ref={root}
          unstyled
          className="styled-text"
          role="document"
          aria-busy={isStreaming}
          tabIndex={0}
          components={{ CodeBlock, Formula }}
          ranges={colors}
          highlight={query}
          activeIndex={activeIndex}
          headingIds="answer-"
          onLinkClick={(event, { url }) => {
            // Any other link would leave the playground.
            if (!url.startsWith('#')) event.preventDefault()
          }}
        >
          {arrived}
        </Markdown>
      </section>

      <PassageCard quote={quote} range={range} onClear={passage.clear} />

      <section className="card editor source" aria-label="Input">
        <div className="row heading">
          <h2>Markdown</h2>
          <div className="row" role="group" aria-label="Options">
            {SWITCHES.map((name) => (
              <label key={name} className="code">
                <input
                  type="checkbox"
                  checked={switches[name]}
                  onChange={(event) => setSwitches({ ...switches, [name]: event.target.checked })}
                />
                {name}
              </label>
            ))}
          </div>
        </div>
        <StyledTextField
          multiline
          className="code"
          aria-label="Markdown"
          spellCheck={false}
          value={answer.text}
          ranges={[
            isStreaming && { at: { start: arrived.length }, style: { color: 'var(--faint)' } },
            range && { at: range, style: PASSAGE },
          ]}
          onChange={({ target: { value, selectionEnd } }) => {
            passage.follow(answer.text, value, selectionEnd)
            drafts.edit({ text: value })
            finish()
          }}
        />
      </section>
    </>
  )
}
