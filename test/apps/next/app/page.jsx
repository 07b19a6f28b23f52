import { RichText, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'

export default function Page() {
  return (
    <main>
      <StyledText id="inline" text={linkify(markdown('**Crème** at example.com'))} highlight="creme" />
      <StyledText id="nested" highlight="ab">
        a<StyledText textStyle={{ bold: true }}>b</StyledText>
      </StyledText>
      <RichText blocks={markdownBlocks('# Server\n\n> quoted')} highlight="quote" />
      <Markdown id="document" highlight="cell">
        {'| a[^1] |\n| - |\n| cell |\n\n[^1]: Note'}
      </Markdown>
    </main>
  )
}
