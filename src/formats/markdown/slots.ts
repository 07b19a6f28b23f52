import type { Content } from '../../text/content.js'
import { readContent } from '../../text/read-content.js'
import type { RangedText } from '../../text/ranged-text.js'
import { splice } from '../../text/splice.js'
import { leavePlaceholder, PLACEHOLDER, valueFor, type Values } from '../placeholders.js'

// The parser never sees a value, only its slot: a number between two noncharacters. It reads as a word to
// every rule of Markdown, and no entity can spell it, so a source cannot forge one.
const OPEN: string = '\ufdd0'
const CLOSE: string = '\ufdd1'

/** The pattern of a slot. */
export const SLOT: string = `${OPEN}\\d+${CLOSE}`

const SLOTS: RegExp = new RegExp(SLOT, 'g')
const RESERVED: RegExp = new RegExp(`[${OPEN}${CLOSE}]`, 'g')
// Escapes are matched so that `\{name}` is passed over, and `\\{name}` is not.
const PLACEHOLDER_OR_ESCAPE: RegExp = new RegExp(`\\\\[\\\\{]|${PLACEHOLDER}`, 'gu')

/** Whether there is a slot in `text`. */
export function hasSlot(text: string): boolean {
  return text.includes(OPEN)
}

/** The values taken out of one source. */
export class Slots {
  readonly #values: Content[] = []
  /** The slots that hold a placeholder for want of a value. */
  readonly #missing: Set<string> = new Set()

  /** A new slot for `value`. */
  add(value: Content): string {
    return `${OPEN}${this.#values.push(value) - 1}${CLOSE}`
  }

  /** `source` with any character that slots use put in a slot itself. */
  escape(source: string): string {
    return source.replace(RESERVED, (character) => this.add(character))
  }

  /** `source` with a slot for each `{name}`. */
  takePlaceholders(source: string, values: Values | undefined): string {
    return this.escape(source).replace(PLACEHOLDER_OR_ESCAPE, (match) => {
      if (match[0] === '\\') return match
      const value = valueFor(match, values)
      const slot = this.add(value === undefined ? match : value)
      if (value === undefined) this.#missing.add(slot)
      return slot
    })
  }

  /** Returns `code` as it is. Braces are common in code, so a missing value there draws no warning. */
  markAsCode(code: string): string {
    if (this.#missing.size) for (const slot of code.match(SLOTS) ?? []) this.#missing.delete(slot)
    return code
  }

  /** The value in `slot`. */
  get(slot: string): Content {
    const value = this.#values[Number(slot.slice(1, -1))]
    return this.#missing.delete(slot) ? leavePlaceholder(value as string) : value
  }

  /** `text` with the plain text of each value, for a place that cannot hold styles, such as a URL. */
  fillString(text: string): string {
    if (!this.#values.length) return text
    return text.replace(SLOTS, (slot) => readContent(this.get(slot), 'values').text)
  }

  /** `content` with each value inside the styles at its slot. */
  fill(content: RangedText): RangedText {
    if (!this.#values.length) return content
    const edits = Array.from(content.text.matchAll(SLOTS), ({ index, 0: slot }) => ({
      start: index,
      end: index + slot.length,
      content: readContent(this.get(slot), 'values'),
    }))
    return splice(content, edits)
  }
}
