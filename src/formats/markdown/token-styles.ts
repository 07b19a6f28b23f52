import type { Token } from 'markdown-exit/core'
import { linkTo, readStyle } from '../../style/read-style.js'
import type { Style } from '../../style/style.js'
import type { Styles } from '../../style/text-style.js'
import { reject } from '../../support/diagnostics.js'
import { COST } from '../effort.js'
import { type AttributeList, isQuoted, readScalar } from './attribute-list.js'
import type { Context, NoteReference } from './context.js'
import type { Scalar } from './options.js'
import { encodeDestination } from './parser.js'
import { hasSlot } from './slots.js'

/** The style of each mark, by the tag of its token. */
export const MARKS: Readonly<Record<string, Style>> = {
  strong: readStyle({ strong: true }, 'markdown'),
  em: readStyle({ em: true }, 'markdown'),
  s: readStyle({ del: true }, 'markdown'),
  code: readStyle({ code: true }, 'markdown'),
  // Only the newline itself, so that all other white space follows the page.
  // WebKit would copy it as a space under `pre-line`.
  br: readStyle({ css: { whiteSpace: 'pre-wrap' } }, 'markdown'),
}

/** Where a link or an image leads, and its title. One definition can give both to any number of them. */
export function targetOf(
  token: Token,
  { slots, effort }: Context,
): { url: string; title: string | undefined } {
  const url = token.attrGet('href') ?? token.attrGet('src') ?? ''
  const title = token.attrGet('title') ?? ''
  effort.spend(COST.element + (url.length + title.length) * COST.copiedCharacter)
  return {
    url: hasSlot(url) ? slots.fillString(url) : encodeDestination(url, effort),
    title: slots.fillString(title) || undefined,
  }
}

function readValue(literal: string, { slots }: Context): Scalar {
  if (isQuoted(literal) || !hasSlot(literal)) return readScalar(literal, (text) => slots.fillString(text))
  const value = slots.get(literal)
  return typeof value === 'object' && value ? slots.fillString(literal) : (value as Scalar)
}

function customStyles({ entries }: AttributeList, context: Context): Styles {
  const { attributes = {} } = context.options
  context.effort.spend(COST.element)
  return entries.map(([key, literal]) => {
    if (!Object.hasOwn(attributes, key)) return undefined
    if (typeof attributes[key] !== 'function')
      reject('attributes', 'a function for each key', attributes[key])
    return attributes[key](readValue(literal, context))
  })
}

/** The style that `token` opens. */
export function styleOf(token: Token, context: Context): Style {
  if (token.type === 'attributes_open') return readStyle(customStyles(token.meta, context), 'attributes')
  if (token.type !== 'link_open') return MARKS[token.tag]
  const { url, title } = targetOf(token, context)
  return linkTo(url, title)
}

/** The style of a footnote's number. Until the note has come, it is raised but leads nowhere. */
export function noteStyle({ number, isDefined }: NoteReference): Style {
  return readStyle(
    isDefined ? { footnote: number } : { css: { verticalAlign: 'super', fontSize: 'smaller' } },
    'markdown',
  )
}
