import type { Meta, StoryObj } from '@storybook/react-vite'
import { type KeyboardEvent, type ReactElement, useState } from 'react'
import { moveRanges, type TextRange } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { Popover } from './support/popover.js'
import { typeOver } from './support/type-over.js'

export default { title: 'Fields/Mentions' } satisfies Meta

const NAMES: readonly string[] = [
  'Ana Lima',
  'Anders Berg',
  'Joanna Reyes',
  'Omar Haddad',
  'さくら',
  'さとし',
]

// An @ and the letters after it, up to the caret. The @ of an e-mail address does not count.
const TYPED: RegExp = /(?<![\w.])[@＠]([\p{L}\p{M}]*)$/u

interface Mention extends TextRange {
  readonly name: string
}

export const MentionSomeone: StoryObj = {
  render: function Mentions(): ReactElement {
    const [field, setField] = useState<HTMLTextAreaElement | null>(null)
    const [text, setText] = useState('Thanks, @Omar Haddad. ')
    const [mentions, setMentions] = useState<Mention[]>([{ start: 8, end: 20, name: 'Omar Haddad' }])
    const [caret, setCaret] = useState(0)
    const [chosen, setChosen] = useState(0)

    const typed = TYPED.exec(text.slice(0, caret))
    const start = typed?.index ?? 0
    const isNew = typed && !mentions.some((mention) => mention.start === start)
    const names = isNew ? NAMES.filter((name) => name.toLowerCase().includes(typed[1].toLowerCase())) : []
    const current = chosen % names.length

    const edit = ({ value, selectionEnd }: HTMLTextAreaElement): void => {
      // A mention moves with the text around it, and is plain text again once it is changed.
      setMentions((old) => moveRanges(old, text, value, { caret: selectionEnd, touched: 'drop' }))
      setText(value)
      setCaret(selectionEnd)
      setChosen(0)
    }

    const mention = (name: string): void => {
      typeOver(field!, { start, end: caret }, `@${name} `)
      setMentions((old) => [...old, { start, end: start + 1 + name.length, name }])
    }

    const onKeyDown = (event: KeyboardEvent): void => {
      // While an input method composes, the keys are its own. Safari says so only with this code.
      if (!names.length || event.nativeEvent.isComposing || event.keyCode === 229) return
      if (event.key === 'ArrowDown') setChosen(current + 1)
      else if (event.key === 'ArrowUp') setChosen(current + names.length - 1)
      else if (event.key === 'Enter') mention(names[current])
      else if (event.key === 'Escape') setCaret(0)
      else return
      event.preventDefault()
    }

    return (
      <div className="column">
        <StyledTextField
          ref={setField}
          multiline
          aria-label="Message"
          aria-autocomplete="list"
          aria-controls={names.length ? 'names' : undefined}
          aria-activedescendant={names.length ? `name-${current}` : undefined}
          rows={4}
          spellCheck={false}
          style={{ width: '100%' }}
          value={text}
          ranges={[{ at: mentions, style: { color: 'var(--blue)', backgroundColor: 'var(--wash)' } }]}
          onChange={(event) => edit(event.target)}
          onSelect={(event) => setCaret(event.currentTarget.selectionEnd)}
          onBlur={() => setCaret(0)}
          onKeyDown={onKeyDown}
        />
        {names.length > 0 && (
          <Popover field={field} at={{ start, end: start }}>
            <div id="names" role="listbox" aria-label="People">
              {names.map((name, index) => (
                <div
                  key={name}
                  id={`name-${index}`}
                  role="option"
                  aria-selected={index === current}
                  onClick={() => mention(name)}
                >
                  {name}
                </div>
              ))}
            </div>
          </Popover>
        )}
        <small>
          Type @ to mention someone. Mentioned: <output>{mentions.map(({ name }) => name).join(', ')}</output>
        </small>
      </div>
    )
  },
}
