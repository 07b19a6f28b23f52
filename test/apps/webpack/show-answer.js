import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { Answer } from './answer.js'

createRoot(document.getElementById('root')).render(createElement(Answer))
