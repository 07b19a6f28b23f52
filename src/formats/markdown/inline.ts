import type { MarkdownIt, Token } from 'markdown-it'
import { readStyle } from '../../style/read-style.js'
import type { Style } from '../../style/style.js'
import type { Styles } from '../../style/text-style.js'
import { reject } from '../../support/diagnostics.js'
import { MAX_DEPTH } from '../../support/limits.js'
import type { RangedText } from '../../text/ranged-text.js'
import { Writer } from '../writer.js'
import { type AttributeList, isQuoted, readScalar } from './attribute-list.js'
import { autolink } from './autolink.js'
import type { Context } from './context.js'
import type { Scalar } from './options.js'
import { createParser, encodeDestination } from './parser.js'
import { hasSlot } from './slots.js'

const MARKS: Record<string, Style> = {
  strong: readStyle({ strong: true }, 'markdown'),
  em: readStyle({ em: true }, 'markdown'),
  s: readStyle({ del: true }, 'markdown'),
  code: readStyle({ code: true }, 'markdown'),
  // Only the newline itself, so that all other white space follows the page.
  br: readStyle({ css: { whiteSpace: 'pre-line' } }, 'markdown'),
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

function styleOf(token: Token, context: Context): Style {
  if (token.type === 'attributes_open') return readStyle(customStyles(token, context), 'attributes')
  if (token.type !== 'link_open') return MARKS[token.tag]
  const title = attribute(token, 'title', context) || undefined
  return readStyle({ link: attribute(token, 'href', context), title }, 'markdown')
}

function plainText(tokens: readonly Token[]): string {
  return tokens
    .map((token) => (token.children ? plainText(token.children) : token.tag === 'br' ? '\n' : token.content))
    .join('')
}

function writeImage(writer: Writer, token: Token, context: Context): void {
  const description = plainText(token.children ?? [])
  if (context.options.images === false) return writer.write(description)
  const title = attribute(token, 'title', context)
  const image = {
    src: attribute(token, 'src', context),
    alt: context.slots.fillString(description),
    ...(title && { title }),
  }
  writer.writeImage(image)
}

/** Turns inline Markdown, in which values are slots, into a ranged text. */
export function readInline(source: string, context: Context): RangedText {
  const { slots } = context
  const tokens: Token[] = []

  // One level more than the limit, so that the writer sees it passed.
  ;(parser ??= createParser(MAX_DEPTH + 1)).inline.parse(source, parser, context, tokens)
  context.tokenCount += tokens.length

  const writer = new Writer()
  for (const token of tokens) {
    if (token.nesting > 0) writer.open(styleOf(token, context))
    else if (token.nesting < 0) writer.close()
    else if (token.type === 'image') writeImage(writer, token, context)
    else if (!token.tag) writer.write(token.content)
    else {
      writer.open(MARKS[token.tag])
      writer.write(token.tag === 'br' ? '\n' : slots.markAsCode(token.content))
      writer.close()
    }
  }
  return slots.fill(autolink(writer.finish(), context))
}
