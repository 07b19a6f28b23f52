import { matchEnd } from '../../../support/patterns.js'
import { ABOUT, ask } from '../scope.js'
import { NOTE_LABEL } from '../targets.js'
import type { Mark } from './mark.js'
import type { Scanner } from './scanner.js'

const NOTE: RegExp = new RegExp(NOTE_LABEL, 'y')
const HALF_A_NOTE: RegExp = /\[\^[^\s[\]]{0,255}$/y

function findNote({ source, scope }: Scanner, start: number): Mark | undefined {
  const end = matchEnd(NOTE, source, start)
  if (!end) return undefined
  const label = source.slice(start + '[^'.length, end - 1)
  const state = ask(scope, ABOUT.noteState, label)
  return state === 'none' ? undefined : { kind: 'note', label, isDefined: state === 'defined', start, end }
}

/** Whether a reference to a note starts at `offset`, or half of one. */
export function startsNote(scan: Scanner, offset: number): boolean {
  return !!findNote(scan, offset) || (scan.ending === 'cut' && matchEnd(HALF_A_NOTE, scan.source, offset) > 0)
}

/** The rule for `[^label]`. */
export function readNote(scan: Scanner): boolean {
  const note = findNote(scan, scan.offset)
  // Its number is an element inside a link, which has two ends more.
  if (note) scan.scope.tally.add(2)
  return note ? scan.add(note) : scan.isCutIn(HALF_A_NOTE) && scan.holdBack()
}
