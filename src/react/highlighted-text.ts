import {
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  forwardRef,
  memo,
  type NamedExoticComponent,
  type ReactElement,
  type RefAttributes,
  useMemo,
} from 'react'
import { jsx } from 'react/jsx-runtime'
import { recall, type Remembered } from '../text/memo.js'
import { basicMatchesIn } from '../select/basic-matches.js'
import { isQuickSearch } from '../select/quick-search.js'
import type { OffsetSelector, SearchSelector } from '../select/selector.js'
import { checkActiveIndex } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import { arePropsEqual, nativeProps } from './own-props.js'
import { type Piece, plainPieces, renderPlain } from './render-plain.js'

/** The selectors that `<HighlightedText>` takes. */
export type BasicSelector =
  | string
  | RegExp
  | OffsetSelector
  | SearchSelector
  | readonly BasicSelector[]
  | false
  | null
  | undefined

/** The props of `<HighlightedText>`. Those that are not its own go to the root `<span>`. */
export interface HighlightedTextProps extends Omit<ComponentPropsWithoutRef<'span'>, 'children'> {
  /** The text. It takes the place of `children`. */
  readonly text?: string | null | undefined
  /** The text, when there is no `text`. */
  readonly children?: string | null | undefined
  /** What to mark. A bare string is a forgiving search. */
  readonly highlight?: BasicSelector
  /** The index of the current match, which is black on orange. */
  readonly activeIndex?: number | null | undefined
}

const OWN_PROPS: ReadonlySet<string> = /* @__PURE__ */ new Set<keyof HighlightedTextProps>([
  'text',
  'children',
  'highlight',
  'activeIndex',
])

/** The marks and what lies between them, unless nothing matches. */
type Pieces = readonly Piece[] | undefined

function findPieces(text: string, highlight: BasicSelector): Pieces {
  const matches = basicMatchesIn(text, highlight, 'highlight')
  return matches.length ? plainPieces(text, matches, 0) : undefined
}

/** A `findPieces` that remembers its last result by content, so a render that React throws away cannot change the next. */
function createFinder(): typeof findPieces {
  let last: Remembered<Pieces> | undefined
  return (text, highlight) =>
    isQuickSearch(text, highlight)
      ? findPieces(text, highlight)
      : (last = recall(last, [highlight, text], () => findPieces(text, highlight))).result
}

function HighlightedTextRoot(props: HighlightedTextProps, ref: ForwardedRef<HTMLSpanElement>): ReactElement {
  const text = props.text ?? props.children ?? ''
  if (typeof text !== 'string') reject(props.text == null ? 'children' : 'text', 'a string', text)
  checkActiveIndex(props.activeIndex)
  const pieces = useMemo(() => createFinder(), [])(text, props.highlight)
  const native = nativeProps(props, OWN_PROPS)
  // oxlint-disable-next-line react/refs -- it is passed on, not read
  if (ref) native.ref = ref
  native.children = pieces ? renderPlain(pieces, props.activeIndex) : text || undefined
  return jsx('span', native)
}

/** A string with its matches marked as `<StyledText>` marks them, in a far smaller bundle. It takes no styles. */
export const HighlightedText: NamedExoticComponent<HighlightedTextProps & RefAttributes<HTMLSpanElement>> =
  /* @__PURE__ */ Object.assign(
    /* @__PURE__ */ memo(/* @__PURE__ */ forwardRef(HighlightedTextRoot), (last, next) =>
      arePropsEqual(last, next, OWN_PROPS),
    ),
    { displayName: 'HighlightedText' },
  )
