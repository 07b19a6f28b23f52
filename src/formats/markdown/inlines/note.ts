import { ask } from '../scope.js'
import { NOTE_LABEL } from '../targets.js'
import type { Scanner } from './scanner.js'

const NOTE: RegExp = new RegExp(NOTE_LABEL, 'y')
const HALF_A_NOTE: RegExp = /\[\^[^\s[\]]{0,255}$/y

/** The rule for `[^label]`. */
export function readNote(scan: Scanner): boolean {
  const { source, offset: start } = scan
  if (source[start + 1] !== '^') return false
  const end = scan.matchEnd(NOTE)
  if (!end) return scan.isCutIn(HALF_A_NOTE) && scan.holdBack()
  const label = source.slice(start + 2, end - 1)
  const state = ask(scan.scope, ({ definitions }) => definitions.noteState, label)
  return state !== 'none' && scan.add({ kind: 'note', label, isDefined: state === 'defined', start, end })
}
