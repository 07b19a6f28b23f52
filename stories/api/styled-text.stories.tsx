import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { StyledText, type StyledTextProps } from 'styled-text'
import { docsPage } from './docs-page.js'

const page: Meta = docsPage({
  name: 'StyledText',
  purpose: [
    'Use it when parts of one text need their own look or behaviour. Each entry of `ranges` picks parts with `at`:',
    'exact text, a regular expression, offsets or a search. It gives them a `style`, or with `render` your own component.',
    'Ranges may overlap, and `highlight` marks a search over all of them.',
  ].join(' '),
  args: {
    text: 'The New York Times Square café opens at six.',
    ranges: [
      { at: 'New York Times', style: { bold: true } },
      { at: 'Times Square', style: { underline: true, color: '#e5484d' } },
    ],
    textStyle: { font: 'title2' },
    highlight: 'cafe',
    highlightStyle: { italic: true },
    activeIndex: 0,
    activeStyle: { backgroundColor: 'gold' },
    as: 'p',
  },
  choices: { as: ['p', 'span', 'h2', 'blockquote'] },
})

export default { ...page, title: 'Core/StyledText', tags: ['autodocs', '!dev'] } satisfies Meta

export const Example: StoryObj<StyledTextProps> = {
  render: (args): ReactElement => <StyledText {...args} />,
}
