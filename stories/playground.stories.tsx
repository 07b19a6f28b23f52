import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { Playground as Page } from './playground/playground.js'

export default { title: 'Playground', parameters: { layout: 'fullscreen' } } satisfies Meta

export const DocumentPlayground: StoryObj = {
  name: 'Document',
  render: (): ReactElement => <Page firstMode="Document" />,
}

export const Playground: StoryObj = {
  name: 'One text',
  render: (): ReactElement => <Page firstMode="One text" />,
}
