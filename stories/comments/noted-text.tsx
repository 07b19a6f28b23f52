import { createContext, type CSSProperties, type ReactElement, type ReactNode, type RefObject } from 'react'
import { type SyntheticEvent, useContext, useEffect, useState } from 'react'
import { defineStyle, StyledText, type StyleRange } from 'styled-text'
import { colorOf, type PlacedNote } from './note.js'

/** The notes under the pointer or the focus, and where their tip goes. */
interface Tip {
  readonly ids: readonly number[]
  readonly top: number
  readonly left: number
}

const ShownIds = createContext<readonly number[]>([])

interface NoteMarkProps {
  readonly note: PlacedNote
  /** Where two notes cross, one is drawn in pieces. Only its first is a stop for the keyboard. */
  readonly isFirst: boolean
  readonly children: ReactNode
}

function NoteMark({ note, isFirst, children }: NoteMarkProps): ReactElement {
  return (
    <mark
      className="note-mark"
      data-note={note.id}
      data-shown={useContext(ShownIds).includes(note.id) || undefined}
      tabIndex={isFirst ? 0 : undefined}
      aria-description={note.body}
      style={{ '--note': colorOf(note), '--lane': note.lane } as CSSProperties}
    >
      {children}
    </mark>
  )
}

function renderNote(children: ReactNode, { value, start }: { value: PlacedNote; start: number }): ReactNode {
  return (
    <NoteMark note={value} isFirst={start <= value.at.start}>
      {children}
    </NoteMark>
  )
}

/** A key has one value at each character, so each note gets a key of its own. Then those that overlap nest. */
function toRange(note: PlacedNote): StyleRange {
  return { at: note.at, style: defineStyle(`note-${note.id}`, renderNote)(note) }
}

function idsAround(element: Element | null): number[] {
  const mark = element?.closest<HTMLElement>('[data-note]')
  return mark ? [Number(mark.dataset.note), ...idsAround(mark.parentElement)] : []
}

interface NotedTextProps {
  readonly text: string
  readonly notes: readonly PlacedNote[]
  /** Gets the root of the text, for `selectedRange`. */
  readonly textRef: RefObject<HTMLParagraphElement | null>
}

/** A text with a line under it for each note. A note shows when its words are hovered or focused. */
export function NotedText({ text, notes, textRef }: NotedTextProps): ReactElement {
  const [tip, setTip] = useState<Tip | null>(null)
  const shown = notes.filter(({ id }) => tip?.ids.includes(id))
  const lanes = Math.max(0, ...notes.map(({ lane }) => lane + 1))

  const showTip = ({ target, currentTarget }: SyntheticEvent, ids: number[], pointerY = -Infinity): void => {
    const lines = [...((target as Element).closest('[data-note]')?.getClientRects() ?? [])]
    const line = lines.find(({ bottom }) => bottom >= pointerY)
    const box = currentTarget.getBoundingClientRect()
    setTip(line ? { ids, top: line.bottom - box.top, left: line.left - box.left } : null)
  }

  useEffect(() => {
    const hideOnEscape = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') setTip(null)
    }
    document.addEventListener('keydown', hideOnEscape)
    return (): void => document.removeEventListener('keydown', hideOnEscape)
  }, [])

  return (
    <div
      className="noted-text"
      style={{ '--lanes': lanes } as CSSProperties}
      onMouseLeave={() => setTip(null)}
    >
      <ShownIds.Provider value={tip?.ids ?? []}>
        <StyledText
          as="p"
          ref={textRef}
          text={text}
          ranges={notes.map(toRange)}
          // While a button is down the reader is selecting, and a tip would be in the way.
          onMouseOver={(event) =>
            showTip(event, event.buttons ? [] : idsAround(event.target as Element), event.clientY)
          }
          onFocus={(event) => {
            if (event.target.matches(':focus-visible')) showTip(event, idsAround(event.target).slice(0, 1))
          }}
          onBlur={() => setTip(null)}
        />
      </ShownIds.Provider>
      {tip && shown.length > 0 && (
        <div
          role="tooltip"
          className="card note-tip"
          style={{ top: tip.top, left: `min(${tip.left}px, 100% - 16em)` }}
        >
          {shown.map((note) => (
            <div key={note.id} className="note-body" style={{ borderColor: colorOf(note) }}>
              {note.body}
            </div>
          ))}
        </div>
      )}
    </div>
  )
}
