import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { loadedNames } from './out/every-entry.js'
import { Message } from './out/example.js'

const html = renderToStaticMarkup(createElement(Message, { query: 'creme' }))
console.log(JSON.stringify({ html, loadedNames }))
