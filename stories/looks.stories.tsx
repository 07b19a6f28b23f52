import type { Meta, StoryObj } from '@storybook/react-vite'
import 'katex/dist/katex.min.css'
import { common, createLowlight } from 'lowlight'
import type { CSSProperties, ReactElement } from 'react'
import { createHighlighterCoreSync } from 'shiki/core'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'
import javascript from 'shiki/langs/javascript.mjs'
import darkTheme from 'shiki/themes/github-dark-default.mjs'
import lightTheme from 'shiki/themes/github-light-high-contrast.mjs'
import { CodeBlock, codeColors } from 'styled-text/code'
import { Markdown, type MarkdownProps } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import 'styled-text/style.css'
import './looks/prose.css'
import { GUIDE, MIXED_ANSWER } from './looks/samples.js'
import tailwind from './looks/tailwind.css?inline'

export default { title: 'Documents/Looks' } satisfies Meta

type Story = StoryObj<{ source: string; highlight: string }>

const lowlight: ReturnType<typeof createLowlight> = createLowlight(common)
const shiki: ReturnType<typeof createHighlighterCoreSync> = createHighlighterCoreSync({
  themes: [lightTheme, darkTheme],
  langs: [javascript],
  engine: createJavaScriptRegexEngine(),
})

const EVERYTHING = {
  html: true,
  alerts: true,
  breaks: false,
  activeIndex: 0,
  components: { CodeBlock, Formula },
} satisfies Partial<MarkdownProps>

export const OurStylesheet: Story = {
  args: { source: GUIDE, highlight: 'tide' },
  render: ({ source, highlight }): ReactElement => (
    <Markdown
      {...EVERYTHING}
      unstyled
      className="styled-text column"
      highlight={highlight}
      ranges={codeColors(lowlight)}
    >
      {source}
    </Markdown>
  ),
}

export const AsItComes: Story = {
  args: { source: GUIDE, highlight: 'tide' },
  render: ({ source, highlight }): ReactElement => (
    <Markdown {...EVERYTHING} className="column" highlight={highlight}>
      {source}
    </Markdown>
  ),
}

export const TailwindProse: StoryObj<{ source: string; highlight: string; dark: boolean }> = {
  args: { source: GUIDE, highlight: 'tide', dark: false },
  render: ({ source, highlight, dark }): ReactElement => (
    <div style={{ padding: 24, colorScheme: dark ? 'dark' : 'light', background: 'Canvas' }}>
      {/* Its reset would reach the other stories if it were imported. */}
      <style>{tailwind}</style>
      <Markdown
        {...EVERYTHING}
        unstyled
        className={dark ? 'prose prose-invert' : 'prose'}
        highlight={highlight}
      >
        {source}
      </Markdown>
    </div>
  ),
}

const CODE: string = `\`\`\`js
// Waits twice as long after each failure
async function retry(load, times = 3) {
  for (let attempt = 0; attempt < times; attempt++) {
    const response = await load()
    if (response.ok) return response
    await sleep(1000 * 2 ** attempt)
  }
  throw new Error(\`Gave up after \${times} tries\`)
}
\`\`\`

\`\`\`tidescript
a language that the highlighter does not know
\`\`\`
`

export const CodeWithCopy: StoryObj<{
  source: string
  highlight: string
  highlighter: 'lowlight' | 'Shiki'
}> = {
  args: { source: CODE, highlight: 'await', highlighter: 'Shiki' },
  argTypes: { highlighter: { control: 'inline-radio', options: ['lowlight', 'Shiki'] } },
  render: ({ source, highlight, highlighter }): ReactElement => (
    <Markdown
      unstyled
      className="styled-text column"
      // Shiki's themes are made for a background of their own.
      style={{ '--st-surface': 'light-dark(#fff, #0d1117)' } as CSSProperties}
      components={{ CodeBlock }}
      ranges={codeColors(highlighter === 'Shiki' ? shiki : lowlight)}
      highlight={highlight}
    >
      {source}
    </Markdown>
  ),
}

export const RightToLeft: StoryObj<{ source: string; page: 'ltr' | 'rtl' }> = {
  args: { source: MIXED_ANSWER, page: 'ltr' },
  argTypes: { page: { control: 'inline-radio', options: ['ltr', 'rtl'] } },
  render: ({ source, page }): ReactElement => (
    <div dir={page}>
      <Markdown
        dir="auto"
        unstyled
        className="styled-text column"
        components={{ CodeBlock }}
        ranges={codeColors(lowlight)}
        labels={{ copy: 'نسخ', copied: 'تم النسخ' }}
      >
        {source}
      </Markdown>
    </div>
  ),
}
