import type { StateInline } from 'markdown-exit/core'
import { reject } from '../../support/diagnostics.js'
import type { RangedText } from '../../text/ranged-text.js'
import type { TextRange } from '../../unicode/range.js'
import { addLinks } from '../links/add-links.js'
import { LETTER, matchesAt, sticky } from '../links/characters.js'
import { findCandidates, type FoundLink, mayHoldLink, urlOf } from '../links/find-links.js'
import type { Fill } from '../links/find-tags.js'
import { type LinkRules, toLinkRules } from '../links/options.js'
import { type Context, contextOf } from './context.js'
import type { MarkdownOptions } from './options.js'
import { hasBadValue } from './values-in-links.js'

const DEFAULT_RULES: LinkRules = toLinkRules({})

function rulesOf({ autolink }: MarkdownOptions): LinkRules | undefined {
  if (autolink === false) return undefined
  if (autolink === true || autolink == null) return DEFAULT_RULES
  if (typeof autolink !== 'object') reject('autolink', 'true, false or the options of linkify', autolink)
  return toLinkRules(autolink)
}

const MARK_RUN: RegExp = /\*+|_+|~~+/g
const OPENING_MARK: RegExp = /(?<![^\s*_~([{"'“‘:])(?:\*+(?![\s*])|_+(?![\s_])|~+(?![\s~]))/y

/** Whether the run of marks that ends at `end` is the last that could close what is open. */
function isLastCloser(source: string, end: number): boolean {
  const next = source.indexOf(source[end - 1], end)
  return next < 0 || matchesAt(OPENING_MARK, source, next)
}

/** For each offset of `source`, whether a mark there belongs to a link, and so is no mark. */
function findLinkMarks(source: string, rules: LinkRules): Uint8Array | undefined {
  let inLink: Uint8Array | undefined
  for (const { start, end } of findCandidates(source, rules)) {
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
    } else if (run.length > 1 && run[0] !== '_') {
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

const linkMarks: WeakMap<StateInline, Uint8Array | undefined> = new WeakMap()

/** Keeps the marks in `https://example.com/__init__.py` and `example.com/*` from becoming emphasis. */
export function urlMarkRule(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  if (src[pos] !== '_' && src[pos] !== '*') return false
  // Most marks are seen at a glance to be in no link, which spares a search through the whole source.
  if (matchesAt(IN_PLAIN_WORD, src, pos)) return false
  if (!linkMarks.has(state)) {
    const rules = rulesOf(contextOf(state).options)
    linkMarks.set(state, rules && mayHoldLink(src, rules) ? findLinkMarks(src, rules) : undefined)
  }
  if (!linkMarks.get(state)?.[pos]) return false
  if (!silent) state.pending += src[pos]
  state.pos++
  return true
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
  rules: LinkRules,
  fill: Fill,
): Generator<FoundLink> {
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
    if (!mayHoldLink(part, rules)) continue
    for (const candidate of findCandidates(part, rules, fill)) {
      followsLink ||= candidate.end === part.length
      if (candidate.start < lead.length || hasBadValue(candidate, part, fill)) continue
      const url = urlOf(candidate, part, rules)
      if (url) yield { start: shift + candidate.start, end: shift + candidate.end, url: fill(url) }
    }
  }
}

/** Links what `content` has to link. Values are still slots: one can be part of a link, but cannot make or end one. */
export function autolink(
  content: RangedText,
  { options, slots }: Pick<Context, 'options' | 'slots'>,
): RangedText {
  const rules = rulesOf(options)
  if (!rules) return content
  // Inline Markdown has no blocks, so the one text that is searched has the offsets of `content`.
  return addLinks(content, rules, (text) =>
    findBetweenMarks(text, content.ranges, rules, (part) => slots.fillString(part)),
  )
}
