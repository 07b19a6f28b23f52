import type { Preview } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import '../stories/support/page.css'

const preview: Preview = {
  globalTypes: {
    scheme: {
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'light dark', title: 'System' },
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
  },
  initialGlobals: { scheme: 'light dark' },
  decorators: [
    (story, { globals }): ReactElement => {
      document.documentElement.style.colorScheme = globals.scheme as string
      return story()
    },
  ],
  parameters: {
    backgrounds: { disable: true },
    docs: { codePanel: true, source: { type: 'code' } },
    options: {
      storySort: {
        order: [
          'Playground',
          'Core',
          ['StyledText', 'Style parts of a text', 'Make it interactive', 'useStyledRuns'],
          'Ranges',
          ['Entities', 'Transcript', 'Comments', 'Log'],
          'Fields',
          ['StyledTextField', 'Grammar', 'Mentions'],
          'Search',
          ['HighlightedText', 'Search a text', 'Search any JSX', 'Find in a page'],
          'Formatted text',
          ['Read formatted text', 'Detect links'],
          'Documents',
          [
            'Markdown',
            'RichText',
            'Markdown documents',
            "An assistant's turn",
            'Citations',
            'More Markdown',
            'Looks',
          ],
          '*',
        ],
      },
    },
  },
}

export default preview
