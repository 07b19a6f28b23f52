// React's elements are read here as the plain data that they are, so that the core needs no React at run time.
import type { ReactElement, ReactNode } from 'react'
import type { Content } from './content.js'
import { isDrawing, isEmbed } from './html.js'
import type { Attribute, InlineNode, RangedText } from './ranged-text.js'

/** The props of an element that say what it holds. */
interface ContentProps {
  readonly children?: Content
  readonly text?: Content
  readonly alt?: unknown
  readonly className?: unknown
  readonly dangerouslySetInnerHTML?: unknown
}

interface ElementData extends ReactElement<ContentProps> {
  readonly ref?: unknown
}

interface LazyData {
  readonly _init: (payload: unknown) => Content
  readonly _payload: unknown
}

/** The key under which a component says how its elements dissolve into the text around them. */
export const DISSOLVE: unique symbol = /* @__PURE__ */ Symbol.for('styled-text.dissolve')

/** A component's content after its props have acted on it, and the element to keep around that, if any. */
export interface Dissolved {
  readonly content: RangedText
  readonly host?: ReactElement
}

/** Given an element's props, its ref among them, and its content, gives what stands in its place. */
export type Dissolve<Props> = (props: Props, content: RangedText) => Dissolved

/** What a React value is to the text. */
export type ReactPart =
  | { readonly kind: 'fragment'; readonly key: string | null; readonly children: Content }
  | {
      readonly kind: 'container'
      readonly key: string | null
      readonly children: Content
      readonly dissolve: (content: RangedText) => Dissolved
    }
  | { readonly kind: 'leaf'; readonly key: string | null; readonly leaf: Omit<InlineNode, 'path'> }

const FRAGMENT: unknown = /* @__PURE__ */ Symbol.for('react.fragment')

// What these put on the page is plain to see from outside: one element, and no text.
const PLAIN_LEAVES: readonly unknown[] = ['br', 'hr', 'img', 'input', 'svg', 'wbr']

/** Whether React made `value`: an element, a portal or a lazy reference. */
export function isReactData(value: object): boolean {
  return '$$typeof' in value
}

/** Whether React, and not we, can render `value`. */
export function isReactValue(value: object): value is Extract<ReactNode, object> {
  return isReactData(value) || 'then' in value
}

function isLazy(value: unknown): value is LazyData {
  return typeof value === 'object' && !!value && '_init' in value && isReactData(value)
}

/** Whether `value` is a React element. */
export function isReactElement(value: unknown): value is ElementData {
  return typeof value === 'object' && !!value && 'props' in value && isReactData(value)
}

function dissolves(type: unknown): type is { readonly [DISSOLVE]: Dissolve<object> } {
  return typeof type === 'object' && !!type && DISSOLVE in type
}

/** Server components send long children as lazy references. Reading one suspends until it is there. */
export function resolveLazy(value: unknown): unknown {
  while (isLazy(value)) value = value._init(value._payload)
  return value
}

/** React looks through one fragment with no key around all the children of an element. */
export function unwrapFragment(children: unknown): unknown {
  return isReactElement(children) && children.type === FRAGMENT && children.key === null
    ? children.props.children
    : children
}

/** The HTML tag of `element`, unless it is a component's. */
export function tagOf({ type }: ReactElement): string | undefined {
  return typeof type === 'string' ? type : undefined
}

/** The HTML tag of the element that a host or a rendered range puts around its text, if that can be seen. */
export function tagAround(attribute: Attribute): string | undefined {
  if (attribute.kind === 'host') return attribute.tag
  return attribute.kind === 'rendered' && typeof attribute.render === 'object'
    ? tagOf(attribute.render)
    : undefined
}

/** Icon fonts draw in an empty `<i>` or `<span>` with a class, and formulas arrive as HTML in one. */
function isIcon({ type, props }: ElementData): boolean {
  return (
    (type === 'i' || type === 'span') &&
    !('children' in props) &&
    !!(props.className ?? props.dangerouslySetInnerHTML)
  )
}

function leafRole(element: ElementData, tag: string | undefined): InlineNode['role'] | undefined {
  if (!tag || isDrawing(tag) || isIcon(element)) return 'icon'
  if (isEmbed(tag)) return 'embed'
  return element.props.dangerouslySetInnerHTML ? 'empty' : undefined
}

/** React 18 keeps the ref beside the props, and React 19 warns if it is read there. */
export function propsWithRef(element: ElementData): object {
  const { props } = element
  return Object.keys(props).includes('ref') || !element.ref ? props : { ...props, ref: element.ref }
}

/** Says what `node` is to the text. */
export function readReactValue(node: Extract<ReactNode, object>): ReactPart {
  if (!isReactElement(node))
    return {
      kind: 'leaf',
      // A portal may have one.
      key: 'key' in node && typeof node.key === 'string' ? node.key : null,
      leaf: { kind: 'node', node, tag: undefined, role: 'icon', isOpaque: true },
    }
  const { type, key, props } = node
  if (type === FRAGMENT) return { kind: 'fragment', key, children: props.children }
  if (dissolves(type)) {
    const dissolve = (content: RangedText): Dissolved => type[DISSOLVE](propsWithRef(node), content)
    return { kind: 'container', key, children: props.text ?? props.children, dissolve }
  }
  const tag = tagOf(node)
  const role = leafRole(node, tag)
  if (role)
    return {
      kind: 'leaf',
      key,
      leaf: { kind: 'node', node, tag, role, isOpaque: !PLAIN_LEAVES.includes(tag) },
    }
  return {
    kind: 'container',
    key,
    children: props.children,
    dissolve: (content) => ({ content, host: node }),
  }
}
