import { RichText, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { markdown, markdownBlocks } from 'styled-text/markdown'

export default function Page() {
  return (
    <main>
      <StyledText id="inline" text={linkify(markdown('**Crème** at example.com'))} highlight="creme" />
      <StyledText id="nested" highlight="ab">
        a<StyledText textStyle={{ bold: true }}>b</StyledText>
      </StyledText>
      <RichText blocks={markdownBlocks('# Server\n\n> quoted')} highlight="quote" />
    </main>
  )
}
