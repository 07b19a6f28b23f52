import { readAppTag, startOfHalfATag } from '../html/tags.js'
import type { ParserSettings } from '../settings.js'
import { NOTE_LABEL } from '../targets.js'
import { mayStartAlert } from './quote.js'

const CONTAINER_MARKS: RegExp = new RegExp(
  String.raw`^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t]|${NOTE_LABEL}:){0,400}`,
)

// Each of these may be all that has arrived of a line, after the marks of the containers that it is in.
const RULE_OR_BULLET_OR_DELIMITER: RegExp = /^[-*_+=#|:\t\p{Zs}]*$/u
const HALF_A_FENCE: RegExp = /^(?:``?|~~?)$/
const ITEM_NUMBER: RegExp = /^\d{1,3}[.)]?$/
const CHECKBOX: RegExp = /^\[(?:[ xX](?:\] *)?)?$/
// One word in brackets may be the label of a link definition, which never shows.
const HALF_A_LABEL: RegExp = /^\[[\w.-]{0,32}\]?$/
const HALF_A_NOTE_START: RegExp = /^\[\^[^\s[\]]*(?:\](?:: *)?)?$/
const UNDECIDED: readonly RegExp[] = [
  RULE_OR_BULLET_OR_DELIMITER,
  HALF_A_FENCE,
  ITEM_NUMBER,
  HALF_A_NOTE_START,
]

const LABEL: string = '^\\[(?!\\^)[^[\\]]{1,999}\\]:\\s*'
const DESTINATION: string = '(?:<[^<>]*>?|[^\\s<]\\S*)'
const TITLE_START: string = '\\s+["\'(]'
/** A link definition as far as it has come. Its destination and its title may each be on a new line. */
const HALF_A_DEFINITION: RegExp = new RegExp(`${LABEL}(?:$|${DESTINATION}(?:${TITLE_START}|[ \\t]*$))`)
const DEFINITION_WITHOUT_TITLE: RegExp = new RegExp(`${LABEL}${DESTINATION}\\s*$`)
const LABEL_ALONE: RegExp = new RegExp(`${LABEL}$`)

interface LastLine {
  readonly start: number
  readonly isInContainer: boolean
  /** The line without the marks of its containers. */
  readonly content: string
}

/** The line that ends at `end`. A block's tag of the app's starts a line of its own. */
function lineEndingAt(source: string, end: number, settings: ParserSettings): LastLine {
  let start = end > 0 ? source.lastIndexOf('\n', end - 1) + 1 : 0
  const lastSign = settings.tags.size && end > 0 ? source.slice(start, end).lastIndexOf('<') : -1
  const tag = lastSign < 0 ? undefined : readAppTag(source, start + lastSign, settings)
  if (tag && tag.kind !== 'inline' && tag.end <= end) start = tag.end
  const line = source.slice(start, Math.max(end, 0))
  const content = line.replace(CONTAINER_MARKS, '')
  return { start, content, isInContainer: content.length < line.length }
}

/** Whether `line` ends a link definition that has no title yet. */
function endsDefinition(source: string, line: LastLine, settings: ParserSettings): boolean {
  const { content } = lineEndingAt(source, line.start - 1, settings)
  return DEFINITION_WITHOUT_TITLE.test((LABEL_ALONE.test(content) ? content : '') + line.content)
}

/**
 * How much of a streaming document can be shown. Its last line waits while it could still turn out to be
 * several things, or would restyle the line above it, or defines a link by half an address.
 */
export function decidedLength(source: string, settings: ParserSettings): number {
  const { alerts, html, tags } = settings
  const last = lineEndingAt(source, source.length, settings)
  const above = lineEndingAt(source, last.start - 1, settings)
  if (LABEL_ALONE.test(above.content) && HALF_A_DEFINITION.test(above.content + last.content))
    return above.start

  const isHeld =
    UNDECIDED.some((pattern) => pattern.test(last.content)) ||
    (last.isInContainer ? CHECKBOX : HALF_A_LABEL).test(last.content) ||
    HALF_A_DEFINITION.test(last.content) ||
    (alerts && last.isInContainer && mayStartAlert(last.content)) ||
    (/^["'(]/.test(last.content) && endsDefinition(source, above, settings))
  const tagStart = html || tags.size ? startOfHalfATag(source, settings) : undefined
  // What is left of the line may be undecided in its turn, as the bullet of `- <b` is.
  const before = tagStart === undefined ? undefined : lineEndingAt(source, tagStart, settings)
  if (before && RULE_OR_BULLET_OR_DELIMITER.test(before.content)) return before.start
  return isHeld ? last.start : source.length
}
