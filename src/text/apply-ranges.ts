import { select } from '../select/select.js'
import { readStyle } from '../style/read-style.js'
import { NO_STYLE, type Style } from '../style/style.js'
import { IS_DEVELOPMENT, reject, warn } from '../support/diagnostics.js'
import { exceed, MAX_RANGES, RANGE_LIMIT, withinLimits } from '../support/limits.js'
import type { Subject } from '../select/subject.js'
import { subjectOf } from './boundaries.js'
import { isEqual, isSameElement } from './equal.js'
import { align, sharedLength } from './memo.js'
import type { StyleRange, TextOptions } from './options.js'
import type { Attribute, AttributeRange, RangedText } from './ranged-text.js'
import { isReactElement, resolveLazy } from './react-data.js'
import type { Names, Overhang, RangeId, RenderRange, Role } from './rendering.js'

/** An entry of `ranges`. A document makes one for each text that a passage touches. */
export interface RangeEntry extends StyleRange {
  readonly overhang?: Overhang
}

/** An entry, checked. */
interface ReadEntry {
  readonly given: RangeEntry
  readonly style: Style
  readonly render: RenderRange | undefined
  readonly id: RangeId | undefined
  readonly roles: readonly Role[]
}

/** An entry, and the ranges that it came to. */
interface AppliedEntry {
  readonly read: ReadEntry
  readonly names: Names | undefined
  /** How many ranges its selector picked. */
  readonly count: number
  readonly ranges: readonly AttributeRange[]
}

/** A text with the entries of `ranges` laid over it. */
export interface Applied {
  readonly content: RangedText
  /** All that a selector sees of the text. */
  readonly seen: Pick<Subject, 'text' | 'boundaries'> | undefined
  readonly entries: readonly AppliedEntry[]
}

const NO_ROLES: readonly Role[] = []

function idOf({ id }: StyleRange): RangeId | undefined {
  return typeof id === 'string' || typeof id === 'number' ? id : undefined
}

/** Warns of two `entries` with one id. */
export function checkIds(entries: unknown): void {
  if (!IS_DEVELOPMENT || process.env.NODE_ENV === 'production' || !Array.isArray(entries)) return
  const seen = new Set<string>()
  for (const entry of entries) {
    const id = entry ? idOf(entry) : undefined
    if (id === undefined) continue
    if (seen.has(`${id}`))
      return warn(`two entries of \`ranges\` have the id "${id}". Both are shown, but may swap their state.`)
    seen.add(`${id}`)
  }
}

function readRender(given: unknown, prop: string): RenderRange | undefined {
  const render = resolveLazy(given)
  if (!render) return undefined
  return typeof render === 'function' || isReactElement(render)
    ? (render as RenderRange)
    : reject(`${prop}.render`, 'an element or a function', render)
}

/** The elements that `style` gives. A link has no state but its focus, so only an id makes it worth a name. */
function rolesOf({ link, onClick, custom }: Style, hasId: boolean): readonly Role[] {
  if (!(link && hasId) && !onClick && !custom) return NO_ROLES
  const roles = Object.keys(custom?.values ?? {}).flatMap((name): Role[] =>
    custom?.values[name] ? [`custom ${name}`] : [],
  )
  if (link && hasId) roles.push('link')
  if (onClick) roles.push('button')
  return roles
}

/** Whether `given` has the style of `other`. Equality ignores the order of keys, which counts in CSS and in custom styles. */
function hasStyleOf(other: ReadEntry | undefined, given: RangeEntry): other is ReadEntry {
  return !!other && !other.style.css && !other.style.custom && isEqual(other.given.style, given.style)
}

/** Reads an entry. If its style is that of a `neighbour`, they share it, and so all that is made of it. */
function readEntry(given: RangeEntry, prop: string, neighbour: ReadEntry | undefined): ReadEntry {
  const style = hasStyleOf(neighbour, given) ? neighbour.style : readStyle(given.style, prop)
  const render = readRender(given.render, prop)
  const id = idOf(given)
  const roles = rolesOf(style, id !== undefined)
  const isRendered = render || (id !== undefined && given.style === undefined)
  return { given, style, render, id, roles: isRendered ? ['rendered', ...roles] : roles }
}

/** The names of an entry, given the `counts` of those before it, to which it is added. */
function takeNames({ id, roles }: ReadEntry, counts: Map<Role, number>): Names | undefined {
  if (!roles.length) return undefined
  const names: { [role in Role]?: string } = {}
  for (const role of roles) {
    const count = counts.get(role) ?? 0
    if (id === undefined) counts.set(role, count + 1)
    names[role] = id === undefined ? `#${count}` : `=${id}`
  }
  return names
}

