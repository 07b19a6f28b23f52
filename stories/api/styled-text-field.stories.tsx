import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { StyledTextField, type StyledTextFieldProps } from 'styled-text/field'
import { docsPage } from './docs-page.js'

const page: Meta = docsPage({
  name: 'StyledTextField',
  purpose: [
    "Use it to colour hashtags, mentions or mistakes while someone types. The caret, undo and forms stay the browser's.",
    'Ranges can set colours, backgrounds and lines, but nothing that would move a letter, such as bold.',
  ].join(' '),
  args: {
    defaultValue: 'The #ferry leaves at high tide',
    ranges: [{ at: '#ferry', style: { color: '#e5484d' } }],
    highlight: 'tide',
    textStyle: { fontDesign: 'serif' },
    focusStyle: { backgroundColor: '#3b82f622' },
    focusBorder: { color: 'royalblue', width: 2 },
    multiline: false,
    'aria-label': 'Post',
    style: { width: '100%' },
  },
})

export default { ...page, title: 'Fields/StyledTextField', tags: ['autodocs', '!dev'] } satisfies Meta

export const Example: StoryObj<StyledTextFieldProps> = {
  render: (args: StyledTextFieldProps): ReactElement => (
    // A field reads `defaultValue` only when it mounts.
    <StyledTextField key={String(args.defaultValue)} {...args} />
  ),
}
