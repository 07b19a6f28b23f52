import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { CodeBlock } from 'styled-text/code'
import { Markdown, type TagProps, type Tags } from 'styled-text/markdown'
import 'styled-text/style.css'
import './assistant/assistant.css'
import chart from './assistant/tides.svg?no-inline'
import { useStream } from './support/use-stream.js'

export default { title: "Documents/An assistant's turn" } satisfies Meta

const CHART: URL = new URL(chart, location.href)

const TURN: string = `<think>
They want to cross the bar on **Friday**.

1. Look up the tides.
2. Allow two metres under the keel.
</think>
<tool_call name="tide_table">{"harbour": "Westport", "day": "Friday"}</tool_call>
Cross between **10:40** and **13:10**, and tell <mention id="7">the harbour master</mention> before you leave.

![The tides on Friday](${CHART.href})

\`\`\`ts title="window.ts"
const isSafe = (height: number) => height - draught >= 2
\`\`\`

This image is on another host, so only its description shows: ![a tracking pixel](https://tracker.example/pixel.png)
`

/** Open while the model thinks, and folded once it is done. The reader can open it again. */
function Reasoning({ children, complete }: TagProps): ReactElement {
  return (
    <details className="reasoning" open={!complete}>
      <summary data-st-skip>{complete ? 'Reasoning' : 'Thinking…'}</summary>
      {children}
    </details>
  )
}

function ToolCall({ children, attributes, complete }: TagProps<string>): ReactElement {
  return (
    <div className="tool-call">
      {complete ? 'Called' : 'Calling'} <strong>{attributes.name}</strong> with <code>{children}</code>
    </div>
  )
}

/** The model wrote `id`, so it is encoded before it goes into an address. */
function Mention({ children, attributes }: TagProps): ReactElement {
  return (
    <a className="mention" href={`https://example.com/people/${encodeURIComponent(attributes.id ?? '')}`}>
      {children}
    </a>
  )
}

const TAGS: Tags = { think: { block: Reasoning }, tool_call: { raw: ToolCall }, mention: { inline: Mention } }

/** Lets through every link, and the images of one host. */
function ownImagesOnly(url: string, kind: 'link' | 'image'): string | null {
  return kind === 'link' || url.startsWith(`${CHART.origin}/`) ? url : null
}

export const AnAssistantsTurn: StoryObj<{ source: string; highlight: string }> = {
  name: "An assistant's turn",
  args: { source: TURN, highlight: '' },
  render: function Turn({ source, highlight }): ReactElement {
    const { arrived, isStreaming, restart } = useStream(source)

    return (
      <div className="column turn">
        <p className="row">
          <strong>When can we cross the bar on Friday?</strong>
          <button type="button" onClick={restart}>
            Ask again
          </button>
        </p>
        <Markdown
          unstyled
          className="styled-text card"
          aria-busy={isStreaming}
          streaming={isStreaming}
          tags={TAGS}
          urlTransform={ownImagesOnly}
          components={{ CodeBlock }}
          highlight={highlight}
        >
          {arrived}
        </Markdown>
      </div>
    )
  },
}
