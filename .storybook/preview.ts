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
          'Style parts of a text',
          'Search',
          'Search any JSX',
          'Find in a page',
          'Read formatted text',
          'Detect links',
          'Documents',
          '*',
        ],
      },
    },
  },
}

export default preview
