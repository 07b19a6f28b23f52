import {
  type ComponentPropsWithRef,
  type ElementType,
  type ForwardedRef,
  forwardRef,
  memo,
  type ReactElement,
} from 'react'
import { jsx } from 'react/jsx-runtime'
import { bareText, searchText } from '../runs/pipeline.js'
import { matchesIn } from '../select/matches.js'
import { isQuickSearch } from '../select/quick-search.js'
import { asOneCall } from '../support/limits.js'
import { checkIds } from '../text/apply-ranges.js'
import { boundariesOf } from '../text/boundaries.js'
import { compose } from '../text/compose.js'
import { takesRawText } from '../text/html.js'
import { markMatches } from '../text/mark-matches.js'
import type { RenderOptions, RunOptions } from '../text/options.js'
import { type RangedText, withBase } from '../text/ranged-text.js'
import { DISSOLVE, type Dissolved } from '../text/react-data.js'
import { TextBuilder } from '../text/text-builder.js'
import { arePropsEqual, nativeProps } from './own-props.js'
import { renderText, type RenderedText } from './render-text.js'
import { useCommitted } from './use-committed.js'

/** The props that `<StyledText>` reads itself. */
export interface StyledTextOwnProps<As extends ElementType> extends RunOptions, RenderOptions {
  /** The root element; `span` by default. */
  readonly as?: As
}

/** The props of `<StyledText>`. Those that are not its own go to the root element. */
export type StyledTextProps<As extends ElementType = 'span'> = StyledTextOwnProps<As> &
  Omit<ComponentPropsWithRef<As>, keyof StyledTextOwnProps<As>>

type AnyProps = StyledTextOwnProps<ElementType>

const OWN_PROPS: Set<string> = /* @__PURE__ */ new Set<keyof AnyProps>([
  'text',
  'children',
  'textStyle',
  'ranges',
  'replacements',
  'linkSchemes',
  'highlight',
  'highlightStyle',
  'activeIndex',
  'activeStyle',
  'onLinkClick',
  'components',
  'as',
])

/** A nested `<StyledText>` becomes part of the outer text, and keeps an element only if it has use for one. */
function dissolve(props: AnyProps, given: RangedText): Dissolved {
  const { as, highlight, onLinkClick, components } = props
  checkIds(props.ranges)
  const { shown } = compose(given, props)
  let content = markMatches(shown, matchesIn(shown.text, boundariesOf(shown), highlight, 'highlight'), props)
  if (onLinkClick) content = withBase(content, { kind: 'settings', settings: { onLinkClick } })
  if (components) content = withBase(content, { kind: 'settings', settings: { components } })
  const native = nativeProps(props, OWN_PROPS)
  // An element that takes raw text is rendered as it is, so it has to hold that text already.
  if (typeof as === 'string' && takesRawText(as)) native.children = shown.text
  if (!as && !Object.keys(native).length) return { content }
  // Its ranges share the element with those of the outer text, and must not be taken for them.
  const builder = new TextBuilder()
  builder.append(content, 'inner/')
  return { content: builder.finish(), host: jsx(as ?? 'span', native) }
}

/** Whether this is a short, bare text under a search. It costs less to render again than to remember. */
function isListRow(props: AnyProps): boolean {
  const text = bareText(props)
  return (
    text !== undefined &&
    isQuickSearch(text, props.highlight) &&
    !props.highlightStyle &&
    !props.activeStyle &&
    !props.components
  )
}

function StyledTextRoot(props: AnyProps, ref: ForwardedRef<Element>): ReactElement {
  checkIds(props.ranges)
  const rendered = useCommitted<RenderedText>(
    (last) => asOneCall(() => renderText(searchText(props, last?.searched), props, last)),
    !isListRow(props),
  ).props
  const native = nativeProps(props, OWN_PROPS)
  // oxlint-disable-next-line react/refs -- it is passed on, not read
  if (ref) native.ref = ref
  native.children = rendered.children
  if (rendered.style) native.style = rendered.style
  if (rendered['data-st-offsets'] !== undefined) native['data-st-offsets'] = ''
  return jsx(props.as ?? 'span', native)
}

/** Text with styled, linked, replaced and highlighted parts, in one root element. */
export const StyledText = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ memo(/* @__PURE__ */ forwardRef(StyledTextRoot), (last, next) =>
    arePropsEqual(last, next, OWN_PROPS),
  ),
  {
    displayName: 'StyledText',
    [DISSOLVE]: dissolve,
  },
) as <As extends ElementType = 'span'>(props: StyledTextProps<As>) => ReactElement
