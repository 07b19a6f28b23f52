import { linkTo, readStyle } from '../../../style/read-style.js'
import type { Style } from '../../../style/style.js'
import type { Styles } from '../../../style/text-style.js'
import { reject } from '../../../support/diagnostics.js'
import { COST } from '../../effort.js'
import { type AttributeList, isQuoted, readScalar } from './attribute-list.js'
import type { Context, NoteReference, Target } from '../context.js'
import type { Scalar } from '../options.js'
import { hasSlot } from '../slots.js'
import { encodeUrl } from './encode-url.js'
import type { Emphasis } from './token.js'

/** The style of each mark. */
export const MARKS: Readonly<Record<Emphasis | 'code' | 'br', Style>> = {
  strong: readStyle({ strong: true }, 'markdown'),
  em: readStyle({ em: true }, 'markdown'),
  del: readStyle({ del: true }, 'markdown'),
  code: readStyle({ code: true }, 'markdown'),
  // Only the newline itself, so that all other white space follows the page.
  // WebKit would copy it as a space under `pre-line`.
  br: readStyle({ css: { whiteSpace: 'pre-wrap' } }, 'markdown'),
}

/** The URL and the title of `target`. One definition can give both to any number of links. */
export function readTarget(
  { href, title }: Target,
  { slots, effort }: Context,
): { url: string; title: string | undefined } {
  effort.spend(COST.element + (href.length + title.length) * COST.copiedCharacter)
  return {
    url: hasSlot(href) ? slots.fillString(href) : encodeUrl(href),
    title: slots.fillString(title) || undefined,
  }
}

/** The style of a link to `target`. */
export function linkStyle(target: Target, context: Context): Style {
  const { url, title } = readTarget(target, context)
  return linkTo(url, title)
}

function readValue(literal: string, { slots }: Context): Scalar {
  if (isQuoted(literal) || !hasSlot(literal)) return readScalar(literal, (text) => slots.fillString(text))
  const value = slots.get(literal)
  return typeof value === 'object' && value ? slots.fillString(literal) : (value as Scalar)
}

/** The style that the caller's `attributes` give to a list. */
export function attributesStyle({ entries }: AttributeList, context: Context): Style {
  const { attributes = {} } = context.options
  context.effort.spend(COST.element)
  const styles = entries.map(([key, literal]): Styles => {
    if (!Object.hasOwn(attributes, key)) return undefined
    if (typeof attributes[key] !== 'function')
      reject('attributes', 'a function for each key', attributes[key])
    return attributes[key](readValue(literal, context))
  })
  return readStyle(styles, 'attributes')
}

/** The style of a footnote's number. Until the note has come, it is raised but leads nowhere. */
export function noteStyle({ number, isDefined }: NoteReference): Style {
  return readStyle(
    isDefined ? { footnote: number } : { css: { verticalAlign: 'super', fontSize: 'smaller' } },
    'markdown',
  )
}
