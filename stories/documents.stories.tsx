import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useState } from 'react'
import { Markdown } from 'styled-text/markdown'
import './support/code-colors.css'
import { codeColors } from './support/code-colors.js'
import { useStream } from './support/use-stream.js'

export default { title: 'Documents/Markdown documents' } satisfies Meta

const ANSWER: string = `## Crossing the bar on Friday

The **morning tide** gives you the most water[^datum], so plan to leave by *six*. The full
[tide tables](https://example.com/tides) are online, and @pilot can confirm them.

| Tide | Time | Height, m | Remark |
| :-- | :-: | --: | --- |
| High | 06:42 | 4.8 | **Best.** Slack water<br>for half an hour |
| Low | 12:58 | 0.6 | ~~Passable~~ Closed to all ships |
| High | 19:10 | 4.3 | After dark[^lights] |

- [x] Read the tide tables
- [x] Measure the draught
- [ ] Call the harbour on channel 12

\`\`\`js
// The water under the keel, in metres
function clearance(tide, draught) {
  return 1.5 + tide.height - draught
}
\`\`\`

> With less than \`0.5\` to spare, wait for the next tide.

[^datum]: Heights are above chart datum, the level of the lowest tide.
[^lights]: The leading lights show from sunset.
`

const personPage = (name: string): string => `https://example.com/people/${name}`

export const FinishedDocument: StoryObj<{ source: string; highlight: string }> = {
  args: { source: ANSWER, highlight: '' },
  render: ({ source, highlight }): ReactElement => (
    <Markdown className="column" breaks={false} highlight={highlight} ranges={codeColors}>
      {source}
    </Markdown>
  ),
}

export const StreamingChat: StoryObj<{ source: string }> = {
  args: { source: ANSWER },
  render: function Chat({ source }): ReactElement {
    const [query, setQuery] = useState('tide')
    const { arrived, isStreaming, restart } = useStream(source)

    return (
      <div className="column">
        <div className="row">
          <input
            type="search"
            aria-label="Search the answer"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
          <button type="button" onClick={restart}>
            Ask again
          </button>
        </div>
        <p>
          <strong>When can we cross the bar on Friday?</strong>
        </p>
        <Markdown
          className="card"
          aria-busy={isStreaming}
          streaming={isStreaming}
          breaks={false}
          highlight={query}
          ranges={codeColors}
          autolink={{ mention: personPage }}
        >
          {arrived}
        </Markdown>
      </div>
    )
  },
}
