import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useEffect, useState } from 'react'
import { moveRanges, type TextRange } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { Popover } from './support/popover.js'
import { typeOver } from './support/type-over.js'

export default { title: 'Fields/Grammar' } satisfies Meta

const DRAFT: string =
  'We recieve alot of post at teh harbour office, and it is definately more than last year. Parcels go on a seperate shelf.'

const FIXES: ReadonlyMap<string, string> = new Map([
  ['alot', 'a lot'],
  ['definately', 'definitely'],
  ['recieve', 'receive'],
  ['seperate', 'separate'],
  ['teh', 'the'],
  ['wich', 'which'],
])

interface Mistake extends TextRange {
  readonly fix: string
}

function check(text: string): Mistake[] {
  return [...text.matchAll(/[\p{L}\p{M}]+/gu)].flatMap(({ index, 0: word }) => {
    const fix = FIXES.get(word.toLowerCase())
    return fix ? { start: index, end: index + word.length, fix: word[0] + fix.slice(1) } : []
  })
}

export const WavyLines: StoryObj<{ delay: number }> = {
  args: { delay: 700 },
  render: function Grammar({ delay }): ReactElement {
    const [field, setField] = useState<HTMLTextAreaElement | null>(null)
    const [text, setText] = useState(DRAFT)
    const [mistakes, setMistakes] = useState(() => check(DRAFT))
    const [caret, setCaret] = useState<number | null>(null)
    const open = mistakes.find(({ start, end }) => caret !== null && start <= caret && caret <= end)

    useEffect(() => {
      const timer = setTimeout(() => setMistakes(check(text)), delay)
      return (): void => clearTimeout(timer)
    }, [text, delay])

    const edit = ({ value, selectionEnd }: HTMLTextAreaElement): void => {
      // Until the next check, the lines move with their words. A word that is changed loses its line.
      setMistakes(moveRanges(mistakes, text, value, { caret: selectionEnd, touched: 'drop' }))
      setText(value)
      setCaret(selectionEnd)
    }

    return (
      <div
        className="column"
        onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setCaret(null)}
        onKeyDown={({ key }) => {
          if (key !== 'Escape') return
          field?.focus()
          setCaret(null)
        }}
      >
        <StyledTextField
          ref={setField}
          multiline
          aria-label="Letter"
          rows={4}
          spellCheck={false}
          style={{ width: '100%' }}
          value={text}
          ranges={[{ at: mistakes, style: { underline: { pattern: 'wavy', color: 'var(--red)' } } }]}
          onChange={(event) => edit(event.target)}
          onSelect={(event) => setCaret(event.currentTarget.selectionEnd)}
        />
        <div aria-live="polite">
          {field && open && (
            <Popover field={field} at={open}>
              <button onClick={() => typeOver(field, open, open.fix)}>
                Change to <b>{open.fix}</b>
              </button>
            </Popover>
          )}
        </div>
        <small>Click a marked word, or move the caret into it. Tab goes to the suggestion.</small>
      </div>
    )
  },
}
