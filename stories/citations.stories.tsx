import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { CitedAnswer } from './citations/cited-answer.js'
import { ANSWER, CITATIONS, HANDBOOK } from './citations/sample.js'
import { useStream } from './support/use-stream.js'

export default { title: 'Documents/Citations' } satisfies Meta

export const AnswerWithSources: StoryObj = {
  render: function Chat(): ReactElement {
    const { arrived, isStreaming, restart } = useStream(ANSWER)

    return (
      <>
        <div className="row">
          <strong>How do we leave on Friday?</strong>
          <button onClick={restart}>Ask again</button>
        </div>
        <CitedAnswer answer={arrived} streaming={isStreaming} citations={CITATIONS} document={HANDBOOK} />
      </>
    )
  },
}