function applyEntry(read: ReadEntry, names: Names | undefined, subject: Subject, prop: string): AppliedEntry {
  const { given, style, render, id, roles } = read
  const { overhang } = given
  const countBefore = subject.count
  const selections = select(subject, given.at, prop)
  if (names) selections.sort((a, b) => a.start - b.start)
  const isNamed = roles.some((role) => role !== 'rendered')
  const unnamed: Attribute = { kind: 'style', style }
  const ranges: AttributeRange[] = []
  selections.forEach((selection, index) => {
    if (names?.rendered) {
      const path = index + names.rendered
      const attribute: Attribute = { kind: 'rendered', render, id, path, ownStyle: style, overhang }
      ranges.push({ start: selection.start, end: selection.end, attribute })
    }
    if (style === NO_STYLE) return
    const attribute: Attribute = isNamed
      ? { kind: 'style', style, path: `${index}`, names, hasId: id !== undefined }
      : unnamed
    for (const { start, end } of selection.parts ?? [selection]) ranges.push({ start, end, attribute })
  })
  return { read, names, count: subject.count - countBefore, ranges }
}

/** Other properties are the app's own, and may be large. */
function isSameEntry({ read: { given } }: AppliedEntry, entry: RangeEntry): boolean {
  return (
    given === entry ||
    (given.id === entry.id &&
      isEqual(given.at, entry.at) &&
      isEqual(given.style, entry.style) &&
      isEqual(given.overhang, entry.overhang) &&
      (given.render === entry.render || isSameElement(given.render, entry.render)))
  )
}

/** The offset up to which `subject` has the graphemes that were `seen`. It is infinite if nothing has changed. */
function settledLength(seen: Applied['seen'], subject: Subject): number {
  if (!seen || !isEqual(seen.boundaries, subject.boundaries)) return 0
  if (seen.text === subject.text) return Infinity
  // Whether a grapheme ends depends on the next code point, which may take two units.
  return subject.snap(Math.max(sharedLength(seen.text, subject.text) - 2, 0))
}

/** Whether `at` picks what it did, in a text that is as it was up to `settled`. Only offsets look no further. */
function isSettled({ at }: RangeEntry, { ranges: [range] }: AppliedEntry, settled: number): boolean {
  if (settled === Infinity) return true
  const isOffsets = typeof at === 'object' && at && 'start' in at && !('search' in at || 'mask' in at)
  return !!isOffsets && !at.unit && range?.start === at.start && range.end === at.end && at.end < settled
}

function listEntries(given: NonNullable<Exclude<TextOptions['ranges'], false>>, prop: string): RangeEntry[] {
  if (!Array.isArray(given satisfies unknown)) reject(prop, 'an array of { at, style }', given)
  return given.filter((entry): entry is RangeEntry => {
    if (entry && (typeof entry !== 'object' || !('at' in entry)))
      reject(prop, 'an array of { at, style }, with `at` in every entry', entry)
    return !!entry
  })
}

/** Lays the `given` entries over `content`. One that is as in `last` keeps its ranges. `prop` names them in errors. */
export function applyRanges(
  content: RangedText,
  given: TextOptions['ranges'],
  prop: string,
  last?: Applied,
): Applied {
  const applied =
    given &&
    withinLimits((): Applied => {
      const listed = listEntries(given, prop)
      const subject = subjectOf(content)
      const seen = { text: subject.text, boundaries: subject.boundaries }
      const settled = settledLength(last?.seen, subject)
      const known = last?.entries ?? []
      const pairs = align(known, listed, isSameEntry)
      const counts = new Map<Role, number>()
      const ranges = content.ranges.slice()
      let previous: ReadEntry | undefined
      const entries = listed.map((entry, index): AppliedEntry => {
        const before = pairs[index] < 0 ? undefined : known[pairs[index]]
        // An edit moves all the entries after it, and leaves their styles.
        const forerunner = before ? undefined : known.at(index)?.read
        const read =
          before?.read ?? readEntry(entry, prop, hasStyleOf(forerunner, entry) ? forerunner : previous)
        previous = read
        const names = before && read.id !== undefined ? before.names : takeNames(read, counts)
        const isKept = before && isSettled(entry, before, settled) && isEqual(before.names, names)
        if (isKept && (subject.count += before.count) > MAX_RANGES) exceed(RANGE_LIMIT)
        const own = isKept ? before : applyEntry(read, names, subject, prop)
        for (const range of own.ranges) ranges.push(range)
        return own
      })
      return { content: { text: content.text, ranges }, seen, entries }
    })
  return applied || { content, seen: undefined, entries: [] }
}
