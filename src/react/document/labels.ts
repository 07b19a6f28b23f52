import type { AlertKind } from '../../blocks/block.js'
import { checkObject } from '../../support/check.js'
import { reject } from '../../support/diagnostics.js'

/** Each word of ours that a reader meets. The titles of alerts go by their kind. */
export interface Labels extends Readonly<Partial<Record<AlertKind, string>>> {
  /** Names the link from the note of this number back to its reference. */
  readonly backToReference?: (number: number) => string
  /** The summary of a `details` that has none. */
  readonly details?: string
  /** The button of a block of code. */
  readonly copy?: string
  /** That button, once it has copied. */
  readonly copied?: string
}

const ENGLISH: Required<Labels> = {
  backToReference: (number) => `Back to reference ${number}`,
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  details: 'Details',
  copy: 'Copy',
  copied: 'Copied',
}

/** The user's `labels`, with English for those that are left out. */
export function readLabels(labels: Labels | undefined): Required<Labels> {
  if (!labels) return ENGLISH
  checkObject('labels', labels)
  const read = { ...ENGLISH }
  for (const [name, english] of Object.entries(ENGLISH)) {
    const label: unknown = Reflect.get(labels, name) ?? english
    if (typeof label !== typeof english) reject(`labels.${name}`, `a ${typeof english}`, label)
    Reflect.set(read, name, label)
  }
  return read
}
