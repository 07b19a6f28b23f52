// What happens to a source before either stage sees it.

import { PLACEHOLDER, valueFor, type Values } from '../placeholders.js'
import { SLOT_END, SLOT_START } from '../slot.js'
import type { Slotted } from './scope.js'
import type { ParserSettings } from './settings.js'
import { Tally } from './tally.js'
import { asTraced, replaceTraced, type Traced } from './traced.js'

const RESERVED: string = `[${SLOT_START}${SLOT_END}]+`
const RESERVED_RUNS: RegExp = new RegExp(RESERVED, 'g')
// Escapes are matched so that `\{name}` is passed over, and `\\{name}` is not.
const PLACEHOLDERS: RegExp = new RegExp(String.raw`${RESERVED}|\\[\\{]|${PLACEHOLDER}`, 'gu')
const PLACEHOLDERS_AMID_TEX: RegExp = new RegExp(String.raw`\\(?:begin|end)\{|${PLACEHOLDERS.source}`, 'gu')

/** Takes the values out of one source, and leaves slots. */
export class SlotTable {
  readonly #slotted: Slotted[] = []
  readonly #tally: Tally = new Tally()

  /** What `slot` stands for. */
  readonly find = (slot: string): Slotted => this.#slotted[Number(slot.slice(1, -1))]

  /** A new slot. */
  add(slotted: Slotted): string {
    return `${SLOT_START}${this.#slotted.push(slotted) - 1}${SLOT_END}`
  }

  /** `source` with any characters that slots use put in a slot themselves. */
  escape(source: string): Traced {
    if (!source.includes(SLOT_START) && !source.includes(SLOT_END)) return asTraced(source)
    return this.#take(source, RESERVED_RUNS, undefined)
  }

  /** The same, with a slot for each `{name}`. */
  takePlaceholders(source: string, { math, values }: ParserSettings): Traced {
    if (!source.includes('{')) return this.escape(source)
    return this.#take(source, math ? PLACEHOLDERS_AMID_TEX : PLACEHOLDERS, values)
  }

  #take(source: string, pattern: RegExp, values: Values | undefined): Traced {
    // A name keeps its slot, so that using it again moves no other.
    const slots = new Map<string, string>()
    return replaceTraced(asTraced(source), pattern, (written) => {
      if (written[0] === '\\') return undefined
      this.#tally.add(2)
      const value = written[0] === '{' ? valueFor(written, values) : written
      const slot = slots.get(written) ?? this.add({ written, value, isMissing: value === undefined })
      slots.set(written, slot)
      return slot
    })
  }
}

const MARK_AND_RETURNS: RegExp = /^\ufeff|\r\n?/g
const HALF_A_CHARACTER: RegExp = /[\ud800-\udbff]/
const HALF_A_PLACEHOLDER: RegExp = /(?<!\\)\{[\p{L}\p{M}\p{N}_$.-]*$/u
const LONGEST_PLACEHOLDER: number = 512

/** `source` without the half of a surrogate pair, or of a `{name}`, that it may have stopped in. */
function withoutHalves(source: string, hasValues: boolean): string {
  const whole = HALF_A_CHARACTER.test(source.slice(-1)) ? source.slice(0, -1) : source
  const placeholder = hasValues && HALF_A_PLACEHOLDER.exec(whole.slice(-LONGEST_PLACEHOLDER))
  return placeholder ? whole.slice(0, -placeholder[0].length) : whole
}

function withPlainLines(source: Traced): Traced {
  if (source.text[0] !== '\ufeff' && !source.text.includes('\r')) return source
  const tally = new Tally()
  return replaceTraced(source, MARK_AND_RETURNS, (match) => {
    tally.add()
    return match === '\ufeff' ? '' : '\n'
  })
}

const NEED_PREPARING: readonly string[] = ['\0', '\r', SLOT_START, SLOT_END]

/** Whether nothing in `source` has to be changed or put in a slot, values aside. If it goes on from a `cleanStart`, only the rest is read. */
export function isCleanSource(source: string, cleanStart: string = ''): boolean {
  // Comparing whole strings is many times as fast as `startsWith`.
  const rest = source.slice(0, cleanStart.length) === cleanStart ? source.slice(cleanStart.length) : source
  return source[0] !== '\ufeff' && !NEED_PREPARING.some((character) => rest.includes(character))
}

/** `source` with no byte order mark or NUL, with LF line ends, and with nothing that has half arrived. */
export function normalize(source: Traced, { streaming, values }: ParserSettings, isClean?: boolean): Traced {
  const { text, origins } = isClean ? source : withPlainLines(source)
  const safe = !isClean && text.includes('\0') ? text.replaceAll('\0', '\ufffd') : text
  return { text: streaming ? withoutHalves(safe, !!values) : safe, origins }
}
