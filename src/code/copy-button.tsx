'use client'

import { type CSSProperties, type ReactElement, useEffect, useState } from 'react'
import { unselectable } from './unselectable.js'

const COPIED_MILLISECONDS: number = 2000

interface CopyButtonProps {
  readonly code: string
  readonly copyLabel: string
  readonly copiedLabel: string
  readonly disabled: boolean
  readonly style: CSSProperties | undefined
}

/** Whether the clipboard took `text`. A page that is not secure has no clipboard, and any may be refused it. */
async function writeToClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    return false
  }
}

/** Copies `code`, and says for a moment that it did. */
export function CopyButton({ code, copyLabel, copiedLabel, disabled, style }: CopyButtonProps): ReactElement {
  // A new object for each copy, which starts the moment anew.
  const [copied, setCopied] = useState<{ readonly code: string }>()

  useEffect(() => {
    if (!copied) return undefined
    const timer = setTimeout(() => setCopied(undefined), COPIED_MILLISECONDS)
    return (): void => clearTimeout(timer)
  }, [copied])

  async function copy(): Promise<void> {
    setCopied((await writeToClipboard(code)) ? { code } : undefined)
  }

  const isCopied = copied?.code === code
  const label = isCopied ? copiedLabel : copyLabel
  return (
    <button
      type="button"
      className="st-code-copy"
      style={style}
      disabled={disabled}
      aria-label={label}
      aria-live="polite"
      data-copied={isCopied ? '' : undefined}
      onClick={() => void copy()}
    >
      {unselectable(label)}
    </button>
  )
}
