import { plainText, type RangedText } from '../../text/ranged-text.js'
import { asOneCall, withinLimits } from '../../support/limits.js'
import { Effort } from '../effort.js'
import { tryParse } from '../source.js'
import type { Scope } from './context.js'
import type { MarkdownOptions } from './options.js'
import { Slots, SlotTable } from './slots.js'
import { withoutHalves } from './streaming/ending.js'

/** A saved file's source as the parser wants it: no byte order mark, and LF line ends. */
export function normalizeSource(source: string, { streaming, values }: MarkdownOptions): string {
  const unmarked = source.startsWith('\ufeff') ? source.slice(1) : source
  const text = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked
  return streaming ? withoutHalves(text, !!values) : text
}

/** What differs between the ways to read Markdown. */
export interface Steps<Result> {
  /** The source with slots for its values. */
  takeValues(table: SlotTable): string
  /** The result for that source. */
  parse(slotted: string, scope: Scope): Result
  /** The result for a source that is past a limit, and is shown as it is. */
  asText(content: RangedText): Result
}

function read<Result>(source: string, options: MarkdownOptions, steps: Steps<Result>): Result {
  const effort = new Effort()
  const table = new SlotTable(effort)
  const slotted = withinLimits(() => steps.takeValues(table))
  if (slotted === undefined) return steps.asText(plainText(source))

  const slots = new Slots(table.find)
  const result = tryParse(slotted, () => steps.parse(slotted, { options, slots, effort }))
  return result ?? steps.asText(slots.fill(plainText(slotted)))
}

/** Reads `source` within the limits. */
export function readSource<Result>(source: string, options: MarkdownOptions, steps: Steps<Result>): Result {
  return asOneCall(() => read(source, options, steps))
}
