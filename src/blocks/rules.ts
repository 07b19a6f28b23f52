import { splitPassages } from '../select/select.js'
import type { PassageSelector, Selector } from '../select/selector.js'
import type { RangeEntry } from '../text/apply-ranges.js'
import type { Content, Replacement } from '../text/content.js'
import type { StyleRange } from '../text/options.js'
import { builderOf } from '../text/replace.js'
import type { ForBlock } from './block.js'
import type { TextPart } from './outline.js'
import type { Passage } from './passages.js'

/** An entry of `ranges` or of `replacements`. */
interface AnyRule {
  readonly at: Selector
}

/** The rules that a rule for `passage` comes to, each with the text that it is for. */
export type PlaceRule<Rule> = (rule: Rule, passage: Passage) => (readonly [TextPart, Rule])[]

/** What sets `ranges` and `replacements` apart. */
export interface RuleKind<Rule, Given> {
  readonly prop: string
  /** What a user may pass for one text, as an array. */
  readonly toArray: (given: Given) => readonly (Rule | Skipped)[]
  readonly place: PlaceRule<Rule>
  /** Warns of what is wrong with a list of rules as a whole. */
  readonly check?: (rules: readonly unknown[]) => void
}

/** An entry that is passed over. */
export type Skipped = false | 0 | '' | null | undefined

/** An entry, and where it stood in the user's array. */
interface Ordered<Value> {
  readonly order: number
  readonly value: Value
}

/** A rule for each text that the passage touches. */
function placeInEach(rule: Replacement, { ranges }: Passage): (readonly [TextPart, Replacement])[] {
  return ranges.map(({ part, start, end }) => [part, { ...rule, at: { start, end } }])
}

/** An entry for each text that the passage touches. One that may be an element knows how far the passage goes on. */
export function placeRange(
  { style, render, id }: StyleRange,
  { ranges }: Passage,
): (readonly [TextPart, StyleRange])[] {
  const length = ranges.reduce((sum, { start, end }) => sum + end - start, 0)
  let done = 0
  return ranges.map(({ part, start, end }): [TextPart, RangeEntry] => {
    const before = done
    done += end - start
    const overhang = render || id != null ? { before, after: length - done } : undefined
    return [part, { at: { start, end }, style, render, id, overhang }]
  })
}

/** A `build` goes to each text that the passage touches, and an `after` to the one where it ends. */
export function placeReplacement(rule: Replacement, passage: Passage): (readonly [TextPart, Replacement])[] {
  const builder = builderOf(rule)
  if (!passage.ending) return rule.after ? [] : placeInEach(rule, passage)
  const { part, start, end } = passage.ending
  // A `build` at a position goes on to `replace`, which warns of it.
  if (!rule.after)
    return placeInEach(rule, start === end ? { ...passage, ranges: [passage.ending] } : passage)
  const after: typeof builder = passage.ranges.length
    ? builder
    : (_, details): Content => builder('', { ...details, start: details.end })
  return [[part, { at: { start, end }, after }]]
}

/** The entries of `ranges` or `replacements` for a document, with each passage turned into offsets in its texts. */
export class Rules<Rule extends AnyRule, Given> {
  readonly #kind: RuleKind<Rule, Given>
  readonly #find: (selector: PassageSelector, prop: string) => Passage
  readonly #forAll: Ordered<Rule | ForBlock<Given>>[] = []
  /** The rules that passages came to. */
  readonly placed: Map<TextPart, Ordered<Rule>[]> = new Map()
  /** A function has returned a passage, so what it says of one text depends on the others. */
  hasHiddenPassages: boolean = false

  constructor(
    given: Given | ForBlock<Given> | readonly (Rule | ForBlock<Given> | Skipped)[],
    kind: RuleKind<Rule, Given>,
    find: (selector: PassageSelector, prop: string) => Passage,
  ) {
    this.#kind = kind
    this.#find = find
    const entries: readonly (Rule | ForBlock<Given> | Skipped)[] =
      typeof given === 'function' ? [given as ForBlock<Given>] : kind.toArray(given as Given)
    kind.check?.(entries)
    entries.forEach((entry, order) => {
      if (!entry) return
      const { rest, placed } = typeof entry === 'function' ? { rest: entry, placed: [] } : this.#split(entry)
      if (rest) this.#forAll.push({ order, value: rest })
      for (const [part, value] of placed) {
        const own = this.placed.get(part) ?? []
        own.push({ order, value })
        this.placed.set(part, own)
      }
    })
  }

  /** What the passages of `rule` come to, and the rule for its other selectors. */
  #split(rule: Rule): { rest: Rule | undefined; placed: (readonly [TextPart, Rule])[] } {
    const { passages, rest } = splitPassages(rule.at)
    if (!passages.length) return { rest: rule, placed: [] }
    const { place, prop } = this.#kind
    return {
      rest: rest ? { ...rule, at: rest } : undefined,
      placed: passages.flatMap((selector) => place(rule, this.#find(selector, prop))),
    }
  }

  /** The entries that concern a text, in order. No function is called. */
  entriesFor(part: TextPart): (Rule | ForBlock<Given>)[] {
    const own = this.placed.get(part)
    const entries = own ? this.#forAll.concat(own).sort((a, b) => a.order - b.order) : this.#forAll
    return entries.map(({ value }) => value)
  }

  /** The rules for a text, if there are any. */
  rulesFor(part: TextPart): Rule[] | undefined {
    if (!this.#forAll.length && !this.placed.has(part)) return undefined
    const rules: Rule[] = []
    for (const entry of this.entriesFor(part)) {
      if (typeof entry !== 'function') rules.push(entry)
      else {
        const returned = this.#kind.toArray(entry(part.block, part.path))
        this.#kind.check?.(returned)
        for (const rule of returned) if (rule) this.#addReturned(rule, part, rules)
      }
    }
    return rules.length ? rules : undefined
  }

  /** Adds what a function's `rule` says of `part` to `rules`. */
  #addReturned(rule: Rule, part: TextPart, rules: Rule[]): void {
    const { rest, placed } = this.#split(rule)
    if (rest !== rule) this.hasHiddenPassages = true
    if (rest) rules.push(rest)
    for (const [owner, own] of placed) if (owner === part) rules.push(own)
  }
}
