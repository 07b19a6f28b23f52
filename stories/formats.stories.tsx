import type { Meta, StoryObj } from '@storybook/react-vite'
import { type ReactElement, useState } from 'react'
import { markup, RichText, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { markdown, markdownBlocks, md } from 'styled-text/markdown'
import { colors } from './support/samples.js'

export default { title: 'Formatted text/Read formatted text' } satisfies Meta

type Story = StoryObj<{ source: string }>

export const ChatMessage: Story = {
  args: {
    source:
      '@harbour the **new tide tables** are at tides.example.dev/2027 🌊\nRun `npm run tides` or read [the *tide* guide](https://example.com/guide). #Gezeiten',
  },
  render: function Chat({ source }): ReactElement {
    const [query, setQuery] = useState('tables are')
    const message = linkify(markdown(source), {
      mention: (name) => `https://example.com/people/${name}`,
      hashtag: (tag) => `https://example.com/tags/${tag}`,
    })
    return (
      <div className="column">
        <input
          type="search"
          aria-label="Highlight"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <StyledText
          as="p"
          className="card"
          text={message}
          highlight={query}
          onLinkClick={(event) => event.preventDefault()}
        />
      </div>
    )
  },
}

export const EmphasisInsideWords: StoryObj<{ source: string; initial: string }> = {
  args: { source: '**H**yper**T**ext **M**arkup **L**anguage', initial: 'H' },
  render: ({ source, initial }): ReactElement => (
    <>
      <StyledText as="p" text={markdown(source)} />
      <StyledText as="p" text={md`**${initial}**yper**T**ext **M**arkup **L**anguage`} />
    </>
  ),
}

export const AttributesInMarkdown: StoryObj<{ response: { message: string } }> = {
  args: { response: { message: "^[Sale](tone: 'warm', size: 2) ends on Friday" } },
  render: ({ response }): ReactElement => (
    <StyledText
      text={markdown(response.message, {
        attributes: {
          tone: (tone) => ({ color: tone === 'warm' ? colors.red : colors.blue }),
          size: (size) => ({ font: { size: `${Number(size)}em` } }),
        },
      })}
    />
  ),
}

export const MarkdownWithATint: StoryObj<{ source: string; color: string; tint: string }> = {
  args: {
    source: 'A [link](https://example.com), *emphasis* and **strong text**',
    color: '#7db1ff',
    tint: 'yellow',
  },
  render: ({ source, color, tint }): ReactElement => (
    <div className="card" style={{ background: '#10131a' }}>
      <StyledText text={markdown(source)} textStyle={{ font: 'largeTitle', color, tint }} />
    </div>
  ),
}

export const DetectedLinks: Story = {
  args: { source: 'Try www.example.com. Or https://example.org/a today.' },
  render: ({ source }): ReactElement => <StyledText text={linkify(source)} />,
}

export const Delimiters: StoryObj<{ source: string; open: string; close: string }> = {
  args: { source: 'Keep ###this$$$ and ###that$$$ red', open: '###', close: '$$$' },
  render: ({ source, open, close }): ReactElement => (
    <StyledText
      text={markup(source, {
        delimiters: open && close ? [{ open, close, style: { color: colors.red } }] : [],
      })}
    />
  ),
}

export const Translation: StoryObj<{ messages: Record<string, string>; order: string }> = {
  args: {
    messages: {
      en: 'Order {order} is <b>ready</b>',
      de: '<b>Abholbereit</b> ist jetzt Bestellung {order}',
      ja: 'ご注文{order}の<b>準備</b>ができました',
      ar: 'الطلب {order} <b>جاهز</b> الآن',
    },
    order: '1851',
  },
  render: ({ messages, order }): ReactElement => (
    <div className="column">
      {Object.entries(messages).map(([lang, message]) => (
        <StyledText
          key={lang}
          as="p"
          dir="auto"
          lang={lang}
          text={markup(message, { tags: { b: { bold: true, color: colors.green } }, values: { order } })}
        />
      ))}
    </div>
  ),
}

export const Blocks: StoryObj<{ source: string; highlight: string }> = {
  args: {
    source: [
      '# The keeper’s book',
      'Each page has the **wind**, the *sea* and one remark.',
      '> A **calm** night.\n>\n> > The sea was *not* calm.',
      '1. Trim the wick\n2. Wind the clockwork\n   - twice in winter',
      '---',
      '```js\nconst sea = readGauge()\n```',
    ].join('\n\n'),
    highlight: 'sea',
  },
  render: ({ source, highlight }): ReactElement => (
    <RichText className="column" blocks={markdownBlocks(source)} highlight={highlight} activeIndex={1} />
  ),
}
