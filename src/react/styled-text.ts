import {
  type ComponentPropsWithRef,
  type ElementType,
  type ForwardedRef,
  forwardRef,
  memo,
  type ReactElement,
} from 'react'
import { jsx } from 'react/jsx-runtime'
import type { RunOptions } from '../text/content.js'
import { isEqual } from '../runs/equal.js'
import { type Expand, textComponents } from '../text/read-content.js'
import { markMatches } from '../text/mark-matches.js'
import { withBase } from '../text/ranged-text.js'
import { searchStages } from '../runs/pipeline.js'
import type { RenderOptions } from './render-options.js'
import { renderText } from './render-text.js'
import { usePipelineMemo } from './use-pipeline-memo.js'

/** The props that `<StyledText>` reads itself. */
export interface StyledTextOwnProps<As extends ElementType> extends RunOptions, RenderOptions {
  /** The root element; `span` by default. */
  readonly as?: As
}

/** The props of `<StyledText>`. Those that are not its own go to the root element. */
export type StyledTextProps<As extends ElementType = 'span'> = StyledTextOwnProps<As> &
  Omit<ComponentPropsWithRef<As>, keyof StyledTextOwnProps<As>>

type AnyProps = StyledTextOwnProps<ElementType>

const OWN_PROPS: Set<string> = new Set<keyof AnyProps>([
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

function nativeProps(props: AnyProps, ref: unknown): Record<string, unknown> {
  const native: Record<string, unknown> = ref ? { ref } : {}
  for (const name in props) if (!OWN_PROPS.has(name)) native[name] = props[name as keyof AnyProps]
  return native
}

/** A nested `<StyledText>` becomes part of the outer text, and keeps an element only if it has use for one. */
const expandNested: Expand = (element: ReactElement<AnyProps> & { ref?: unknown }, budget) => {
  const { props, key } = element
  const { piece, matches } = searchStages({}, props, budget)
  let inner = markMatches(piece, matches, props)
  if (props.onLinkClick) inner = withBase(inner, { $onLinkClick: props.onLinkClick })
  if (props.components) inner = withBase(inner, { $components: props.components })
  // React 18 keeps the ref beside the props, and React 19 warns if it is read there.
  const native = nativeProps(props, Object.keys(props).includes('ref') ? null : element.ref)
  return [
    inner,
    props.as || Object.keys(native).length ? jsx(props.as ?? 'span', native, key ?? undefined) : undefined,
  ]
}

function StyledTextRoot(props: AnyProps, ref: ForwardedRef<Element>): ReactElement {
  const cell = usePipelineMemo()
  const budget = { depth: 0 }
  const { children, style } = renderText(cell, searchStages(cell, props, budget), props, 0, budget)
  // oxlint-disable-next-line react/refs -- it is passed on, not read
  const root = nativeProps(props, ref)
  if (style) root.style = style
  root.children = children
  return jsx(props.as ?? 'span', root)
}

/** Text with styled, linked, replaced and highlighted parts, in one root element. */
export const StyledText = memo(forwardRef(StyledTextRoot), isEqual) as <As extends ElementType = 'span'>(
  props: StyledTextProps<As>,
) => ReactElement

textComponents.set(StyledText, expandNested)
