import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { RichText, StyledText } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { markdown, markdownBlocks } from 'styled-text/markdown'

const label = (element) => element?.setAttribute('data-ref', element.localName)

function App() {
  const [query, setQuery] = useState('')
  return (
    <main>
      <StyledTextField
        ref={label}
        aria-label="Search"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        highlight="ss"
      />
      <StyledText as="p" ref={label} highlight={query}>
        {markdown('**Große** ')}
        <StyledText as="i" ref={label}>
          Straße
        </StyledText>{' '}
        <input type="checkbox" />
      </StyledText>
      <RichText ref={label} blocks={markdownBlocks('- große Straße')} highlight={query} />
    </main>
  )
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
