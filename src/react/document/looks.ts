import type { CSSProperties } from 'react'
import type { AlertKind } from '../../blocks/block.js'

/** How one kind of element is dressed. */
export interface BlockLook {
  /** What it gets as it comes. */
  readonly style?: CSSProperties
  /** What it gets instead in a document that is `unstyled`. */
  readonly unstyled?: { readonly className?: string; readonly tabIndex?: number; readonly dir?: 'ltr' }
}

// Only what a browser's own stylesheet leaves hard to read. The greys are translucent, to suit any page. The page
// chose its colour for its own background, so with a background of ours goes the colour of the text around.
const RULE: string = '1px solid #8885'
const CELL: CSSProperties = {
  padding: '0.4em 0.75em',
  border: RULE,
  textAlign: 'start',
  verticalAlign: 'top',
}

/** The look of each element of a document that has one. */
export const LOOKS = {
  blockquote: { style: { marginInline: 0, paddingInlineStart: '1em', borderInlineStart: '3px solid #8886' } },
  pre: {
    style: {
      padding: '0.75em 1em',
      borderRadius: 6,
      background: '#8882',
      color: 'inherit',
      whiteSpace: 'pre-wrap',
      overflowWrap: 'anywhere',
      direction: 'ltr',
    },
    // The page's CSS may make it scroll, and the keyboard can scroll only what it can focus.
    unstyled: { tabIndex: 0, dir: 'ltr' },
  },
  codeInPre: { style: { background: 'none', color: 'inherit' } },
  raw: { style: { marginBlock: '1em', whiteSpace: 'pre-wrap' }, unstyled: { className: 'st-raw' } },
  tableScroller: { style: { overflowX: 'auto', marginBlock: '1em' }, unstyled: { className: 'st-table' } },
  table: { style: { borderCollapse: 'collapse' } },
  th: { style: /* @__PURE__ */ Object.assign({ background: '#8882', color: 'inherit' }, CELL) },
  td: { style: CELL },
  // A checkbox hangs in the list's padding, which a CSS reset takes away.
  listWithHangingTasks: { style: { paddingInlineStart: '2.5em' } },
  task: { unstyled: { className: 'st-task' } },
  bulletlessTask: { style: { listStyle: 'none' }, unstyled: { className: 'st-task' } },
  checkbox: { style: { marginBlock: 0, marginInline: '0 0.4em' } },
  hangingCheckbox: { style: { marginBlock: 0, marginInline: '-1.4em 0.4em', width: '1em', font: 'inherit' } },
  footnotes: {
    style: { marginTop: '1.5em', borderTop: RULE, fontSize: '0.875em' },
    unstyled: { className: 'st-footnotes' },
  },
  // Two references in a row must not read as one number.
  reference: { style: { paddingInline: '0.1em' } },
  linkBack: {
    style: { marginInlineStart: '0.3em', userSelect: 'none', WebkitUserSelect: 'none' },
    unstyled: { className: 'st-footnote-back' },
  },
} as const satisfies Record<string, BlockLook>

const ALERT_COLORS: Record<AlertKind, string> = {
  note: '#2f81f7',
  tip: '#2da44e',
  important: '#986ee2',
  warning: '#bf8700',
  caution: '#e5484d',
}

/** Whether `kind`, which may come from stored data, is that of an alert. */
export function isAlertKind(kind: unknown): kind is AlertKind {
  return typeof kind === 'string' && Object.hasOwn(ALERT_COLORS, kind)
}

/** The look of an alert. Only its bar is coloured, since no one colour is readable on every page. */
export function alertLook(kind: AlertKind): BlockLook {
  const borderInlineStart = `3px solid ${ALERT_COLORS[kind]}`
  return { style: { marginBlock: '1em', paddingInlineStart: '1em', borderInlineStart } }
}

/** The props that give an element its `look`. */
export function dress(
  look: BlockLook | undefined,
  isUnstyled: boolean,
): { readonly style?: CSSProperties; readonly className?: string } | undefined {
  return isUnstyled ? look?.unstyled : look?.style && { style: look.style }
}
