import { type ReactElement, useMemo, useRef } from 'react'
import { findMatches, StyledText } from 'styled-text'
import { Choice } from './choice.js'
import { type Draft, draftRange, FORMATS, readContent, readRanges } from './draft.js'
import { editSource } from './edit-source.js'
import { Inspector } from './inspector.js'
import { OwnDrafts } from './own-drafts.js'
import { PRESETS } from './presets.js'
import { RangeList } from './range-list.js'
import { SelectionTools } from './selection-tools.js'
import { toJsx } from './to-jsx.js'
import type { Drafts } from './use-drafts.js'

const PRESET_NAMES: string[] = Object.keys(PRESETS)
const ROOT = { as: 'p', dir: 'auto' } as const

/** Text and ranges in, and the result beside what it is made of. */
export function TextMode({ drafts }: { readonly drafts: Drafts<Draft> }): ReactElement {
  const draft = drafts.current
  const edit = (change: Partial<Draft>): void => drafts.edit({ ...draft, ...change })
  // To search a preset does not make it the visitor's own.
  const setQuery = (query: string): void =>
    (drafts.own.includes(draft) ? drafts.edit : drafts.open)({ ...draft, query })
  const result = useRef<HTMLParagraphElement>(null)
  const { source, format, ranges, query } = draft
  const text = useMemo(() => readContent({ source, format }), [source, format])
  const options = { ...ROOT, text, ranges: readRanges(ranges), highlight: query }
  const count = findMatches(text, query).length

  return (
    <>
      <div className="row presets">
        <OwnDrafts drafts={drafts.own} current={draft} textOf={(own) => own.source} onOpen={drafts.open} />
        <Choice
          label="Presets"
          options={PRESET_NAMES}
          value={PRESET_NAMES.find((name) => PRESETS[name] === draft)}
          onChange={(name) => drafts.open(PRESETS[name])}
        />
      </div>

      <section className="card result" aria-label="Result">
        <StyledText ref={result} {...options} onLinkClick={(event) => event.preventDefault()} />
        <SelectionTools
          result={result}
          onStyle={({ start, end }, style) =>
            edit({ ranges: [...ranges, draftRange('offsets', `${start}-${end}`, style)] })
          }
        />
      </section>

      <section className="card editor" aria-label="Input">
        <div className="row heading">
          <h2>Text</h2>
          <Choice
            label="Format"
            options={FORMATS}
            value={format}
            onChange={(next) => edit({ format: next })}
          />
        </div>
        <textarea
          aria-label="Text"
          dir="auto"
          rows={4}
          value={source}
          onChange={({ target }) => drafts.edit(editSource(draft, target.value, target.selectionEnd))}
        />
        {format === 'markup' && <p className="hint">{'The tags here are <b>, <i>, <u> and <s>.'}</p>}

        <div className="row heading">
          <h2>Search</h2>
          <output className="hint">{query.trim() && `${count} ${count === 1 ? 'match' : 'matches'}`}</output>
        </div>
        <input
          type="search"
          aria-label="Search"
          placeholder="Case and accents do not matter"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />

        <div className="row heading">
          <h2>Ranges</h2>
          <span className="hint">The later wins</span>
        </div>
        <RangeList ranges={ranges} onChange={(next) => edit({ ranges: next })} />
      </section>

      <Inspector options={options} jsx={toJsx(draft, ROOT)} />
    </>
  )
}
