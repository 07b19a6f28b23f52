// A finished document, which the harness copies into each app. In Next.js it is a server component.
import 'katex/dist/katex.min.css'
import { common, createLowlight } from 'lowlight'
import { createElement } from 'react'
import { CodeBlock, codeColors } from 'styled-text/code'
import { Markdown } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import 'styled-text/style.css'

const ranges = codeColors(createLowlight(common))
const components = { CodeBlock, Formula }

export function Answer() {
  return createElement(
    Markdown,
    { unstyled: true, className: 'styled-text', components, ranges, labels: { copy: 'Take' } },
    'The area is \\(\\pi r^2\\).\n\n```js\nreturn area\n```',
  )
}
