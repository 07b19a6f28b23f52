import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { Markdown, type MarkdownProps } from 'styled-text/markdown'
import { docsPage } from './docs-page.js'

const page: Meta = docsPage({
  name: 'Markdown',
  purpose: [
    "Use it for a model's answer, a comment or a README. With `streaming`, half-written marks are not shown: the example's source",
    'stops inside `**`. It sets no HTML, and takes `ranges` and `highlight` as `StyledText` does.',
  ].join(' '),
  args: {
    children: [
      '---\ndraft: true\n---',
      '## Leaving on Friday',
      'High tide is at six.\nSee example.com/tides, or press <kbd>T</kbd>.',
      '| Boat | Leaves |\n| --- | --- |\n| Ferry | 6:15 |',
      '> [!TIP]\n> Radio the harbour **before you cast',
    ].join('\n\n'),
    streaming: true,
    highlight: 'tide',
    activeIndex: 0,
    gfm: true,
    html: true,
    alerts: true,
    breaks: true,
    autolink: true,
    frontMatter: true,
    unstyled: false,
  },
})

export default { ...page, title: 'Documents/Markdown', tags: ['autodocs', '!dev'] } satisfies Meta

export const Example: StoryObj<MarkdownProps> = {
  render: (args): ReactElement => <Markdown {...args} />,
}
