import { createElement, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { attributed, RichText, StyledText } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { linkify } from 'styled-text/links'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { loadedNames } from './every-entry.js'

const texts = [attributed('Crème'), linkify(' at example.dev '), markdown('**crème**')]
// A reversed range reaches a development warning, which must not need `process`.
const ranges = [{ at: { start: 2, end: 1 }, style: { bold: true } }]

function App() {
  const [query, setQuery] = useState('')
  return createElement(
    'main',
    null,
    createElement(StyledTextField, { value: query, onChange: (event) => setQuery(event.target.value) }),
    createElement(StyledText, { text: texts, ranges, highlight: query }),
    createElement(RichText, { blocks: markdownBlocks('# CRÈME'), highlight: query }),
  )
}

createRoot(document.getElementById('root')).render(createElement(App))
window.loaded = { names: loadedNames, cores: new Set(texts.map(Object.getPrototypeOf)).size }
