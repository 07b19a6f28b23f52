import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { RichText, type RichTextProps } from 'styled-text'
import { docsPage } from './docs-page.js'

const page: Meta = docsPage({
  name: 'RichText',
  purpose: [
    'Use it for a document that is data already: blocks from a CMS, or the stored result of `markdownBlocks`.',
    'It renders what `Markdown` does, with no parser in your bundle.',
  ].join(' '),
  args: {
    blocks: [
      { type: 'heading', level: 2, text: 'Tides' },
      { type: 'paragraph', text: 'The ferry leaves at high tide.' },
      { type: 'quote', alert: 'warning', blocks: [{ type: 'paragraph', text: 'The pier floods.' }] },
    ],
    ranges: [{ at: 'ferry', style: { bold: true } }],
    highlight: 'tide',
    activeIndex: 1,
    textStyle: { fontDesign: 'serif' },
    unstyled: false,
  },
})

export default { ...page, title: 'Documents/RichText', tags: ['autodocs', '!dev'] } satisfies Meta

export const Example: StoryObj<RichTextProps> = {
  render: (args): ReactElement => <RichText {...args} />,
}
