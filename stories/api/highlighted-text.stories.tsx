import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { HighlightedText, type HighlightedTextProps } from 'styled-text'
import { docsPage } from './docs-page.js'

const page: Meta = docsPage({
  name: 'HighlightedText',
  purpose: [
    'Use it for search results, menus and table cells. The search ignores case and accents, so `creme` finds `Crème`.',
    'Each match is a `<mark>`, which your CSS can style.',
  ].join(' '),
  args: { text: 'Crème brûlée, crème caramel or café crème?', highlight: 'creme', activeIndex: 1 },
})

export default { ...page, title: 'Search/HighlightedText', tags: ['autodocs', '!dev'] } satisfies Meta

export const Example: StoryObj<HighlightedTextProps> = {
  render: (args): ReactElement => <HighlightedText {...args} />,
}
