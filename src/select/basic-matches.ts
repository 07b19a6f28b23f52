import { reject } from '../support/diagnostics.js'
import { withinLimits } from '../support/limits.js'
import type { TextRange } from '../unicode/range.js'
import { selectBasic } from './select-basic.js'
import type { Selection, Selector } from './selector.js'
import { createSubject } from './subject.js'

/** The matches of most texts. One array for all of them spares a list of rows a lot of memory. */
export const NO_MATCHES: readonly Selection[] = []

function followsLast({ start }: Selection, index: number, selections: readonly Selection[]): boolean {
  return index === 0 || start >= selections[index - 1].end
}

/** Puts selections in order. Those that overlap merge; those that only touch stay apart. */
export function toMatches(selections: readonly Selection[]): readonly Selection[] {
  if (selections.every(followsLast)) return selections.length ? selections : NO_MATCHES
  const matches: Selection[] = []
  let parts: TextRange[] | undefined
  for (const selection of [...selections].sort((a, b) => a.start - b.start)) {
    const last = matches.at(-1)
    if (!last || selection.start >= last.end) {
      matches.push(selection)
      parts = undefined
      continue
    }
    if (last.parts || selection.parts) {
      parts ??= [...(last.parts ?? [last])]
      for (const part of selection.parts ?? [selection]) parts.push(part)
    }
    matches[matches.length - 1] = { start: last.start, end: Math.max(last.end, selection.end), parts }
  }
  return matches
}

/** `matchesIn` for a plain string and any selector but a passage. It brings no quote matcher into a bundle. */
export function basicMatchesIn(text: string, highlight: Selector, prop: string): readonly Selection[] {
  if (highlight == null || highlight === '') return NO_MATCHES
  const found = withinLimits(() =>
    selectBasic(createSubject(text), highlight, prop, true, (_, other) =>
      reject(prop, 'a string, a RegExp, { start }, { search } or an array of them', other),
    ),
  )
  return toMatches(found ?? [])
}
