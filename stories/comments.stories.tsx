import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useState } from 'react'
import { Comments } from './comments/comments.js'
import { follow, locate, type Note, type SavedNote, toSaved } from './comments/notes.js'

export default { title: 'Ranges/Comments' } satisfies Meta

const DRAFT: string = `## Retries

Use **exponential backoff** with [jitter](https://example.com/jitter), so that callers don’t all return at once.

- Never retry a POST.
- Log every retry.

Give up after five attempts, and tell the user.
`

// These were saved for an earlier draft, which said "clients" and had a paragraph on caching.
const SAVED: readonly SavedNote[] = [
  {
    id: 1,
    at: {
      quote: 'so that clients don’t all return at once.\nNever retry',
      prefix: 'xponential backoff with jitter, ',
      suffix: ' a POST.\nLog every retry.\nCache ',
      near: 46,
    },
    body: 'Two separate rules?',
  },
  {
    id: 2,
    at: {
      quote: 'retry a POST',
      prefix: ' don’t all return at once.\nNever ',
      suffix: '.\nLog every retry.\nCache the ans',
      near: 95,
    },
    body: 'Unless it has an idempotency key.',
  },
  {
    id: 3,
    at: {
      quote: 'Cache the answer for a minute',
      prefix: 'r retry a POST.\nLog every retry.\n',
      suffix: '.\nGive up after five attempts, a',
      near: 127,
    },
    body: 'Too long for prices.',
  },
]

export const NotesOnASelection: StoryObj = {
  render: function Review(): ReactElement {
    const [source, setSource] = useState(DRAFT)
    const [notes, setNotes] = useState<readonly Note[]>(() => SAVED.map((note) => locate(note, DRAFT)))
    const edit = ({ value, selectionEnd }: HTMLTextAreaElement): void => {
      setNotes(notes.map((note) => follow(note, source, value, selectionEnd)))
      setSource(value)
    }
    const saved = notes.map((note) => toSaved(note, source))
    return (
      <>
        <Comments source={source} notes={notes} onChange={setNotes} />
        <div className="comments-storage">
          <label>
            Edit the source
            <textarea value={source} onChange={(event) => edit(event.target)} />
          </label>
          <label>
            The notes, as they are saved
            <textarea readOnly value={JSON.stringify(saved, null, 2)} />
          </label>
        </div>
      </>
    )
  },
}
