import { asOneCall, withinLimits } from '../../support/limits.js'
import { tryParse } from '../source.js'
import { fillIn, type ShownText } from './inlines/read-text.js'
import { normalize, SlotTable } from './prepare.js'
import type { Definitions, Headings, Scope } from './scope.js'
import type { ParserSettings } from './settings.js'
import { Tally } from './tally.js'
import { asTraced, type Traced } from './traced.js'

const NO_DEFINITIONS: Definitions = {
  target: () => undefined,
  linkState: () => 'none',
  noteState: () => 'none',
  cite: () => {},
  noteNumber: () => 0,
}
const NO_HEADINGS: Headings = {
  add: () => {},
  idOf: () => '',
  addAnchor: () => {},
  idOfAnchor: () => undefined,
  fragmentFor: (fragment) => fragment,
}

/** What differs between the ways to read Markdown. */
export interface Steps<Result> {
  /** The source is known to pass `isCleanSource`. */
  readonly isClean?: boolean
  /** The source with slots for its values. */
  takeValues(table: SlotTable): Traced
  /** The result for that source, once it is prepared. `scope` has no definitions yet. */
  parse(prepared: Traced, scope: Scope): Result
  /** The result for a source that is past a limit, and is shown as it is. */
  asText(text: ShownText): Result
}

/** Reads `source` within the limits. */
export function readSource<Result>(source: string, settings: ParserSettings, steps: Steps<Result>): Result {
  return asOneCall(() => {
    const table = new SlotTable()
    const slotted = withinLimits(() => steps.takeValues(table))
    if (!slotted) return steps.asText({ ...asTraced(source), ranges: [] })

    const scope: Scope = {
      settings,
      definitions: NO_DEFINITIONS,
      headings: NO_HEADINGS,
      slotted: table.find,
      tally: new Tally(),
      steps: [],
      warned: new Set(),
    }
    const result = tryParse(slotted.text, () =>
      steps.parse(normalize(slotted, settings, steps.isClean), scope),
    )
    return result ?? steps.asText(fillIn(slotted, [], [], scope))
  })
}
