const { StyledText } = require('styled-text')
const { StyledTextField } = require('styled-text/field')

export default function Page() {
  return (
    <main>
      <StyledText text="Crème" highlight="creme" id="required" />
      <StyledTextField aria-label="Name" defaultValue="a1" ranges={[{ at: '2', style: { color: 'red' } }]} />
    </main>
  )
}
