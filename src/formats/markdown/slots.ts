import type { Content } from '../../text/content.js'
import { readContent } from '../../text/read-content.js'
import type { RangedText } from '../../text/ranged-text.js'
import { splice } from '../../text/splice.js'
import { COST, type Effort } from '../effort.js'
import { leavePlaceholder, PLACEHOLDER, valueFor, type Values } from '../placeholders.js'
import { SLOT, SLOT_END, SLOT_START } from '../slot.js'

const SLOTS: RegExp = new RegExp(SLOT, 'g')
const RESERVED: RegExp = new RegExp(`[${SLOT_START}${SLOT_END}]+`, 'g')
// Escapes are matched so that `\{name}` is passed over, and `\\{name}` is not.
const PLACEHOLDER_OR_ESCAPE: RegExp = new RegExp(`\\\\[\\\\{]|${PLACEHOLDER}`, 'gu')

/** Whether there is a slot in `text`. */
export function hasSlot(text: string): boolean {
  return text.includes(SLOT_START)
}

/** What a slot holds: a value, or a placeholder for want of one. */
export type Held = { readonly value: Content } | { readonly placeholder: string }

/** Takes the values out of one source, and leaves slots. */
export class SlotTable {
  readonly #held: Held[] = []
  readonly #effort: Effort

  constructor(effort: Effort) {
    this.#effort = effort
  }

  /** What `slot` holds. */
  readonly find = (slot: string): Held => this.#held[Number(slot.slice(1, -1))]

  /** A new slot. */
  add(held: Held): string {
    return `${SLOT_START}${this.#held.push(held) - 1}${SLOT_END}`
  }

  /** `source` with any characters that slots use put in a slot themselves. */
  escape(source: string): string {
    if (!source.includes(SLOT_START) && !source.includes(SLOT_END)) return source
    return source.replace(RESERVED, (value) => {
      this.#effort.spend(COST.element)
      return this.add({ value })
    })
  }

  /** `source` with a slot for each `{name}`. A name keeps its slot, so that using it again moves no other. */
  takePlaceholders(source: string, values: Values | undefined): string {
    const escaped = this.escape(source)
    if (!escaped.includes('{')) return escaped
    const slots = new Map<string, string>()
    return escaped.replace(PLACEHOLDER_OR_ESCAPE, (placeholder) => {
      const isEscape = placeholder[0] === '\\'
      this.#effort.spend(isEscape ? COST.mark : COST.element)
      if (isEscape) return placeholder
      const value = valueFor(placeholder, values)
      const slot = slots.get(placeholder) ?? this.add(value === undefined ? { placeholder } : { value })
      slots.set(placeholder, slot)
      return slot
    })
  }
}

/** Puts the values back in place of their slots. */
export class Slots {
  /** What a slot holds. */
  readonly find: (slot: string) => Held
  #warned: Set<string> | undefined

  constructor(find: (slot: string) => Held) {
    this.find = find
  }

  /** `code` with the placeholders that have no value. Braces are common in code, so these draw no warning. */
  markAsCode(code: string): string {
    if (!hasSlot(code)) return code
    return code.replace(SLOTS, (slot) => {
      const held = this.find(slot)
      return 'placeholder' in held ? held.placeholder : slot
    })
  }

  /** The value in `slot`. */
  get(slot: string): Content {
    const held = this.find(slot)
    if ('value' in held) return held.value
    if (this.#warned?.has(slot)) return held.placeholder
    ;(this.#warned ??= new Set()).add(slot)
    return leavePlaceholder(held.placeholder)
  }

  /** `text` with the plain text of each value, for a place that cannot hold styles, such as a URL. */
  fillString(text: string): string {
    if (!hasSlot(text)) return text
    return text.replace(SLOTS, (slot) => readContent(this.get(slot), 'values').text)
  }

  /** `content` with each value inside the styles at its slot. */
  fill(content: RangedText): RangedText {
    if (!hasSlot(content.text)) return content
    const edits = Array.from(content.text.matchAll(SLOTS), ({ index, 0: slot }) => ({
      start: index,
      end: index + slot.length,
      content: readContent(this.get(slot), 'values'),
    }))
    return splice(content, edits)
  }
}
