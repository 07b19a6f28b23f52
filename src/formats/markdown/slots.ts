// Puts values back in place of their slots. `prepare.ts` takes them out.

import type { Content } from '../../text/content.js'
import { readContent } from '../../text/read-content.js'
import type { Edit } from '../../text/splice.js'
import { leavePlaceholder } from '../placeholders.js'
import { SLOT, SLOT_START } from '../slot.js'
import { ABOUT, ask, type Scope, type Slotted } from './scope.js'

/** Finds every slot. */
export const SLOTS: RegExp = new RegExp(SLOT, 'g')

/** Whether there is a slot in `text`. */
export function hasSlot(text: string): boolean {
  return text.includes(SLOT_START)
}

/** What `slot` stands for. */
function lookUpSlot(slot: string, scope: Scope): Slotted {
  return ask(scope, ABOUT.slot, slot)
}

/** The value in `slot`. A missing one leaves its placeholder, with a warning. */
export function valueIn(slot: string, scope: Scope): Content {
  const { written, value, isMissing } = lookUpSlot(slot, scope)
  if (!isMissing) return value
  if (scope.warned.has(written)) return written
  scope.warned.add(written)
  return leavePlaceholder(written)
}

/** `text` with the plain text of each value, for a place that cannot hold styles, such as a URL. */
export function fillString(text: string, scope: Scope): string {
  return hasSlot(text)
    ? text.replace(SLOTS, (slot) => readContent(valueIn(slot, scope), 'values').text)
    : text
}

/** `text` with its placeholders as they were written, for TeX, where braces are its own. */
export function asWritten(text: string, scope: Scope): string {
  return hasSlot(text) ? text.replace(SLOTS, (slot) => lookUpSlot(slot, scope).written) : text
}

/** The placeholder of `slot`, if it has no value. Braces are common in code, so there it draws no warning. */
export function missingInCode(slot: string, scope: Scope): string | undefined {
  const { written, isMissing } = lookUpSlot(slot, scope)
  return isMissing ? written : undefined
}

/** The edits that put each value in `text`. */
export function valueEdits(text: string, scope: Scope): Edit[] {
  if (!hasSlot(text)) return []
  return Array.from(text.matchAll(SLOTS), ({ index, 0: slot }) => ({
    start: index,
    end: index + slot.length,
    content: readContent(valueIn(slot, scope), 'values'),
  }))
}
