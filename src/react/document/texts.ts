import type { BlockPath } from '../../blocks/block.js'
import type { TextPart } from '../../blocks/outline.js'
import type { Plan } from '../../blocks/plan.js'
import { searchText } from '../../runs/pipeline.js'
import { SEMANTIC_KEYS } from '../../style/style.js'
import type { InlineComponents } from '../../text/options.js'
import type { TagDefinitions } from '../../text/read-tags.js'
import type { RootProps } from '../render-runs.js'
import { type RenderedText, renderText } from '../render-text.js'
import type { Footnotes } from './footnotes.js'
import type { BlockComponents, DocumentOptions } from './options.js'

/** The props of the element that a block's text goes in. */
export type TextProps = Pick<RootProps, keyof RootProps> & {
  /** The text's path below its top-level block. That block's index is left out, so that it can move unchanged. */
  readonly 'data-st-path': string
}

/** Those of `components` that concern a text, if any do. */
function inlineComponents(components: BlockComponents | undefined): InlineComponents | undefined {
  if (!components) return undefined
  const names = ['a', 'mark', 'img', 'Formula', ...SEMANTIC_KEYS.map(([tag]) => tag)] as const
  const given = names.filter((name) => components[name])
  return given.length ? Object.fromEntries(given.map((name) => [name, components[name]])) : undefined
}

function pathBelowTop(path: BlockPath): string {
  let joined = ''
  for (let index = 1; index < path.length; index++) joined += index > 1 ? `.${path[index]}` : path[index]
  return joined
}

/** The props of the element for the text at `path`. */
export function textPropsOf({ props }: RenderedText, path: BlockPath, hasFullPaths: boolean): TextProps {
  const written = hasFullPaths ? `/${path.join('.')}` : pathBelowTop(path)
  const hasOnlyChildren = !props.style && props['data-st-offsets'] === undefined
  return hasOnlyChildren
    ? { 'data-st-path': written, children: props.children }
    : { 'data-st-path': written, ...props }
}

/** The texts of a document, as one render meets them in reading order. It numbers the matches through them. */
export class Texts {
  readonly #options: DocumentOptions
  readonly #components: InlineComponents | undefined
  readonly #tags: TagDefinitions
  readonly #plan: Plan
  readonly #footnotes: Footnotes
  /** How many matches the texts so far have. */
  matchCount: number = 0
  /** How many of the texts so far have a mark. */
  markedCount: number = 0
  /** How many of the texts so far show the current match, or a part of it. */
  currentCount: number = 0

  constructor(options: DocumentOptions, tags: TagDefinitions, plan: Plan, footnotes: Footnotes) {
    this.#options = options
    this.#components = inlineComponents(options.components)
    this.#tags = tags
    this.#plan = plan
    this.#footnotes = footnotes
  }

  /** What tells the current match from any other. */
  get currentMatch(): readonly unknown[] {
    return [this.#options.highlight, this.#options.activeIndex]
  }

  /** Renders the next text. What is as in `last` keeps its elements. */
  render(part: TextPart, last: RenderedText | undefined, isRightToLeft: boolean): RenderedText {
    const { textStyle, linkSchemes, highlightStyle, activeIndex, activeStyle, onLinkClick, unstyled } =
      this.#options
    const { text, ranges, replacements, highlight, continuesMatch, followsMark } = this.#plan.optionsFor(part)
    const searched = searchText(
      { text, ranges, replacements, textStyle, linkSchemes, highlight },
      last?.searched,
    )

    const { length } = searched.matches
    const firstMatch = continuesMatch && length ? this.matchCount - 1 : this.matchCount
    this.matchCount = firstMatch + length
    const hasCurrent = activeIndex != null && activeIndex >= firstMatch && activeIndex < this.matchCount
    if (length) this.markedCount++
    if (hasCurrent) this.currentCount++

    const noteLinks = this.#footnotes.linksIn(searched.shown)
    if (noteLinks) this.#footnotes.refer(Object.keys(noteLinks).map(Number))

    return renderText(
      searched,
      {
        textStyle,
        highlightStyle,
        activeStyle,
        // A text sees only the numbers that concern it, so it is left alone when the others change.
        activeIndex: hasCurrent ? activeIndex - firstMatch : null,
        firstMatch: length && firstMatch,
        continuesCurrent: !!followsMark && activeIndex === firstMatch,
        onLinkClick,
        components: this.#components,
        tags: this.#tags,
        noteLinks,
        isUnstyled: unstyled,
        isRightToLeft,
        // Recolouring takes a `style`, and does not reach the classes of tokens.
        markGuard: unstyled || part.block.type === 'code' ? 'split' : 'recolor',
      },
      last,
    )
  }
}
