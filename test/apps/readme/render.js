import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { Message } from './out/example.js'

console.log(renderToStaticMarkup(createElement(Message, { query: 'creme' })))
