// The app's own marks.

import { readContent } from '../../../text/read-content.js'
import type { RangedText } from '../../../text/ranged-text.js'
import { groupsOf } from '../../../text/replace.js'
import { countUpTo, type TextRange } from '../../../unicode/range.js'
import { findAddresses } from '../../links/find-addresses.js'
import { mayHoldUrl } from '../../links/link-start.js'
import { ABOUT, ask, type Scope } from '../scope.js'
import { fillString, SLOTS } from '../slots.js'
import type { Effect, Mark, OwnMark } from './mark.js'
import type { Scanner } from './scanner.js'
import { STYLES } from './styles.js'

/** Every match of `syntax` in `source`: by position, then longest first. They may overlap. */
export function matchSyntax(source: string, { settings, tally }: Scope): OwnMark[] {
  const marks: OwnMark[] = []
  settings.syntax.forEach(({ pattern }, rule) => {
    for (const match of source.matchAll(pattern)) {
      if (!match[0]) continue
      tally.add(2)
      marks.push({ kind: 'own', rule, match, start: match.index, end: match.index + match[0].length })
    }
  })
  return marks.sort((a, b) => a.start - b.start || b.end - a.end)
}

/** Ranges in order, joined where they overlap. */
class JoinedRanges {
  readonly #starts: number[] = []
  readonly #ends: number[] = []

  constructor(ranges: TextRange[]) {
    for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
      const last = this.#ends.length - 1
      if (start < this.#ends[last]) this.#ends[last] = Math.max(this.#ends[last], end)
      else this.#ends[this.#starts.push(start) - 1] = end
    }
  }

  /** Whether any of the ranges overlaps this one. */
  overlaps(start: number, end: number): boolean {
    return this.#ends[countUpTo(this.#starts, end - 1) - 1] > start
  }

  /** Whether `offset` has one range on both sides. */
  isCutAt(offset: number): boolean {
    return this.#ends[countUpTo(this.#starts, offset - 1) - 1] > offset
  }
}

const OPAQUE_MARKS: readonly Mark['kind'][] = ['code', 'formula', 'image', 'emptyTag']

/** The code, formulas and tags of `marks`, and its inline links and images. */
function sortOut({ source, marks }: Scanner): { opaque: TextRange[]; links: TextRange[] } {
  const opaque: TextRange[] = []
  const links: TextRange[] = []
  const openers = new Map<Effect, Mark>()
  for (const mark of marks) {
    if (OPAQUE_MARKS.includes(mark.kind)) opaque.push(mark)
    if (mark.kind === 'open') openers.set(mark.effect, mark)
    if ('effect' in mark && mark.effect.kind === 'tag') opaque.push(mark)
    if (mark.kind !== 'close') continue
    const { effect } = mark
    const opener = openers.get(effect)!
    const isCode = effect.kind === 'style' && effect.style === STYLES.code
    if (isCode || source[mark.start] === '>') opaque.push({ start: opener.start, end: mark.end })
    else if (!mark.isBracket) opaque.push(opener)
    else if (effect.kind === 'image' || (effect.kind !== 'attributes' && source[mark.start + 1] === '('))
      links.push({ start: opener.start, end: mark.end })
  }
  return { opaque, links }
}

/** The addresses in the source. They keep the app's marks out even where they are not linked. */
function addressesIn({ source, links, scope }: Scanner): TextRange[] {
  if (scope.settings.autolink) return links.inSource().filter((found) => 'prefix' in found)
  return mayHoldUrl(source, []) ? [...findAddresses(source, [])] : []
}

/** Those of `matches` that count, given the other marks that `scan` has found. None overlaps another. */
export function chooseOwnMarks(matches: readonly OwnMark[], scan: Scanner): OwnMark[] {
  const { source } = scan
  const sorted = sortOut(scan)
  const slots = Array.from(source.matchAll(SLOTS), ({ index, 0: slot }) => ({
    start: index,
    end: index + slot.length,
  }))
  const links = new JoinedRanges(sorted.links)
  const indivisible = new JoinedRanges(sorted.opaque.concat(slots))
  const addresses = new JoinedRanges(addressesIn(scan))
  let done = 0
  return matches.filter(({ start, end }) => {
    // A mark may hold code or an address whole, as `{{embed https://…}}` does.
    const cutsIn =
      indivisible.isCutAt(start) || indivisible.isCutAt(end) || addresses.overlaps(start, start + 1)
    if (start < done || cutsIn || links.overlaps(start, end)) return false
    done = end
    return true
  })
}

/** Adds `mark`, unless another, such as an escape, has taken its start. */
export function addOwnMark(scan: Scanner, mark: OwnMark): void {
  const { source, ending, marks } = scan
  if ((marks.at(-1)?.end ?? 0) > mark.start) return
  scan.offset = mark.start
  // The next character may yet make a link of `[1]`.
  if (ending === 'cut' && mark.end === source.length && source.endsWith(']')) scan.holdBack()
  else scan.add(mark)
}

/** What the app makes of `mark`. */
export function buildOwnMark({ rule, match, start, end }: OwnMark, scope: Scope): RangedText {
  const groups = groupsOf(match)
  for (const [key, text] of Object.entries(groups))
    if (text) Object.assign(groups, { [key]: fillString(text, scope) })
  const written = fillString(match[0], scope)
  const built = ask(scope, ABOUT.syntax(rule), written, { start, end, groups })
  return readContent(built, 'syntax')
}
