import { type ReactElement, useState } from 'react'
import { StyledText } from 'styled-text'
import { Choice } from './choice.js'
import { DocumentMode } from './document-mode.js'
import './playground.css'
import { TextMode } from './text-mode.js'

const MODES = ['Document', 'One text'] as const

/** A page on which to try the library, on a Markdown document or on one text. */
export function Playground({ firstMode }: { readonly firstMode: (typeof MODES)[number] }): ReactElement {
  const [mode, setMode] = useState(firstMode)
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
      {mode === 'Document' ? <DocumentMode /> : <TextMode />}
    </main>
  )
}
