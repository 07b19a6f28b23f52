import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import type { RunOptions } from 'styled-text'
import { Caption } from './caption.js'
// oxlint-disable-next-line import/default -- Vite gives the file's text
import captionCode from './caption.tsx?raw'
import { docsPage, exampleOf } from './docs-page.js'

const page: Meta = docsPage({
  name: 'useStyledRuns',
  purpose: [
    'Use it to draw styled text yourself: in SVG, on a canvas or in a PDF. It cuts the text wherever its style changes, and returns',
    'the pieces, called runs, as `{ text, start, end, style }`. A run inside a match also has `matchIndex`.',
    'The example draws colours, bold and matches along a curve. The table lists the options of the hook.',
  ].join(' '),
  args: {
    text: 'The boats come in on the evening tide',
    ranges: [
      { at: 'boats come in', style: { color: '#e5484d' } },
      { at: 'in on the', style: { bold: true } },
    ],
    textStyle: { color: '#3b82f6' },
    highlight: 'TIDE',
  },
  code: (args) => `${captionCode}\n${exampleOf('Caption', args)}`,
})

export default { ...page, title: 'Core/useStyledRuns', tags: ['autodocs', '!dev'] } satisfies Meta

export const Example: StoryObj<RunOptions> = {
  render: (args): ReactElement => <Caption {...args} />,
}
