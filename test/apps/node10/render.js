const { createElement } = require('react')
const { renderToStaticMarkup } = require('react-dom/server')
const { loadedNames } = require('./out/every-entry.js')
const { Message } = require('./out/example.js')

const html = renderToStaticMarkup(createElement(Message, { query: 'creme' }))
console.log(JSON.stringify({ html, loadedNames }))
