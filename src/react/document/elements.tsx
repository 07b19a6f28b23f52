// The markup of each block, given that of what it holds. Props are joined with `Object.assign` where every block
// passes: V8 takes several times as long over a spread that is not alone in its object.
import { type CSSProperties, Fragment, type ReactElement, type ReactNode, type RefCallback } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { AlertKind, Align, BlockOf } from '../../blocks/block.js'
import type { Direction } from '../../blocks/direction.js'
import { plainText } from '../../blocks/plain-text.js'
import { reject } from '../../support/diagnostics.js'
import type { Content } from '../../text/content.js'
import { readContent } from '../../text/read-content.js'
import { IS_SERVER_COMPONENT } from '../use-committed.js'
import { alertLook, type BlockLook, dress, LOOKS } from './looks.js'
import type { BlockComponents, BlockTag, CodeBlockProps } from './options.js'
import type { TextProps } from './texts.js'

const HEADINGS: readonly BlockTag[] = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

/** What an element takes from the document and from its place there. */
export interface ElementOptions {
  readonly components: BlockComponents
  readonly isUnstyled: boolean
  readonly key?: number
  /** Only a top-level block has one. */
  readonly dir?: Direction
}

/** A task's checkbox, as plain data so that it can be compared. */
export interface Task {
  readonly checked: boolean
  readonly name: string
  /** It hangs where the item's bullet would. */
  readonly isHanging: boolean
}

/** How the first paragraph of an item differs from others. */
export interface ItemStart {
  /** It is the item's only one, so it needs no `<p>`. */
  readonly isBare: boolean
  readonly task: Task | undefined
}

interface Props {
  readonly style?: CSSProperties
  readonly [name: string]: unknown
}

/** The options of an element inside a block's outermost one. */
function inside({ components, isUnstyled }: ElementOptions, key?: number): ElementOptions {
  return { components, isUnstyled, key }
}

/** The element for `tag`, or for the user's component in its place, which gets no `style` of the `look`. */
export function element(
  tag: BlockTag | 'code',
  props: Props,
  options: ElementOptions,
  look?: BlockLook,
): ReactElement {
  const { components, isUnstyled, key, dir } = options
  const component = components[tag] || undefined
  const dressed = component && !isUnstyled ? undefined : dress(look, isUnstyled)
  if (!dressed && !dir) return jsx(component ?? tag, props, key)
  const all: Record<string, unknown> = Object.assign({}, props, dressed, dir && { dir })
  if (dressed?.style && props.style) all.style = Object.assign({}, dressed.style, props.style)
  return jsx(component ?? tag, all, key)
}

/** The element that holds a text. A component may drop its props and add children, so there the text gets a span. */
function textElement(
  tag: BlockTag | 'code',
  text: TextProps,
  props: Props | undefined,
  options: ElementOptions,
  look?: BlockLook,
): ReactElement {
  if (options.components[tag]) return element(tag, { ...props, children: jsx('span', text) }, options, look)
  if (!props && !look) return element(tag, text, options)
  // Attributes stand in the order in which a stream brings them, so that its markup is that of a fresh render.
  const style = text.style && props?.style ? { ...text.style, ...props.style } : (text.style ?? props?.style)
  const order = { 'data-st-path': text['data-st-path'], style }
  return element(tag, Object.assign(order, props, text, { style }), options, look)
}

function alignProps(align: Align | null | undefined, { isUnstyled }: ElementOptions): Props | undefined {
  // Stored blocks can hold anything.
  if (align !== 'left' && align !== 'center' && align !== 'right') return undefined
  return isUnstyled ? { align } : { style: { textAlign: align } }
}

function checkbox({ checked, name, isHanging }: Task, options: ElementOptions): ReactElement {
  const props = { type: 'checkbox', checked, disabled: true, 'aria-label': name }
  return element('input', props, inside(options), isHanging ? LOOKS.hangingCheckbox : LOOKS.checkbox)
}

/** A paragraph, which may be the `start` of an item. */
export function paragraphElement(
  { align }: BlockOf<'paragraph'>,
  text: TextProps,
  start: ItemStart | undefined,
  options: ElementOptions,
): ReactElement {
  const props = alignProps(align, options)
  const isBare = start?.isBare && !props
  if (!start?.task) return isBare ? jsx('span', text, options.key) : textElement('p', text, props, options)
  const children = (
    <>
      {checkbox(start.task, options)}
      {jsx('span', text)}
    </>
  )
  return isBare ? jsx(Fragment, { children }, options.key) : element('p', { ...props, children }, options)
}

/** A heading. */
export function headingElement(
  { level, id, align }: BlockOf<'heading'>,
  text: TextProps,
  options: ElementOptions,
): ReactElement {
  if (!Number.isFinite(level)) reject('blocks', 'headings with a `level` from 1 to 6', level)
  const tag = HEADINGS[Math.min(Math.max(Math.round(level), 1), 6) - 1]
  const aligned = alignProps(align, options)
  return textElement(tag, text, id && typeof id === 'string' ? { id, ...aligned } : aligned, options)
}

