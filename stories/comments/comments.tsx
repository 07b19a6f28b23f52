import { type ReactElement, useEffect, useRef, useState } from 'react'
import type { TextRange } from 'styled-text'
import { selectedRange } from 'styled-text/dom'
import './comments.css'
import { colorOf, type Note, placeNotes } from './note.js'
import { NotedText } from './noted-text.js'

interface CommentsProps {
  readonly text: string
  readonly initialNotes: readonly Note[]
}

/** A text to select words in, a form to attach a note to them, and the list of notes. */
export function Comments({ text, initialNotes }: CommentsProps): ReactElement {
  const textRef = useRef<HTMLParagraphElement>(null)
  const formRef = useRef<HTMLFormElement>(null)
  const [notes, setNotes] = useState(initialNotes)
  const [selected, setSelected] = useState<TextRange | null>(null)
  const [body, setBody] = useState('')
  const placed = placeNotes(notes)
  const quote = ({ start, end }: TextRange): ReactElement => <q>{text.slice(start, end)}</q>

  useEffect(() => {
    const update = (): void => {
      const range = selectedRange(textRef)
      // Going to the form takes the selection away, and the note is still for those words.
      if (range || !formRef.current?.matches(':focus-within, :hover')) setSelected(range)
    }
    document.addEventListener('selectionchange', update)
    return (): void => document.removeEventListener('selectionchange', update)
  }, [])

  const add = (): void => {
    if (!selected) return
    setNotes([...notes, { id: Math.max(0, ...notes.map(({ id }) => id)) + 1, at: selected, body }])
    setSelected(null)
    setBody('')
  }

  return (
    <div className="column comments">
      <NotedText text={text} notes={placed} textRef={textRef} />
      <form
        ref={formRef}
        className="card row"
        onSubmit={(event) => {
          event.preventDefault()
          add()
        }}
      >
        <output className="note-quote">
          {selected ? quote(selected) : 'Select words above to attach a note.'}
        </output>
        <input
          aria-label="Note"
          placeholder="Your note"
          value={body}
          onChange={(event) => setBody(event.target.value)}
        />
        <button disabled={!selected || !body.trim()}>Add the note</button>
      </form>
      <ul aria-label="Notes">
        {placed.map((note) => (
          <li key={note.id} className="row">
            <div className="note-body" style={{ borderColor: colorOf(note) }}>
              <div className="note-quote">{quote(note.at)}</div>
              {note.body}
            </div>
            <button
              aria-label={`Remove the note: ${note.body}`}
              onClick={() => setNotes(notes.filter(({ id }) => id !== note.id))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </div>
  )
}
