import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { StyledText } from 'styled-text'
import { loadedNames } from './every-entry.js'

window.loadedNames = loadedNames
createRoot(document.getElementById('root')).render(
  createElement(StyledText, { text: 'Rendered', textStyle: { colour: 'red' } }),
)
