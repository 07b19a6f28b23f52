import { type CSSProperties, type ReactElement, useMemo } from 'react'
import { reject } from '../support/diagnostics.js'
import { typeset } from './typeset.js'

/** What `Formula` takes. */
export interface FormulaProps {
  /** The TeX, without its delimiters. */
  readonly tex: string
  /** The formula stands on a line of its own. */
  readonly display?: boolean
}

/** A shorter formula fits a phone's line, so it need not be a stop for the Tab key. */
const WIDE_TEX_LENGTH: number = 60

// The scroller also keeps a formula from drawing over its neighbours. Its padding is for ink that overhangs.
const SCROLLER: CSSProperties = {
  overflowX: 'auto',
  overflowY: 'hidden',
  scrollbarWidth: 'thin',
  // Older versions of KaTeX place their hidden MathML against the page, which it would then widen.
  position: 'relative',
}
const LOOKS = {
  // Unlike an inline block, a flex box that scrolls keeps the baseline of its text.
  inline: {
    ...SCROLLER,
    display: 'inline-flex',
    boxSizing: 'border-box',
    maxWidth: '100%',
    padding: '0.2em 2px',
    marginBlock: '-0.2em',
  },
  display: { ...SCROLLER, display: 'block', paddingInline: '0.2em' },
  source: { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' },
} as const satisfies Record<string, CSSProperties>

/** A formula set by KaTeX, for `components.Formula`. TeX that it cannot or may not set is shown as code. */
export function Formula({ tex, display = false }: FormulaProps): ReactElement {
  if (typeof tex !== 'string') reject('tex', 'a string', tex)
  const markup = useMemo(() => {
    const html = typeset(tex, display)
    return html === undefined ? undefined : { __html: html }
  }, [tex, display])

  if (!markup) {
    return (
      <code dir="ltr" style={LOOKS.source}>
        {tex}
      </code>
    )
  }
  return (
    <span
      dir="ltr"
      tabIndex={display || tex.length >= WIDE_TEX_LENGTH ? 0 : undefined}
      style={display ? LOOKS.display : LOOKS.inline}
      dangerouslySetInnerHTML={markup}
    />
  )
}
