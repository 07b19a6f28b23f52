import { type ReactElement, useState } from 'react'
import { StyledText } from 'styled-text'
import { REAL_ANSWERS, SAMPLE } from './answers.js'
import { Choice } from './choice.js'
import { DocumentMode } from './document-mode.js'
import './playground.css'
import { PRESETS } from './presets.js'
import { TextMode } from './text-mode.js'
import { useDrafts } from './use-drafts.js'

const MODES = ['Document', 'One text'] as const

/** A page on which to try the library, on a Markdown document or on one text. */
export function Playground({ firstMode }: { readonly firstMode: (typeof MODES)[number] }): ReactElement {
  const [mode, setMode] = useState(firstMode)
  const documents = useDrafts('styled-text playground: documents', REAL_ANSWERS[0] ?? SAMPLE)
  const texts = useDrafts('styled-text playground: texts', Object.values(PRESETS)[0])
  return (
    <main className="playground">
      <header className="row">
        <StyledText
          as="h1"
          text="StyledText"
          ranges={[{ at: 'Styled', style: { color: 'var(--blue)', fontDesign: 'serif', italic: true } }]}
        />
        <Choice label="Mode" options={MODES} value={mode} onChange={setMode} />
      </header>
      {mode === 'Document' ? <DocumentMode drafts={documents} /> : <TextMode drafts={texts} />}
    </main>
  )
}
