import { composeStories, setProjectAnnotations } from '@storybook/react-vite'
import preview from '../../.storybook/preview'

setProjectAnnotations(preview)

const files = Object.values(import.meta.glob('../../stories/*.stories.tsx', { eager: true }))

/** Every story as a component, by its name. */
export const stories = Object.assign({}, ...files.map((file) => composeStories(file)))
