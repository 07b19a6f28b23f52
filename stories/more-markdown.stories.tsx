import type { Meta, StoryObj } from '@storybook/react-vite'
import 'katex/dist/katex.min.css'
import type { ReactElement } from 'react'
import { Markdown, type MarkdownProps } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import 'styled-text/style.css'

export default { title: 'Documents/More Markdown' } satisfies Meta

type Story = StoryObj<{ source: string; highlight: string }>

const LOOK = {
  unstyled: true,
  className: 'styled-text column',
  breaks: false,
} satisfies Partial<MarkdownProps>

const FORMULAS: string = String.raw`A round pool of radius \(r\) has the area $\pi r^2$. A cover costs from $5 to $10 a square metre, so

\[
\text{cost} = \int_0^r 2 \pi x \, p(x) \, dx
\]

A wide formula scrolls:

$$
(a + b)^8 = a^8 + 8a^7b + 28a^6b^2 + 56a^5b^3 + 70a^4b^4 + 56a^3b^5 + 28a^2b^6 + 8ab^7 + b^8 \quad \text{for all } a, b
$$

Wrong TeX, such as \(\frac{1}{\) here, is shown as it was written.
`

export const Formulas: Story = {
  args: { source: FORMULAS, highlight: '' },
  render: ({ source, highlight }): ReactElement => (
    <Markdown {...LOOK} components={{ Formula }} highlight={highlight}>
      {source}
    </Markdown>
  ),
}

const HTML: string = `<h1 align="center">Tide gauge</h1>
<p align="center"><b>Reads the level of H<sub>2</sub>O</b><br><small>to 1 cm, over 10<sup>3</sup> readings</small></p>

<!-- A comment is left out. -->

Press <kbd>Esc</kbd> to stop. It returns a List<Reading>, and <script>alert(1)</script> stays text.

<details>
<summary>What is in the box</summary>

| Part | With it |
| --- | --- |
| Gauge | <ul><li>A float</li><li>A cable</li></ul> |

</details>
`

export const SafeHtml: Story = {
  name: 'Safe HTML',
  args: { source: HTML, highlight: 'H2O' },
  render: ({ source, highlight }): ReactElement => (
    <Markdown {...LOOK} html highlight={highlight} activeIndex={0}>
      {source}
    </Markdown>
  ),
}

const ALERTS: string = `> [!NOTE]
> Times are local, and heights are in metres.

> [!TIP]
> The water is slack for half an hour at high tide.

> [!IMPORTANT]
> Call the harbour on [channel 12](https://example.com/radio) before you cross.

> [!WARNING]
> The bar is closed at low tide.

> [!CAUTION]
> Never anchor over the cable.
`

export const Alerts: Story = {
  args: { source: ALERTS, highlight: '' },
  render: ({ source, highlight }): ReactElement => (
    <Markdown {...LOOK} alerts highlight={highlight}>
      {source}
    </Markdown>
  ),
}

const HEADINGS: string = `Go to [Set-up & use](#set-up--use) or [설치](#설치).

## Set-up & use

The link above leads here, to the id \`guide-set-up--use\`.

## 설치

Letters of any script stay in an id.
`

export const HeadingIds: Story = {
  args: { source: HEADINGS, highlight: '' },
  render: ({ source, highlight }): ReactElement => (
    <Markdown {...LOOK} headingIds="guide-" highlight={highlight}>
      {source}
    </Markdown>
  ),
}

const CITATIONS: MarkdownProps['syntax'] = [
  {
    at: /\[(\d+)\]/,
    build: (_, { groups: [number] }): ReactElement => (
      <sup>
        <a href={`https://example.com/sources/${number}`} aria-label={`Source ${number}`}>
          [{number}]
        </a>
      </sup>
    ),
  },
]

export const YourOwnMarks: Story = {
  args: {
    source: 'Double the wait each time[1][2]. The code `delays[1]` is left alone, and [3](/three) is a link.',
    highlight: '',
  },
  render: ({ source, highlight }): ReactElement => (
    <Markdown {...LOOK} syntax={CITATIONS} highlight={highlight}>
      {source}
    </Markdown>
  ),
}
