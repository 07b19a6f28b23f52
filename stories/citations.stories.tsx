import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useEffect, useState } from 'react'
import { CitedAnswer } from './citations/cited-answer.js'
import { ANSWER, CITATIONS, HANDBOOK } from './citations/sample.js'

export default { title: 'Documents/Citations' } satisfies Meta

const PIECE_LENGTH: number = 4
const PIECE_INTERVAL: number = 30

export const AnswerWithSources: StoryObj = {
  render: function Chat(): ReactElement {
    const [length, setLength] = useState(0)
    const streaming = length < ANSWER.length

    useEffect(() => {
      if (!streaming) return undefined
      const timer = setInterval(() => setLength((shown) => shown + PIECE_LENGTH), PIECE_INTERVAL)
      return (): void => clearInterval(timer)
    }, [streaming])

    return (
      <>
        <div className="row">
          <strong>How do we leave on Friday?</strong>
          <button onClick={() => setLength(0)}>Ask again</button>
        </div>
        <CitedAnswer
          answer={ANSWER.slice(0, length)}
          streaming={streaming}
          citations={CITATIONS}
          document={HANDBOOK}
        />
      </>
    )
  },
}
