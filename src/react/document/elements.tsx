// The markup of each block, given that of what it holds.
import type { CSSProperties, ReactElement, ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { BlockOf } from '../../blocks/block.js'
import { reject } from '../../support/diagnostics.js'
import { readContent } from '../../text/read-content.js'
import type { TextProps } from './document-texts.js'
import { LOOKS } from './looks.js'
import type { BlockComponents, BlockTag } from './options.js'

const HEADINGS: readonly BlockTag[] = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

/** What an element needs besides its own props. */
export interface Making {
  readonly components: BlockComponents
  readonly key?: number
  /** Its default look, which a component in its place does not get. */
  readonly look?: CSSProperties
}

interface Props {
  readonly style?: CSSProperties
  readonly [name: string]: unknown
}

/** The element for `tag`, or for the user's component in its place. */
export function element(
  tag: BlockTag | 'code',
  props: Props,
  { components, key, look }: Making,
): ReactElement {
  const component = components[tag]
  return jsx(
    component ?? tag,
    look && !component ? { ...props, style: { ...look, ...props.style } } : props,
    key,
  )
}

/** The element that holds a text. A component may drop its props and add children, so there the text gets a span. */
export function textElement(
  tag: BlockTag | 'code',
  text: TextProps,
  props: Props,
  making: Making,
): ReactElement {
  if (making.components[tag]) return element(tag, { ...props, children: jsx('span', text) }, making)
  // Attributes stand in the order in which a stream brings them, so that its markup is that of a fresh render.
  const { 'data-st-path': path, style, ...rest } = text
  const merged = style ? { ...style, ...props.style } : props.style
  return element(tag, { 'data-st-path': path, ...props, style: merged, ...rest }, making)
}

/** The tag of a heading. */
export function headingTag({ level }: BlockOf<'heading'>): BlockTag {
  if (!Number.isFinite(level)) reject('blocks', 'headings with a `level` from 1 to 6', level)
  return HEADINGS[Math.min(Math.max(Math.round(level), 1), 6) - 1]
}

/** A block of code. */
export function codeElement(
  block: BlockOf<'code'>,
  text: TextProps,
  { components, key }: Making,
): ReactElement {
  const { language, complete = true } = block
  const { CodeBlock } = components
  const code = readContent(block.text, 'text').text
  const inner = textElement(
    'code',
    text,
    { className: language ? `language-${language}` : undefined },
    { components },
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
  const pre = element('pre', { children }, { components, key, look: LOOKS.pre })
  return CodeBlock ? jsx(CodeBlock, { code, language, complete, children: pre }, key) : pre
}

/** A cell of a table. A component for the table takes the look of its cells away too. */
export function cellElement(
  tag: 'th' | 'td',
  text: TextProps,
  align: unknown,
  { components, key }: Making,
): ReactElement {
  const textAlign = align === 'left' || align === 'center' || align === 'right' ? align : undefined
  const props: Props = textAlign ? { style: { textAlign } } : {}
  return textElement(tag, text, props, { components, key, look: components.table ? undefined : LOOKS[tag] })
}

/** A table, whose first row is its head. */
export function tableElement(
  [head, ...rows]: readonly ReactElement[],
  { components, key }: Making,
): ReactElement {
  const children = [
    element('thead', { children: head }, { components, key: 0 }),
    rows.length > 0 && element('tbody', { children: rows }, { components, key: 1 }),
  ]
  const table = element('table', { children }, { components, key, look: LOOKS.table })
  // The keyboard can scroll only what it can focus.
  return components.table ? (
    table
  ) : (
    <div key={key} tabIndex={0} style={LOOKS.tableScroller}>
      {table}
    </div>
  )
}

/** The checkbox of a task. */
export function checkbox(checked: boolean, name: string, isBullet: boolean): ReactNode {
  const style = isBullet ? LOOKS.checkboxAsBullet : LOOKS.checkbox
  return <input type="checkbox" checked={checked} disabled aria-label={name} style={style} />
}
