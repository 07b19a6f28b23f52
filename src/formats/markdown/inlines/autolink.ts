// Bare addresses, mentions and hashtags. They are found in the text once it is written, so none crosses a mark.

import { matchesAt } from '../../../support/patterns.js'
import type { AttributeRange, RangedText } from '../../../text/ranged-text.js'
import type { TextRange } from '../../../unicode/range.js'
import { addLinks } from '../../links/add-links.js'
import { LETTER, sticky } from '../../links/characters.js'
import { type FoundLink, mayHoldLink, urlOf } from '../../links/find-links.js'
import type { LinkRules } from '../../links/options.js'
import type { Ending } from '../draft.js'
import { ABOUT, ask, type Scope, transformUrl } from '../scope.js'
import { fillString } from '../slots.js'
import { DELIMITERS } from './delimiters.js'
import type { LinkSearch } from './link-search.js'
import type { Scanner } from './scanner.js'
import { styled, STYLES } from './styles.js'
import { hasBadValue } from './values-in-links.js'

const SIGNS: readonly string[] = Object.keys(DELIMITERS)

/** The signs that an address takes in. One that only counts when it is doubled is a mark wherever it stands. */
export const SIGNS_IN_LINKS: string = SIGNS.filter((sign) => DELIMITERS[sign].single).join('')

const MARK_RUN: RegExp = new RegExp(
  SIGNS.map((sign) => `\\${sign}{${DELIMITERS[sign].single ? 1 : 2},}`).join('|'),
  'g',
)
const ANY_SIGN: string = `\\${SIGNS.join('\\')}`
const OPENING_MARK: RegExp = new RegExp(
  String.raw`(?<![^\s${ANY_SIGN}([{"'“‘:])([${ANY_SIGN}])\1*(?!\s|\1)`,
  'y',
)

/** Whether the run of marks that ends at `end` is the last that could close what is open. */
function isLastCloser(source: string, end: number): boolean {
  const next = source.indexOf(source[end - 1], end)
  return next < 0 || matchesAt(OPENING_MARK, source, next)
}

/** For each offset of `source`, whether a mark there belongs to a link, and so is no mark. */
function findLinkMarks({ source, links }: Scanner): Uint8Array | undefined {
  let inLink: Uint8Array | undefined
  for (const { start, end } of links.inSource()) {
    inLink ??= new Uint8Array(source.length + 1)
    inLink.fill(1, start, end)
  }
  if (!inLink) return undefined

  const open = new Set<string>()
  for (const { index: start, 0: run } of source.matchAll(MARK_RUN)) {
    const end = start + run.length
    if (!inLink[start]) {
      if (matchesAt(OPENING_MARK, source, start)) open.add(run)
      else if (/\W/.test(source[end] ?? ' ')) open.delete(run)
    } else if (run.length > 1 && !DELIMITERS[run[0]].isPartOfNames) {
      // Paired with another, it ends the link. Alone, the parser leaves it as text.
      const isPaired = open.delete(run) || source.includes(run[0] + run[0], end)
      inLink.fill(0, start, isPaired ? inLink.indexOf(0, end) : end)
    } else if (open.has(run) && (!inLink[end] || isLastCloser(source, end))) {
      open.delete(run)
      inLink.fill(0, start, end)
    }
  }
  return inLink
}

// Every address, mention and hashtag has one of these signs, and not at its end.
const NO_SIGN: string = String.raw`[^\s.:@＠#＃]{0,40}`
const IN_PLAIN_WORD: RegExp = new RegExp(String.raw`(?<=(?:^|\s)${NO_SIGN})${NO_SIGN}[.:]?(?:\s|$)`, 'y')

/** The rule that keeps the signs in `https://example.com/__init__.py` and `example.com/*` from becoming marks. */
export function readMarkInLink(scan: Scanner): boolean {
  const { source, offset } = scan
  // Most are seen at a glance to be in no link, which spares a search through the whole source.
  if (!scan.scope.settings.autolink || matchesAt(IN_PLAIN_WORD, source, offset)) return false
  return !!scan.once(findLinkMarks)?.[offset] && scan.skipTo(offset + 1)
}

const IN_WORD: RegExp = sticky(String.raw`(?<=${LETTER})(?!www\.)`)

