import type { CSSProperties } from 'react'

// Only what a browser's own stylesheet leaves hard to read. The greys are translucent, to suit any page.
const RULE: string = '1px solid #8885'
const CELL: CSSProperties = {
  padding: '0.4em 0.75em',
  border: RULE,
  textAlign: 'start',
  verticalAlign: 'top',
}

/** The default look of each part of a document that has one. */
export const LOOKS = {
  blockquote: { marginInline: 0, paddingInlineStart: '1em', borderInlineStart: '3px solid #8886' },
  pre: {
    padding: '0.75em 1em',
    borderRadius: 6,
    background: '#8882',
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  },
  tableScroller: { overflowX: 'auto', marginBlock: '1em' },
  table: { borderCollapse: 'collapse' },
  th: /* @__PURE__ */ Object.assign({ background: '#8882' }, CELL),
  td: CELL,
  bulletlessItem: { listStyle: 'none' },
  checkbox: { marginBlock: 0, marginInline: '0 0.4em' },
  checkboxAsBullet: { marginBlock: 0, marginInline: '-1.4em 0.4em', width: '1em', font: 'inherit' },
  footnotes: { marginTop: '1.5em', borderTop: RULE, fontSize: '0.875em' },
  // Two references in a row must not read as one number.
  reference: { paddingInline: '0.1em' },
  linkBack: { marginInlineStart: '0.3em', userSelect: 'none', WebkitUserSelect: 'none' },
} as const satisfies Record<string, CSSProperties>
