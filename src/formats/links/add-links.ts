import { blankOut, cutAtEdges, type Reading, UNREAD } from '../../select/boundary.js'
import { linkTo } from '../../style/read-style.js'
import { exceed, LENGTH_LIMIT, MAX_LENGTH, MAX_RANGES, RANGE_LIMIT } from '../../support/limits.js'
import { boundariesOf } from '../../text/boundaries.js'
import { takesRawText } from '../../text/html.js'
import type { AttributeRange, RangedText } from '../../text/ranged-text.js'
import { countUpTo } from '../../unicode/range.js'
import { type FoundLink, mayHoldLink } from './find-links.js'
import type { LinkRules } from './options.js'
import { tagAround } from '../../text/react-data.js'

const UNLINKABLE_HOSTS: readonly unknown[] = ['a', 'button', 'code', 'pre']

function isUnlinkable({ attribute }: AttributeRange): boolean {
  const tag = tagAround(attribute)
  if (attribute.kind !== 'style') return UNLINKABLE_HOSTS.includes(tag) || takesRawText(tag)
  const { link, code, onClick, footnote } = attribute.style
  return typeof link === 'string' || !!code || !!onClick || !!footnote
}

function isWordBreak({ attribute }: AttributeRange): boolean {
  return attribute.kind === 'node' && attribute.tag === 'wbr'
}

/** The parts of `content` that no link may leave, with spaces in place of its links, its code and its buttons. */
function linkableParts(content: RangedText): Reading[] {
  const shown = blankOut(content.text, content.ranges.filter(isWordBreak), UNREAD)
  const text = blankOut(shown, content.ranges.filter(isUnlinkable), ' ')
  const blocks = boundariesOf(content).filter(({ kind }) => kind === 'block' || kind === 'annotation')
  return cutAtEdges(text, blocks)
}

type Find = (text: string) => Iterable<FoundLink>

/** What `find` finds in `text` as it reads without its word breaks, which let a long address wrap. */
function* findAcrossWordBreaks(text: string, find: Find): Generator<FoundLink> {
  const gaps = Array.from(text.matchAll(new RegExp(UNREAD, 'g')), ({ index }, earlier) => index - earlier)
  for (const { start, end, url } of find(text.replaceAll(UNREAD, ''))) {
    yield { start: start + countUpTo(gaps, start), end: end + countUpTo(gaps, end - 1), url }
  }
}

/** `content` with a link on all that `find` finds in its linkable text, which it searches by `rules`. */
export function addLinks(content: RangedText, rules: LinkRules, find: Find): RangedText {
  if (content.text.length > MAX_LENGTH) exceed(LENGTH_LIMIT)
  if (!mayHoldLink(content.text, rules)) return content
  const ranges = content.ranges.slice()
  const hasWordBreaks = ranges.some(isWordBreak)
  for (const { start: offset, text } of linkableParts(content)) {
    for (const { start, end, url } of hasWordBreaks ? findAcrossWordBreaks(text, find) : find(text)) {
      const style = linkTo(url)
      ranges.push({ start: offset + start, end: offset + end, attribute: { kind: 'style', style } })
      if (ranges.length > MAX_RANGES) exceed(RANGE_LIMIT)
    }
  }
  return { text: content.text, ranges }
}