/**
 * What to put before the part of `text` from `start` on, so that the rest of a longer name is not taken for a
 * link, as in `**ex**ample.com`. A digit goes with any name, and with no scheme.
 */
function leadOf(text: string, start: number, isAfterClosingMark: boolean): string {
  const previous = text[start - 1]
  if (previous === '@' || previous === '/') return previous
  return isAfterClosingMark && matchesAt(IN_WORD, text, start) ? '0' : ''
}

/** The links in `text`. None crosses the edge of one of the `marked` ranges. */
function* findBetweenMarks(
  text: string,
  marked: readonly TextRange[],
  links: LinkSearch,
  scope: Scope,
): Generator<FoundLink> {
  const rules = asking(scope.settings.autolink!, scope)
  const fill = (part: string): string => fillString(part, scope)
  const closings = new Set(marked.map(({ end }) => end))
  const edges = new Set([...marked.map(({ start }) => start), ...closings, text.length])
  let start = 0
  let followsLink = false
  for (const end of [...edges].sort((a, b) => a - b)) {
    const lead: string = followsLink ? '' : leadOf(text, start, closings.has(start))
    const part = lead + text.slice(start, end)
    const shift = start - lead.length
    start = end
    followsLink = false
    for (const candidate of links.inShown(part)) {
      followsLink ||= candidate.end === part.length
      if (candidate.start < lead.length || hasBadValue(candidate, part, fill)) continue
      const found = urlOf(candidate, part, rules)
      const url = found && transformUrl(fill(found), 'link', scope)
      if (url) yield { start: shift + candidate.start, end: shift + candidate.end, url }
    }
  }
}

// Other punctuation outside ASCII can join the words of a path.
const ENDS_ADDRESS: RegExp = /[\s、。，；！？」』）】》〉]/
const HALF_A_PHONE_NUMBER: RegExp = /\+\d[\d\s().-]*$/
const LONGEST_PHONE_NUMBER: number = 48

/** The last word of `text`, if it may be half an address or a mention. */
function findOpenWord(text: string, ending: Ending): TextRange[] {
  if (ending === 'closed') return []
  const phoneNumber = HALF_A_PHONE_NUMBER.exec(text.slice(-LONGEST_PHONE_NUMBER))
  if (!phoneNumber && ending === 'open') return []
  let start = text.length - (phoneNumber?.[0].length ?? 0)
  while (start > 0 && !ENDS_ADDRESS.test(text[start - 1])) start--
  return start < text.length ? [{ start, end: text.length }] : []
}

/** `rules`, with the app's functions called as questions. */
function asking(rules: LinkRules, scope: Scope): LinkRules {
  if (!rules.mention && !rules.hashtag) return rules
  const asked =
    (kind: 'mention' | 'hashtag'): LinkRules['mention'] =>
    (name) =>
      ask(scope, ABOUT[kind], name)
  return { ...rules, mention: rules.mention && asked('mention'), hashtag: rules.hashtag && asked('hashtag') }
}

/** A quick test that most text without a link fails. */
export function mayHoldAutolink(text: string, { settings: { autolink } }: Scope): boolean {
  return !!autolink && mayHoldLink(text, autolink)
}

/**
 * The ranges of `content` and then those of its links, outside the `unlinkable` ranges. Values are still slots:
 * one can be part of a link, but cannot make or end one.
 */
export function withAutolinks(
  { text, ranges }: RangedText,
  unlinkable: readonly TextRange[],
  ending: Ending,
  links: LinkSearch,
  scope: Scope,
): readonly AttributeRange[] {
  if (!mayHoldAutolink(text, scope)) return ranges
  // No link is looked for in code, so these ranges pass for code while the search lasts.
  const asCode = [...unlinkable, ...findOpenWord(text, ending)].map(({ start, end }) =>
    styled(start, end, STYLES.code),
  )
  const marked = ranges.concat(asCode)
  // Inline Markdown has no blocks, so the one text that is searched has the offsets of `content`.
  const linked = addLinks({ text, ranges: marked }, scope.settings.autolink!, (linkable) =>
    findBetweenMarks(linkable, marked, links, scope),
  )
  const added = linked.ranges.slice(marked.length)
  scope.tally.add(2 * added.length)
  return ranges.concat(added)
}
