import { markdownBlocks } from 'styled-text/markdown'
import { Reader } from './reader'

const sections = Array.from(
  { length: 300 },
  (_, index) => `## Day ${index}\n\nThe **sea** was calm on day${index}.`,
)

export default function Page() {
  return (
    <Reader blocks={markdownBlocks(['[Home](/)', ...sections].join('\n\n'))}>
      {Array.from({ length: 40 }, (_, index) => (
        <b key={index}>{`part${index} ${'filler '.repeat(60)}`}</b>
      ))}
    </Reader>
  )
}
