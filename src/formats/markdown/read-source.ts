import { asOneCall, exceed, MAX_RANGES, RANGE_LIMIT, withinLimits } from '../../support/limits.js'
import { fromString, type RangedText } from '../../text/ranged-text.js'
import { Effort } from '../effort.js'
import { tryParse } from '../source.js'
import type { Scope } from './context.js'
import type { MarkdownBlocksOptions, MarkdownOptions } from './options.js'
import { Slots, SlotTable } from './slots.js'
import { withoutHalves } from './streaming/ending.js'

/** Refuses a source with too many line ends, escapes, entities or cells, which are worked on before they are counted. */
function checkCounts(source: string, { gfm }: MarkdownBlocksOptions): void {
  if (source.length <= MAX_RANGES) return
  for (const character of ['\n', '\r', '\\', '&', ...(gfm ? ['|'] : [])]) {
    if (source.split(character, MAX_RANGES + 1).length > MAX_RANGES) exceed(RANGE_LIMIT)
  }
}

/** `source` as the parser wants it: no byte order mark or NUL, LF line ends, and nothing that has half arrived. */
function normalize(source: string, { streaming, values }: MarkdownOptions): string {
  const unmarked = source.startsWith('\ufeff') ? source.slice(1) : source
  const lines = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked
  const text = lines.replaceAll('\0', '\ufffd')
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

/** Reads `source` within the limits. */
export function readSource<Result>(source: string, options: MarkdownOptions, steps: Steps<Result>): Result {
  return asOneCall(() => {
    const effort = new Effort()
    const table = new SlotTable(effort)
    const slotted = withinLimits(() => steps.takeValues(table))
    if (slotted === undefined) return steps.asText(fromString(source))

    const slots = new Slots(table.find)
    const result = tryParse(slotted, () => {
      checkCounts(slotted, options)
      return steps.parse(normalize(slotted, options), { options, slots, effort })
    })
    return result ?? steps.asText(slots.fill(fromString(slotted)))
  })
}
