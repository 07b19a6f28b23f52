import type { ReactElement } from 'react'
import { excerpt, StyledText } from 'styled-text'

interface OwnDraftsProps<Draft> {
  readonly drafts: readonly Draft[]
  readonly current: Draft
  readonly textOf: (draft: Draft) => string
  readonly onOpen: (draft: Draft) => void
}

/** A button for each text that the visitor has typed, which brings it back. */
export function OwnDrafts<Draft>({
  drafts,
  current,
  textOf,
  onOpen,
}: OwnDraftsProps<Draft>): ReactElement | null {
  if (!drafts.length) return null
  return (
    <div className="choice" role="group" aria-label="Your texts">
      {drafts.map((draft, index) => (
        <button key={index} aria-pressed={draft === current} onClick={() => onOpen(draft)}>
          Yours: <StyledText as="bdi" text={excerpt(textOf(draft), null, { length: 14 })} />
        </button>
      ))}
    </div>
  )
}
