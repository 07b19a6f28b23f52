import type { CSSProperties, ReactElement } from 'react'
import type { CodeBlockProps } from '../react/document/options.js'
import { CopyButton } from './copy-button.js'
import { readFenceInfo } from './fence-info.js'
import { unselectable } from './unselectable.js'

// The `<pre>` below has a look and margins that are not ours to change, so the header only stands close to it.
const LOOKS = {
  header: {
    display: 'flex',
    alignItems: 'center',
    gap: '1em',
    marginBlock: '1em -0.6em',
    fontSize: '0.8125em',
    overflowWrap: 'anywhere',
    userSelect: 'none',
    WebkitUserSelect: 'none',
  },
  button: {
    flex: 'none',
    marginInlineStart: 'auto',
    padding: '0.2em 0.7em',
    minHeight: 24,
    border: '1px solid #8886',
    borderRadius: 6,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
  },
} as const satisfies Record<string, CSSProperties>

/** A block of code under its language, its file's name and a Copy button, for `components.CodeBlock`. */
export function CodeBlock({
  code,
  language,
  meta,
  complete,
  labels,
  unstyled,
  children,
}: CodeBlockProps): ReactElement {
  const { name, file } = readFenceInfo(language, meta)
  const label = name && file ? `${name}, ${file}` : file || name
  return (
    <div className="st-code">
      <div
        className="st-code-header"
        style={unstyled ? undefined : LOOKS.header}
        role={label ? 'group' : undefined}
        aria-label={label}
        data-st-skip=""
      >
        {name && unselectable(name, 'st-code-language')}
        {file && unselectable(file, 'st-code-file')}
        <CopyButton
          code={code}
          copyLabel={labels?.copy ?? 'Copy'}
          copiedLabel={labels?.copied ?? 'Copied'}
          disabled={complete === false}
          style={unstyled ? undefined : LOOKS.button}
        />
      </div>
      {children}
    </div>
  )
}
