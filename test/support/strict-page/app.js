import { common, createLowlight } from 'lowlight'
import { createElement, useEffect } from 'react'
import { CodeBlock, codeColors } from 'styled-text/code'
import { Markdown } from 'styled-text/markdown'

const SOURCE = `first line
second tide[^a] with \`code\`, **bold** and ~~old~~ text

> [!TIP]
> مرحبا بالعالم

| Left | Right |
| :-- | --: |
| a wide cell | 1 |

- [x] tide

<p align="center"><kbd>Esc</kbd> H<sub>2</sub>O</p>

<details><summary>More</summary>Hidden</details>

\`\`\`js
return tide
\`\`\`

[^a]: A note
`

const ranges = codeColors(createLowlight(common))

export function App({ unstyled }) {
  useEffect(() => void (window.isHydrated = true), [])
  const options = { breaks: true, html: true, alerts: true, highlight: 'tide', activeIndex: 0, ranges }
  return createElement(
    Markdown,
    { ...options, unstyled, className: 'styled-text', components: { CodeBlock } },
    SOURCE,
  )
}
