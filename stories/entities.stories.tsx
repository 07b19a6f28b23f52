import type { Meta, StoryObj } from '@storybook/react-vite'
import { type KeyboardEvent, type ReactElement, useMemo, useState } from 'react'
import { StyledText, type StyleRange, type TextRange } from 'styled-text'
import { selectedRange } from 'styled-text/dom'
import './entities/entities.css'
import { stepByWord } from './entities/step-by-word.js'

export default { title: 'Ranges/Entities' } satisfies Meta

const KINDS: readonly string[] = ['person', 'company', 'place']

const TEXT: string =
  'Irene Adler left the Bank of England in May. She now writes for the New York Times Square desk, and lives in Hoboken with Godfrey Norton.'

interface Label extends TextRange {
  readonly id: string
  readonly kind: string
}

function toLabel(kind: string, { start, end }: TextRange): Label {
  return { id: `${kind} ${start} ${end}`, kind, start, end }
}

const FOUND: readonly Label[] = [
  toLabel('person', { start: 0, end: 11 }),
  toLabel('company', { start: 21, end: 36 }),
  toLabel('place', { start: 29, end: 36 }),
  toLabel('company', { start: 68, end: 82 }),
  toLabel('place', { start: 77, end: 89 }),
]

/** A label that crosses another is cut into pieces, so the button goes on the last. */
function toRange({ id, kind, start, end }: Label, remove: (id: string) => void): StyleRange {
  return {
    id,
    at: { start, end },
    render: (children, { text, isLast }) => (
      <span className={`entity ${kind}`}>
        {children}
        {isLast && (
          <button aria-label={`Remove ${kind} ${text}`} onClick={() => remove(id)}>
            {kind} ×
          </button>
        )}
      </span>
    ),
  }
}

export const LabelWords: StoryObj<{ highlight: string }> = {
  args: { highlight: '' },
  render: function Entities({ highlight }): ReactElement {
    const [root, setRoot] = useState<HTMLElement | null>(null)
    const [labels, setLabels] = useState(FOUND)
    // A page has no caret, so the arrow keys pick words with a range of their own.
    const [picked, setPicked] = useState<TextRange | null>(null)

    // A new `render` function counts as a change, so these are made only when the labels change.
    const ranges = useMemo(() => {
      const remove = (id: string): void => {
        setLabels(labels.filter((label) => label.id !== id))
        root?.focus()
      }
      return labels.map((label) => toRange(label, remove))
    }, [labels, root])

    const add = (kind: string): void => {
      const at = selectedRange(root) ?? picked
      if (!at) return
      const label = toLabel(kind, at)
      setLabels([...labels.filter(({ id }) => id !== label.id), label])
      getSelection()?.removeAllRanges()
    }

    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return
      const kind = KINDS[Number(event.key) - 1]
      if (kind) add(kind)
      if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return
      event.preventDefault()
      setPicked(stepByWord(TEXT, selectedRange(root) ?? picked, event.key === 'ArrowRight', event.shiftKey))
      getSelection()?.removeAllRanges()
    }

    return (
      <div className="column entities">
        <div className="row">
          {KINDS.map((kind, index) => (
            <button key={kind} className={kind} onClick={() => add(kind)}>
              <kbd>{index + 1}</kbd> {kind}
            </button>
          ))}
          <output>{picked && TEXT.slice(picked.start, picked.end)}</output>
        </div>
        <StyledText
          as="p"
          ref={setRoot}
          className="card"
          tabIndex={0}
          aria-describedby="entities-help"
          text={TEXT}
          ranges={[...ranges, { at: picked, style: { backgroundColor: 'var(--yellow)' } }]}
          highlight={highlight}
          onKeyDown={onKeyDown}
          onPointerDown={() => setPicked(null)}
        />
        <small id="entities-help">
          Select words, then choose a label. With the keyboard: ← and → pick a word, Shift adds more, and 1, 2
          or 3 labels them.
        </small>
      </div>
    )
  },
}
