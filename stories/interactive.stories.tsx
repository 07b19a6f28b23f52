import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useState } from 'react'
import { StyledText } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { hashtags } from './support/hashtags.js'
import { colors, sunImage } from './support/samples.js'

export default { title: 'Core/Make it interactive' } satisfies Meta

export const AClickablePhrase: StoryObj<{ text: string }> = {
  args: { text: 'I accept the terms of use and the privacy policy.' },
  render: function Consent({ text }): ReactElement {
    const [opened, setOpened] = useState('nothing yet')
    return (
      <>
        <StyledText
          as="p"
          text={text}
          ranges={[
            {
              at: 'terms of use',
              style: {
                color: colors.blue,
                underline: true,
                onClick: (_, stretch) => setOpened(stretch.text),
              },
            },
            { at: 'privacy policy', style: { link: '/privacy' } },
          ]}
          onLinkClick={(event, { url }) => {
            event.preventDefault()
            setOpened(url)
          }}
        />
        <output>Opened: {opened}</output>
      </>
    )
  },
}

function Counter(): ReactElement {
  const [count, setCount] = useState(0)
  return <button onClick={() => setCount(count + 1)}>Likes: {count}</button>
}

export const InlineThings: StoryObj<{ highlight: string }> = {
  args: { highlight: 'flow' },
  render: ({ highlight }): ReactElement => (
    <StyledText as="p" highlight={highlight} style={{ maxWidth: 320 }}>
      A picture <img src={sunImage} alt="of the sun" width={20} height={20} />, an icon{' '}
      <svg role="img" aria-label="of a star" viewBox="0 0 10 10" width="1em" height="1em" fill="currentColor">
        <path d="M5 0l1.4 3.6H10L7 6l1.2 4L5 7.6 1.8 10 3 6 0 3.6h3.6z" />
      </svg>{' '}
      and a button <Counter /> all flow with the <b>words</b> around them.
    </StyledText>
  ),
}

export const Field: StoryObj<{ highlight: string; borderWidth: number }> = {
  args: { highlight: 'tide', borderWidth: 2 },
  render: ({ highlight, borderWidth }): ReactElement => {
    const shared = {
      textStyle: { color: 'var(--faint)', fontDesign: 'serif' },
      focusStyle: { color: 'var(--ink)' },
      focusBorder: { color: colors.blue, width: borderWidth, duration: 200 },
      ranges: [{ at: hashtags, style: { color: colors.red } }],
      highlight,
      style: { width: '100%' },
    } as const
    return (
      <div className="column" style={{ display: 'grid', gap: 12 }}>
        <StyledTextField {...shared} aria-label="Title" placeholder="Type a #tag" />
        <StyledTextField
          {...shared}
          multiline
          rows={3}
          aria-label="Note"
          defaultValue={'High tide at six, so the #ferry leaves early.\nBring #coffee.'}
        />
      </div>
    )
  },
}
