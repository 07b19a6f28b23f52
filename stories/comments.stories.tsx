import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { Comments } from './comments/comments.js'
import { harbour } from './support/samples.js'

export default { title: 'Comments' } satisfies Meta

const [text] = harbour

function on(words: string): { start: number; end: number } {
  const start = text.indexOf(words)
  return { start, end: start + words.length }
}

export const NotesOnASelection: StoryObj = {
  render: (): ReactElement => (
    <Comments
      text={text}
      initialNotes={[
        { id: 1, at: on('first lit in a wet November'), body: 'Which year?' },
        { id: 2, at: on('a wet November, and for a week'), body: 'The green book says ten days.' },
        { id: 3, at: on('November'), body: 'Or was it October?' },
      ]}
    />
  ),
}
