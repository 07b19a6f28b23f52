import { toAttributedText } from '../attributed/attributed-text.js'
import { isEqual } from '../text/equal.js'
import { recall, type Remembered } from '../text/memo.js'
import { splitPassages } from '../select/select.js'
import type { PassageSelector, Selector } from '../select/selector.js'
import { reject } from '../support/diagnostics.js'
import { withinLimits } from '../support/limits.js'
import { applyRanges, checkIds } from '../text/apply-ranges.js'
import type { Replacement } from '../text/content.js'
import type { HighlightOptions, RunOptions, StyleRange, TextOptions } from '../text/options.js'
import { OBJECT_CHARACTER, type RangedText } from '../text/ranged-text.js'
import { replace, type Replaced, toRules } from '../text/replace.js'
import type { TextRange } from '../unicode/range.js'
import { joinTexts, ownContent, type PartRange } from './joined-text.js'
import type { Part, TextPart } from './outline.js'
import { type FindSource, NO_PASSAGE, type Passage, QuoteFinder, sourceFinder } from './passages.js'
import type { BlockOptions } from './per-block.js'
import { placeRange, placeReplacement, type RuleKind, Rules } from './rules.js'
import { isSameContent } from './same-content.js'
import type { SourceMap } from './source-map.js'

/** The options of a document that say which characters something applies to. */
export interface PlanOptions extends BlockOptions, Pick<HighlightOptions, 'highlight'> {}

/** What the passages of `highlight` come to in one text. */
interface Marked {
  readonly passages: TextRange[]
  /** The text's first match is the last one of the texts before it. */
  continuesMatch: boolean
  /** That match has a mark in one of those texts. An image or a formula alone gets none. */
  followsMark: boolean
}

/** The options of one text. None of its selectors reaches beyond it. */
export interface PlannedText
  extends Pick<RunOptions, 'text' | 'ranges' | 'replacements' | 'highlight'>, Partial<Marked> {}

/** What one plan has worked out that may hold for the next, which reads it and never changes it. */
interface PlanMemo {
  /** For the texts as they are given, and as they are shown after their replacements. */
  readonly finders: { own?: QuoteFinder; shown?: QuoteFinder }
  /** The texts that had to be composed ahead of the pipeline, by their paths. */
  readonly composed: Map<string, Remembered<Replaced>>
  /** All that passages do to each top-level block, by its index. */
  readonly passages: Map<number, unknown[]>
}

const RANGES: RuleKind<StyleRange, TextOptions['ranges']> = {
  prop: 'ranges',
  toArray: (given) =>
    !given || Array.isArray(given satisfies unknown)
      ? given || []
      : reject('ranges', 'an array of { at, style }', given),
  place: placeRange,
  check: checkIds,
}

const REPLACEMENTS: RuleKind<Replacement, TextOptions['replacements']> = {
  prop: 'replacements',
  toArray: (given) => (given ? toRules(given) : []),
  place: placeReplacement,
}

// Apart from `Plan`, whose closures hold the last plan: each would keep all earlier ones alive.
function unreplaced(content: RangedText): Replaced {
  return { content, carry: (range) => range }
}

/** What the options of a document mean for each of its texts, in one render. Passages become offsets here. */
export class Plan {
  readonly #parts: readonly Part[]
  readonly #sourceMap: SourceMap | undefined
  readonly #memo: PlanMemo = { finders: {}, composed: new Map(), passages: new Map() }
  readonly #last: PlanMemo | undefined
  /** A function of the last plan returned a passage, so nothing that it said of a text is known to hold. */
  readonly #isStale: boolean
  readonly #ranges: Rules<StyleRange, TextOptions['ranges']>
  readonly #replacements: Rules<Replacement, TextOptions['replacements']>
  /** What `highlight` has besides passages. */
  readonly #highlight: Selector
  readonly #composed: Map<TextPart, Replaced> = new Map()
  readonly #marked: Map<TextPart, Marked> = new Map()
  #findSource: FindSource | undefined

