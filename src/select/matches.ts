import { withinLimits } from '../support/limits.js'
import type { TextRange } from '../unicode/range.js'
import type { Boundary } from './boundary.js'
import { select } from './select.js'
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

/** The matches of `highlight`, in which a bare string is a search. `prop` names it in errors. */
export function matchesIn(
  text: string,
  boundaries: readonly Boundary[],
  highlight: Selector,
  prop: string,
): readonly Selection[] {
  if (highlight == null || highlight === '') return NO_MATCHES
  return toMatches(withinLimits(() => select(createSubject(text, boundaries), highlight, prop, true)) ?? [])
}
