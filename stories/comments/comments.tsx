import { type ReactElement, type SyntheticEvent, useEffect, useRef, useState } from 'react'
import { defineStyle, type StyleRange } from 'styled-text'
import { type SelectedQuote, selectedQuote } from 'styled-text/dom'
import { findInSource, Markdown } from 'styled-text/markdown'
import './comments.css'

/** A remark on a passage. It is plain data, so the notes are saved with `JSON.stringify`. */
export interface Note {
  readonly id: number
  readonly at: SelectedQuote
  readonly body: string
}

interface CommentsProps {
  readonly source: string
  readonly notes: readonly Note[]
  readonly onChange: (notes: readonly Note[]) => void
}

/** A key has one value at each character, so each note gets a key of its own. Then those that overlap nest. */
function toRange({ id, at }: Note): StyleRange {
  const noted = defineStyle(`note-${id}`, (children) => <span className="noted">{children}</span>)
  return { at, style: noted(true) }
}

/** A document to select words in, a form to attach a note to them, and the list of notes. */
export function Comments({ source, notes, onChange }: CommentsProps): ReactElement {
  const root = useRef<HTMLDivElement>(null)
  const form = useRef<HTMLFormElement>(null)
  const [selected, setSelected] = useState<SelectedQuote | null>(null)
  const [body, setBody] = useState('')
  const [shown, setShown] = useState<Note>()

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
    if (selected) onChange([...notes, { id, at: selected, body }])
    setSelected(null)
    setBody('')
  }

  return (
    <div className="comments">
      <Markdown
        ref={root}
        className="card"
        ranges={notes.map(toRange)}
        replacements={notes.map(({ id, at }) => ({
          at,
          after: () => <sup className="note-number">{id}</sup>,
        }))}
        highlight={shown && notes.includes(shown) && shown.at}
      >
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
              {findInSource(source, note.at).length ? (
                <button
                  aria-pressed={note === shown}
                  onClick={() => setShown(note === shown ? undefined : note)}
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
