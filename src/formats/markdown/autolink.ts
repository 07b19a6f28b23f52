import type { StateInline } from 'markdown-it'
import type { RangedText } from '../../text/ranged-text.js'
import { addLinks } from '../links/add-links.js'
import { findUrls, mayHoldUrl } from '../links/find-urls.js'
import type { Context } from './context.js'

const urlMarks: WeakMap<StateInline, Set<number>> = new WeakMap()

/** The offsets of each `_` and `~` in the URLs of `source`, less those at the end, which close emphasis. */
function findUrlMarks(source: string): Set<number> {
  const marks = new Set<number>()
  for (const { start, end } of findUrls(source)) {
    let last = end - 1
    while (/[*_~]/.test(source[last])) last--
    for (let offset = start; offset < last; offset++) if (/[_~]/.test(source[offset])) marks.add(offset)
  }
  return marks
}

/** Keeps the underscores of `https://example.com/__init__.py` from becoming emphasis. */
export function urlMarkRule(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  if ((src[pos] !== '_' && src[pos] !== '~') || !(state.env as Context).autolink) return false
  if (!urlMarks.has(state)) urlMarks.set(state, findUrlMarks(src))
  if (!urlMarks.get(state)!.has(pos)) return false
  if (!silent) state.pending += src[pos]
  state.pos++
  return true
}

/** Links what `content` has to link. Values are still slots: one can be part of a URL, but cannot make or end one. */
export function autolink(content: RangedText, context: Context): RangedText {
  if (!context.autolink || !mayHoldUrl(content.text)) return content
  return addLinks(content, (text) =>
    Array.from(findUrls(text), (found) => ({ ...found, url: context.slots.fillString(found.url) })),
  )
}
