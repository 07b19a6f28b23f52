import { createElement } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { selectedRange } from 'styled-text/dom'
import { App } from './app.js'

window.selectedRange = selectedRange
hydrateRoot(
  document.querySelector('main'),
  createElement(App, { unstyled: location.pathname === '/strict/unstyled' }),
)
