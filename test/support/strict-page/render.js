import { createElement } from 'react'
import { renderToString } from 'react-dom/server.browser'
import { App } from './app.js'

export const render = (props) => renderToString(createElement(App, props))