/** A block of code. */
export function codeElement(
  block: BlockOf<'code'>,
  text: TextProps,
  labels: CodeBlockProps['labels'],
  options: ElementOptions,
): ReactElement {
  const { language, complete = true } = block
  const meta = typeof block.meta === 'string' ? { meta: block.meta } : undefined
  const { components, isUnstyled, key } = options
  const code = readContent(block.text, 'text').text
  const className = language ? `language-${language}` : undefined
  const inner = textElement(
    'code',
    text,
    { className },
    inside(options),
    components.pre ? undefined : LOOKS.codeInPre,
  )
  // A browser shows no line for a newline at the very end.
  const children = code.endsWith('\n') ? (
    <>
      {inner}
      <br />
    </>
  ) : (
    inner
  )
  const pre = element('pre', { children }, options, LOOKS.pre)
  if (!components.CodeBlock) return pre
  return jsx(
    components.CodeBlock,
    { code, language, ...meta, complete, labels, unstyled: isUnstyled, children: pre },
    key,
  )
}

/** The content of a `raw` tag that has no component. It is no part of the document's text. */
export function rawElement(content: string, { isUnstyled, key }: ElementOptions): ReactElement {
  return (
    <div key={key} {...dress(LOOKS.raw, isUnstyled)}>
      {content}
    </div>
  )
}

/** An alert. Its title is ours, so it is no part of the document's text. */
export function alertElement(
  kind: AlertKind,
  title: string,
  children: ReactNode,
  { components, isUnstyled, key, dir }: ElementOptions,
): ReactElement {
  if (components.Alert) return jsx(components.Alert, { kind, title, ...(dir && { dir }), children }, key)
  return (
    <div
      key={key}
      role="note"
      className={`st-alert st-alert-${kind}`}
      {...dress(alertLook(kind), isUnstyled)}
      dir={dir}
    >
      <p className="st-alert-title" data-st-skip="">
        <strong>{title}</strong>
      </p>
      {children}
    </div>
  )
}

/** The summary of a `details`. `label` stands in for one with no text. */
export function summaryElement(text: TextProps, label: string, options: ElementOptions): ReactElement {
  if (text.children !== undefined) return textElement('summary', text, undefined, options)
  return element('summary', { children: <span data-st-skip="">{label}</span> }, options)
}

/** A `details`. It gets the ref `opener` unless it is a component's, which may take none, or on a server. */
export function detailsElement(
  open: boolean,
  opener: RefCallback<HTMLDetailsElement> | undefined,
  children: ReactNode,
  options: ElementOptions,
): ReactElement {
  const takesRef = opener && !IS_SERVER_COMPONENT && !options.components.details
  return element('details', takesRef ? { open, children, ref: opener } : { open, children }, options)
}

/** An item of a list. `task` is given if no paragraph in it has the checkbox. */
export function itemElement(
  children: ReactNode,
  task: Task | undefined,
  look: BlockLook | undefined,
  options: ElementOptions,
): ReactElement {
  const content = task ? (
    <>
      {checkbox(task, options)}
      {children}
    </>
  ) : (
    children
  )
  return element('li', { children: content }, options, look)
}

/** A cell of a table. A component for the table takes the look of its cells away too. */
export function cellElement(
  tag: 'th' | 'td',
  text: TextProps,
  align: Align | null | undefined,
  options: ElementOptions,
): ReactElement {
  return textElement(
    tag,
    text,
    alignProps(align, options),
    options,
    options.components.table ? undefined : LOOKS[tag],
  )
}

function usualTable(
  head: ReactElement | undefined,
  rows: readonly ReactElement[],
  options: ElementOptions,
): ReactElement {
  const { components, isUnstyled, key, dir } = options
  const children = [
    head && element('thead', { children: head }, inside(options, 0)),
    rows.length > 0 && element('tbody', { children: rows }, inside(options, 1)),
  ]
  if (components.table) return element('table', { children }, options)
  // The keyboard can scroll only what it can focus.
  return (
    <div key={key} tabIndex={0} {...dress(LOOKS.tableScroller, isUnstyled)} dir={dir}>
      {element('table', { children }, inside(options), LOOKS.table)}
    </div>
  )
}

function plainCells(cells: readonly Content[]): string[] {
  return cells.map((text) => plainText([{ type: 'paragraph', text }]))
}

/** A table, given the elements of its head and its other rows. */
export function tableElement(
  block: BlockOf<'table'>,
  [head, ...rows]: readonly ReactElement[],
  options: ElementOptions,
): ReactElement {
  const { components, key } = options
  const children = usualTable(block.head.length ? head : undefined, rows, options)
  if (!components.Table) return children
  return jsx(
    components.Table,
    { head: plainCells(block.head), rows: block.rows.map(plainCells), children },
    key,
  )
}

/** A note, with its link back if anything refers to it. */
export function noteElement(
  id: string,
  children: ReactNode,
  linkBack: ReactNode,
  options: ElementOptions,
): ReactElement {
  const content = (
    <>
      {children}
      {linkBack}
    </>
  )
  return element('li', { id, children: content }, options)
}

/** The notes of a document. A component for their list takes their look away. */
export function footnotesElement(children: ReactNode, options: ElementOptions): ReactElement {
  const { components, isUnstyled, key, dir } = options
  const dressed = components.ol && !isUnstyled ? undefined : dress(LOOKS.footnotes, isUnstyled)
  return (
    <section key={key} data-footnotes="" {...dressed} dir={dir}>
      {element('ol', { children }, inside(options))}
    </section>
  )
}
