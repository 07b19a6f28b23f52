import type { MarkdownIt, Token } from 'markdown-it'
import { OBJECT_CHARACTER, Piece, withBase } from '../../text/ranged-text.js'
import { type Attributes, toAttributes } from '../../style/style.js'
import type { Styles } from '../../style/text-style.js'
import { reject } from '../../support/diagnostics.js'
import { MAX_DEPTH } from '../../support/limits.js'
import { addLink, linkableText } from '../links/add-links.js'
import { findUrls, mayHoldUrl } from '../links/find-urls.js'
import { Writer } from '../writer.js'
import { type AttributeList, isQuoted, readScalar } from './attribute-list.js'
import type { Context } from './context.js'
import type { Scalar } from './options.js'
import { createParser, encodeDestination } from './parser.js'
import { hasSlot } from './slots.js'

const MARKS: Record<string, Attributes> = {
  strong: toAttributes({ strong: true }, 'markdown'),
  em: toAttributes({ em: true }, 'markdown'),
  s: toAttributes({ del: true }, 'markdown'),
  code: toAttributes({ code: true }, 'markdown'),
  // Only the newline itself, so that all other white space follows the page.
  br: toAttributes({ css: { whiteSpace: 'pre-line' } }, 'markdown'),
}

let parser: MarkdownIt | undefined

function attribute(token: Token, name: string, { slots }: Context): string {
  const written = String(token.attrGet(name) ?? '')
  return name === 'title' || hasSlot(written) ? slots.fillString(written) : encodeDestination(written)
}

function readValue(literal: string, { slots }: Context): Scalar {
  if (isQuoted(literal) || !hasSlot(literal)) return readScalar(literal, (text) => slots.fillString(text))
  const value = slots.get(literal)
  return typeof value === 'object' && value ? slots.fillString(literal) : (value as Scalar)
}

function customStyles(token: Token, context: Context): Styles {
  const { attributes = {} } = context.options
  return (token.meta!.entries as AttributeList['entries']).map(([key, literal]) => {
    if (!Object.hasOwn(attributes, key)) return undefined
    if (typeof attributes[key] !== 'function')
      reject('attributes', 'a function for each key', attributes[key])
    return attributes[key](readValue(literal, context))
  })
}

function attributesOf(token: Token, context: Context): Attributes {
  if (token.type === 'attributes_open') return toAttributes(customStyles(token, context), 'attributes')
  if (token.type !== 'link_open') return MARKS[token.tag]
  const title = attribute(token, 'title', context) || undefined
  return toAttributes({ link: attribute(token, 'href', context), title }, 'markdown')
}

function plainText(tokens: readonly Token[]): string {
  return tokens
    .map((token) => (token.children ? plainText(token.children) : token.tag === 'br' ? '\n' : token.content))
    .join('')
}

function image(token: Token, context: Context): Piece | string {
  const description = plainText(token.children ?? [])
  if (context.options.images === false) return description
  const title = attribute(token, 'title', context)
  const $image = {
    src: attribute(token, 'src', context),
    alt: context.slots.fillString(description),
    ...(title && { title }),
  }
  return withBase(new Piece(OBJECT_CHARACTER), { $image })
}

/** Turns inline Markdown, in which values are slots, into a piece. */
export function readInline(source: string, context: Context): Piece {
  const { slots, budget } = context
  const tokens: Token[] = []

  // One level more than the limit, so that the writer sees it passed.
  ;(parser ??= createParser(MAX_DEPTH + 1)).inline.parse(source, parser, context, tokens)
  context.tokenCount += tokens.length

  const writer = new Writer(budget)
  for (const token of tokens) {
    if (token.nesting > 0) writer.open(attributesOf(token, context))
    else if (token.nesting < 0) writer.close()
    else if (token.type === 'image') writer.write(image(token, context))
    else if (!token.tag) writer.write(token.content)
    else {
      writer.open(MARKS[token.tag])
      writer.write(token.tag === 'br' ? '\n' : slots.markAsCode(token.content))
      writer.close()
    }
  }
  const piece = writer.finish()

  // Links are found while values are still slots: a value can be part of a URL, but cannot make or end one.
  if (context.autolink && mayHoldUrl(piece.text)) {
    for (const found of findUrls(linkableText(piece))) addLink(piece, found, slots.fillString(found.url))
  }
  return slots.fill(piece, budget)
}
