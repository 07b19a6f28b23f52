import type { Meta, StoryObj } from '@storybook/react-vite'
import type { MouseEvent, ReactElement } from 'react'
import { StyledText } from 'styled-text'
import { linkify, type LinkifyOptions } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'

export default { title: 'Formatted text/Detect links' } satisfies Meta

type Messages = StoryObj<{ messages: string[] }>

const names: LinkifyOptions = {
  mention: (name) => `https://example.com/people/${name}`,
  hashtag: (tag) => `https://example.com/tags/${tag}`,
}

function stayHere(event: MouseEvent): void {
  event.preventDefault()
}

function renderMessages({ messages }: { messages: string[] }): ReactElement {
  return (
    <div className="column">
      {messages.map((message) => (
        <StyledText key={message} as="p" dir="auto" text={linkify(message, names)} onLinkClick={stayHere} />
      ))}
    </div>
  )
}

export const RealMessages: Messages = {
  args: {
    messages: [
      'It is in the manual (see https://example.com/docs.)',
      'Set API_URL=http://localhost:5173/api and restart',
      'Thanks for https://example.com❤️',
      '詳しくはhttps://example.comを見るか、https://example.org/wiki/JR東日本',
      'Email:josé@example.com, or ask @ana under #help',
    ],
  },
  render: renderMessages,
}

export const WhatStaysText: Messages = {
  args: {
    messages: [
      'Install react@18.2.0 and @types/node, then export icon@2x.png',
      'logger.info prints user.id in main.py',
      'Cut off: https://example.com/a/very/lo…',
      'Not what it seems: https://example.com@other.example',
    ],
  },
  render: renderMessages,
}

export const Options: StoryObj<{ source: string } & LinkifyOptions> = {
  args: {
    source:
      'Call +1 202 555 0100, write to help@example.com, read example.dev or https://example.com/help, or open myapp://help. Ask for @ana-maria.',
    urls: true,
    bareDomains: true,
    emails: true,
    phones: true,
    schemes: ['myapp'],
  },
  render: ({ source, ...options }): ReactElement => (
    <StyledText
      text={linkify(source, { ...names, ...options, mentionPattern: /[\w-]+/ })}
      linkSchemes={options.schemes}
      onLinkClick={stayHere}
    />
  ),
}

export const InMarkdown: StoryObj<{ source: string }> = {
  args: {
    source: [
      '**https://example.com/a**(draft) is for @ana',
      '_joe@example.com wrote_ about ~~example.com~~example.org',
      'It is archived at https://example.org/web/*/example.com/*',
    ].join('\n'),
  },
  render: ({ source }): ReactElement => (
    <StyledText text={markdown(source, { autolink: names })} onLinkClick={stayHere} />
  ),
}
