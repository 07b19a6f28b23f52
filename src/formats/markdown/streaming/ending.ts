import type { StateInline } from 'markdown-exit/core'
import { contextOf, type Ending, readsWholeText } from '../context.js'

/** How a source ends that is still arriving. */
export function endingOf(source: string): Ending {
  return /\s/.test(source.slice(-1)) ? 'open' : 'cut'
}

/** How the stretch that `state` is reading ends. The label of a whole link is closed, wherever it is. */
export function endingAt(state: StateInline): Ending {
  const { ending } = contextOf(state).text
  return ending !== 'closed' && state.posMax === state.src.length && readsWholeText(state) ? ending : 'closed'
}

/** Whether the mark at `state.pos` hangs on a word, as in `list[0]` or `Map<K>`, and so is likely no mark. */
export function followsWord({ src, pos }: StateInline): boolean {
  return /[A-Za-z\d\]]/.test(src.charAt(pos - 1))
}

const HALF_A_CHARACTER: RegExp = /[\ud800-\udbff]/
const HALF_A_PLACEHOLDER: RegExp = /(?<!\\)\{[\p{L}\p{M}\p{N}_$.-]*$/u
const LONGEST_PLACEHOLDER: number = 512

/** `source` without the half of a surrogate pair, or of a `{name}`, that it may have stopped in. */
export function withoutHalves(source: string, hasValues: boolean): string {
  const whole = HALF_A_CHARACTER.test(source.slice(-1)) ? source.slice(0, -1) : source
  const placeholder = hasValues && HALF_A_PLACEHOLDER.exec(whole.slice(-LONGEST_PLACEHOLDER))
  return placeholder ? whole.slice(0, -placeholder[0].length) : whole
}

// Other punctuation outside ASCII can join the words of a path.
const ENDS_ADDRESS: RegExp = /[\s、。，；！？」』）】》〉]/
const HALF_A_PHONE_NUMBER: RegExp = /\+\d[\d\s().-]*$/
const LONGEST_PHONE_NUMBER: number = 48

/** Where the last word of `text` starts, if it may be half an address or a mention. Else the end of `text`. */
export function startOfOpenWord(text: string, ending: Ending): number {
  if (ending === 'closed') return text.length
  const phoneNumber = HALF_A_PHONE_NUMBER.exec(text.slice(-LONGEST_PHONE_NUMBER))
  if (!phoneNumber && ending === 'open') return text.length
  let start = text.length - (phoneNumber?.[0].length ?? 0)
  while (start > 0 && !ENDS_ADDRESS.test(text[start - 1])) start--
  return start
}
