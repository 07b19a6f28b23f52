import { type ReactElement, type SyntheticEvent, useEffect, useMemo, useRef, useState } from 'react'
import type { StyleRange } from 'styled-text'
import { type SelectedQuote, selectedQuote } from 'styled-text/dom'
import { Markdown } from 'styled-text/markdown'
import './comments.css'
import { locate, type Note } from './notes.js'

interface CommentsProps {
  readonly source: string
  readonly notes: readonly Note[]
  readonly onChange: (notes: readonly Note[]) => void
}

/** Each note is an element of its own, so those that overlap nest. Its number reaches one that another covers. */
function toRange({ id, range, body }: Note, show: (id: number) => void): StyleRange {
  const onClick = (event: SyntheticEvent): void => {
    event.stopPropagation()
    // A drag that selects words inside the note ends with a click too.
    if (event.target instanceof HTMLButtonElement || getSelection()?.isCollapsed) show(id)
  }
  return {
    id,
    at: range && { source: range },
    render: (children, { isLast }) => (
      <span className="noted" title={body} onClick={onClick}>
        {children}
        {isLast && (
          <button className="note-number" aria-label={`Show note ${id}`}>
            {id}
          </button>
        )}
      </span>
    ),
  }
}

/** A document to select words in, a form to attach a note to them, and the list of notes. */
export function Comments({ source, notes, onChange }: CommentsProps): ReactElement {
  const root = useRef<HTMLDivElement>(null)
  const form = useRef<HTMLFormElement>(null)
  const [selected, setSelected] = useState<SelectedQuote | null>(null)
  const [body, setBody] = useState('')
  const [shown, setShown] = useState<number>()
  const shownRange = notes.find(({ id }) => id === shown)?.range
  // A new `render` function counts as a change, so these are made only when the notes change.
  const ranges = useMemo(() => notes.map((note) => toRange(note, setShown)), [notes])

  useEffect(() => {
    const update = (): void => {
      const quote = selectedQuote(root)
      // Going to the form takes the selection away, and the note is still for those words.
      if (quote || !form.current?.matches(':focus-within, :hover')) setSelected(quote)
    }
    document.addEventListener('selectionchange', update)
    return (): void => document.removeEventListener('selectionchange', update)
  }, [])

  const add = (event: SyntheticEvent): void => {
    event.preventDefault()
    const id = Math.max(0, ...notes.map((note) => note.id)) + 1
    if (selected) onChange([...notes, locate({ id, at: selected, body }, source)])
    setSelected(null)
    setBody('')
  }

  return (
    <div className="comments">
      <Markdown ref={root} className="card" ranges={ranges} highlight={shownRange && { source: shownRange }}>
        {source}
      </Markdown>
      <div>
        <form ref={form} className="row" onSubmit={add}>
          <output className="note-quote">{selected?.quote ?? 'Select words to attach a note.'}</output>
          <input
            aria-label="Note"
            placeholder="Your note"
            value={body}
            onChange={(event) => setBody(event.target.value)}
          />
          <button disabled={!selected || !body.trim()}>Add</button>
        </form>
        <ul aria-label="Notes">
          {notes.map((note) => (
            <li key={note.id} className="card row">
              <q className="note-quote">{note.at.quote}</q>
              <span className="note-body">
                <span className="note-number">{note.id}</span> {note.body}
              </span>
              {note.range ? (
                <button
                  aria-pressed={note.id === shown}
                  onClick={() => setShown(note.id === shown ? undefined : note.id)}
                >
                  Show
                </button>
              ) : (
                <em className="note-gone">Its text is gone.</em>
              )}
              <button
                aria-label={`Remove note ${note.id}`}
                onClick={() => onChange(notes.filter((other) => other !== note))}
              >
                Remove
              </button>
            </li>
          ))}
        </ul>
      </div>
    </div>
  )
}
