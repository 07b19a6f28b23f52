import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { Playground as Page } from './playground/playground.js'

export default { title: 'Playground', parameters: { layout: 'fullscreen' } } satisfies Meta

export const Playground: StoryObj = { render: (): ReactElement => <Page /> }
