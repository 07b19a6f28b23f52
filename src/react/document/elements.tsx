// The markup of each block, given that of what it holds.
import { type CSSProperties, Fragment, type ReactElement, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { AlertKind, Align, BlockOf } from '../../blocks/block.js'
import type { Direction } from '../../blocks/direction.js'
import { reject } from '../../support/diagnostics.js'
import { readContent } from '../../text/read-content.js'
import { IS_SERVER_COMPONENT } from '../use-committed.js'
import { alertLook, type BlockLook, dress, LOOKS } from './looks.js'
import type { BlockComponents, BlockTag, CodeBlockProps } from './options.js'
import type { TextProps } from './texts.js'

const HEADINGS: readonly BlockTag[] = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

/** What an element takes from the document and from its place there. */
export interface Setting {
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

/** The setting of an element inside a block's outermost one. */
function inside({ components, isUnstyled }: Setting, key?: number): Setting {
  return { components, isUnstyled, key }
}

/** The element for `tag`, or for the user's component in its place, which gets no `style` of the `look`. */
export function element(
  tag: BlockTag | 'code',
  props: Props,
  setting: Setting,
  look?: BlockLook,
): ReactElement {
  const { components, isUnstyled, key, dir } = setting
  const component = components[tag]
  const dressed = component && !isUnstyled ? undefined : dress(look, isUnstyled)
  if (dressed?.style)
    props = { ...props, style: props.style ? { ...dressed.style, ...props.style } : dressed.style }
  else if (dressed) props = { ...dressed, ...props }
  return jsx(component ?? tag, dir ? { ...props, dir } : props, key)
}

/** The element that holds a text. A component may drop its props and add children, so there the text gets a span. */
function textElement(
  tag: BlockTag | 'code',
  text: TextProps,
  props: Props | undefined,
  setting: Setting,
  look?: BlockLook,
): ReactElement {
  if (setting.components[tag]) return element(tag, { ...props, children: jsx('span', text) }, setting, look)
  if (!props && !look) return element(tag, text, setting)
  // Attributes stand in the order in which a stream brings them, so that its markup is that of a fresh render.
  const { 'data-st-path': path, style, ...rest } = text
  const { style: ownStyle, ...own } = props ?? {}
  const merged = style ? { ...style, ...ownStyle } : ownStyle
  return element(tag, { 'data-st-path': path, style: merged, ...own, ...rest }, setting, look)
}

function alignProps(align: Align | null | undefined, { isUnstyled }: Setting): Props | undefined {
  // Stored blocks can hold anything.
  if (align !== 'left' && align !== 'center' && align !== 'right') return undefined
  return isUnstyled ? { align } : { style: { textAlign: align } }
}

function checkbox({ checked, name, isHanging }: Task, { isUnstyled }: Setting): ReactElement {
  const dressed = dress(isHanging ? LOOKS.hangingCheckbox : LOOKS.checkbox, isUnstyled)
  return <input type="checkbox" checked={checked} disabled aria-label={name} {...dressed} />
}

/** A paragraph, which may be the `start` of an item. */
export function paragraphElement(
  { align }: BlockOf<'paragraph'>,
  text: TextProps,
  start: ItemStart | undefined,
  setting: Setting,
): ReactElement {
  const props = alignProps(align, setting)
  const isBare = start?.isBare && !props
  if (!start?.task) return isBare ? jsx('span', text, setting.key) : textElement('p', text, props, setting)
  const children = (
    <>
      {checkbox(start.task, setting)}
      {jsx('span', text)}
    </>
  )
  return isBare ? jsx(Fragment, { children }, setting.key) : element('p', { ...props, children }, setting)
}

/** A heading. */
export function headingElement(
  { level, id, align }: BlockOf<'heading'>,
  text: TextProps,
  setting: Setting,
): ReactElement {
  if (!Number.isFinite(level)) reject('blocks', 'headings with a `level` from 1 to 6', level)
  const tag = HEADINGS[Math.min(Math.max(Math.round(level), 1), 6) - 1]
  const aligned = alignProps(align, setting)
  return textElement(tag, text, id && typeof id === 'string' ? { id, ...aligned } : aligned, setting)
}

/** A block of code. */
export function codeElement(
  block: BlockOf<'code'>,
  text: TextProps,
  labels: CodeBlockProps['labels'],
  setting: Setting,
): ReactElement {
  const { language, complete = true } = block
  const { components, isUnstyled, key } = setting
  const code = readContent(block.text, 'text').text
  const className = language ? `language-${language}` : undefined
  const inner = textElement(
    'code',
    text,
    { className },
    inside(setting),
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
  const pre = element('pre', { children }, setting, LOOKS.pre)
  if (!components.CodeBlock) return pre
  return jsx(
    components.CodeBlock,
    { code, language, complete, labels, unstyled: isUnstyled, children: pre },
    key,
  )
}

/** An alert. Its title is ours, so it is no part of the document's text. */
export function alertElement(
  kind: AlertKind,
  title: string,
  children: ReactNode,
  { isUnstyled, key, dir }: Setting,
): ReactElement {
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
export function summaryElement(text: TextProps, label: string, setting: Setting): ReactElement {
  if (text.children !== undefined) return textElement('summary', text, undefined, setting)
  return element('summary', { children: <span data-st-skip="">{label}</span> }, setting)
}

/** A `details`. If it `holdsCurrent`, the current match is in what it hides. */
export function detailsElement(
  open: boolean,
  holdsCurrent: boolean,
  children: ReactNode,
  setting: Setting,
): ReactElement {
  const props = { open, children }
  const takesRef = holdsCurrent && !IS_SERVER_COMPONENT && !setting.components.details
  // The reader may have closed it since React set `open`. React calls each new ref, so this opens it for each match.
  const ref = (details: HTMLDetailsElement | null): void => void details?.setAttribute('open', '')
  return element('details', takesRef ? { ...props, ref } : props, setting)
}

/** An item of a list. `task` is given if no paragraph in it has the checkbox. */
export function itemElement(
  children: ReactNode,
  task: Task | undefined,
  look: BlockLook | undefined,
  setting: Setting,
): ReactElement {
  const content = task ? (
    <>
      {checkbox(task, setting)}
      {children}
    </>
  ) : (
    children
  )
  return element('li', { children: content }, setting, look)
}

/** A cell of a table. A component for the table takes the look of its cells away too. */
export function cellElement(
  tag: 'th' | 'td',
  text: TextProps,
  align: Align | null | undefined,
  setting: Setting,
): ReactElement {
  return textElement(
    tag,
    text,
    alignProps(align, setting),
    setting,
    setting.components.table ? undefined : LOOKS[tag],
  )
}

/** A table. */
export function tableElement(
  head: ReactElement | undefined,
  rows: readonly ReactElement[],
  setting: Setting,
): ReactElement {
  const { components, isUnstyled, key, dir } = setting
  const children = [
    head && element('thead', { children: head }, inside(setting, 0)),
    rows.length > 0 && element('tbody', { children: rows }, inside(setting, 1)),
  ]
  if (components.table) return element('table', { children }, setting)
  // The keyboard can scroll only what it can focus.
  return (
    <div key={key} tabIndex={0} {...dress(LOOKS.tableScroller, isUnstyled)} dir={dir}>
      {element('table', { children }, inside(setting), LOOKS.table)}
    </div>
  )
}

/** A note, with its link back if anything refers to it. */
export function noteElement(
  id: string,
  children: ReactNode,
  linkBack: ReactNode,
  setting: Setting,
): ReactElement {
  const content = (
    <>
      {children}
      {linkBack}
    </>
  )
  return element('li', { id, children: content }, setting)
}

/** The notes of a document. A component for their list takes their look away. */
export function footnotesElement(children: ReactNode, setting: Setting): ReactElement {
  const { components, isUnstyled, key, dir } = setting
  const dressed = components.ol && !isUnstyled ? undefined : dress(LOOKS.footnotes, isUnstyled)
  return (
    <section key={key} data-footnotes="" {...dressed} dir={dir}>
      {element('ol', { children }, inside(setting))}
    </section>
  )
}