  /** `last` is the plan of the render that is on the page. */
  constructor(parts: readonly Part[], options: PlanOptions, sourceMap?: SourceMap, last?: Plan) {
    this.#parts = parts
    this.#sourceMap = sourceMap
    this.#last = last && last.#memo
    this.#isStale = !!last && (last.#ranges.hasHiddenPassages || last.#replacements.hasHiddenPassages)
    const find = (selector: PassageSelector, prop: string): Passage => this.#find(selector, prop, 'own')
    this.#ranges = new Rules(options.ranges, RANGES, find)
    this.#replacements = new Rules(options.replacements, REPLACEMENTS, find)
    for (const part of this.#replacements.placed.keys()) this.#compose(part)

    const { passages, rest } = splitPassages(options.highlight)
    this.#highlight = passages.length ? rest : options.highlight
    for (const selector of passages)
      this.#mark(this.#findShown(selector, !!options.replacements), passages.length === 1 && !rest)

    for (const byText of [this.#ranges.placed, this.#replacements.placed, this.#marked]) {
      for (const [{ path }, effect] of byText) {
        const effects = this.#memo.passages.get(path[0]) ?? []
        effects.push(path, effect)
        this.#memo.passages.set(path[0], effects)
      }
    }
  }

  /** The options of one text. */
  optionsFor(part: TextPart): PlannedText {
    const composed = this.#composed.get(part)
    const marked = this.#marked.get(part)
    return {
      text: composed ? toAttributedText(composed.content) : part.block.text,
      ranges: composed ? undefined : this.#ranges.rulesFor(part),
      replacements: composed ? undefined : this.#replacements.rulesFor(part),
      highlight: marked ? [this.#highlight, marked.passages] : this.#highlight,
      passages: marked?.passages,
      continuesMatch: marked?.continuesMatch,
      followsMark: marked?.followsMark,
    }
  }

  /** Whether passages do to the top-level block at `index` what they did in the last plan. */
  isUnchanged(index: number): boolean {
    return !this.#isStale && isEqual(this.#memo.passages.get(index), this.#last?.passages.get(index))
  }

  /** The index of the first top-level block that is not `isUnchanged`, or Infinity. */
  firstChange(): number {
    const touched = [...this.#memo.passages.keys(), ...(this.#last?.passages.keys() ?? [])]
    const first = (lowest: number, index: number): number =>
      index < lowest && !this.isUnchanged(index) ? index : lowest
    return this.#isStale ? 0 : touched.reduce(first, Infinity)
  }

  #find(selector: PassageSelector, prop: string, texts: keyof PlanMemo['finders']): Passage {
    if (!('quote' in selector))
      return (this.#findSource ??= sourceFinder(this.#parts, this.#sourceMap))(selector, prop)
    // With no quote yet, the document is not even read.
    if (selector.quote == null) return NO_PASSAGE
    const finder = (this.#memo.finders[texts] ??= new QuoteFinder(
      joinTexts(
        this.#parts,
        texts === 'own' ? ownContent : (part): RangedText => this.#compose(part).content,
      ),
      this.#last?.finders[texts],
    ))
    return finder.find(selector, prop)
  }

  /** A passage of `highlight`, which counts in the texts as they are shown. */
  #findShown(selector: PassageSelector, hasReplacements: boolean): readonly PartRange[] {
    const { ranges } = this.#find(selector, 'highlight', hasReplacements ? 'shown' : 'own')
    if (!hasReplacements || 'quote' in selector) return ranges
    return ranges
      .map((range) => ({ ...this.#compose(range.part).carry(range), part: range.part }))
      .filter(({ start, end }) => start < end)
  }

  /** `isAlone` says that the passage is all of `highlight`. */
  #mark(ranges: readonly PartRange[], isAlone: boolean): void {
    const firstMarked = ranges.findIndex(({ part, start, end }) => {
      const { text } = this.#composed.get(part)?.content ?? ownContent(part)
      return !!text.slice(start, end).replaceAll(OBJECT_CHARACTER, '')
    })
    ranges.forEach(({ part, start, end }, index) => {
      const marked = this.#marked.get(part) ?? { passages: [], continuesMatch: false, followsMark: false }
      marked.passages.push({ start, end })
      // A note is shown far from its source. Matches are numbered in reading order, so one cannot go on past another.
      marked.continuesMatch ||=
        index > 0 && (isAlone || this.#isInNotes(ranges[index - 1].part) || !this.#isInNotes(part))
      marked.followsMark ||= marked.continuesMatch && index > firstMarked
      this.#marked.set(part, marked)
    })
  }

  #isInNotes({ path }: TextPart): boolean {
    return this.#parts[path[0]].block.type === 'footnotes'
  }

  /** A text after its ranges and replacements. */
  #compose(part: TextPart): Replaced {
    const known = this.#composed.get(part)
    if (known) return known
    const key = part.path.join()
    const last = this.#last?.composed.get(key)
    const inputs = [part.block, this.#ranges.entriesFor(part), this.#replacements.entriesFor(part)]
    const remembered = recall(this.#isStale ? undefined : last, inputs, (): Replaced => {
      const styled = applyRanges(ownContent(part), this.#ranges.rulesFor(part), 'ranges').content
      const rules = this.#replacements.rulesFor(part)
      const made = (rules && withinLimits(() => replace(styled, rules))) ?? unreplaced(styled)
      // A builder that is written inline is new at each render, and so are the elements that it makes.
      return last && isSameContent(last.result.content, made.content)
        ? { ...made, content: last.result.content }
        : made
    })
    this.#memo.composed.set(key, remembered)
    this.#composed.set(part, remembered.result)
    return remembered.result
  }
}
