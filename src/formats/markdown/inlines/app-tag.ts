// The app's own tags within a text. `blocks/app-tags.ts` has those that make blocks.

import type { AppTag } from '../../../text/tags.js'
import { attributesOf, isHalfATag, readAppTag, type WrittenTag } from '../html/tags.js'
import type { Scope } from '../scope.js'
import { fillString } from '../slots.js'
import type { Effect } from './mark.js'
import type { Scanner } from './scanner.js'

/** `tag` as the data that its component gets. Of two attributes with one name the first counts, as in HTML. */
export function toAppTag(tag: WrittenTag, scope: Scope, complete: boolean = true): AppTag {
  const attributes = new Map<string, string>()
  for (const [name, value] of attributesOf(tag))
    if (!attributes.has(name)) attributes.set(name, fillString(value, scope))
  scope.tally.add(attributes.size)
  return { name: tag.name, attributes: Object.fromEntries(attributes), ...(!complete && { complete }) }
}

/** For each name, the start tags that wait for an end tag, with their indices among the marks. */
const createWaiting = (): Map<string, (readonly [index: number, tag: WrittenTag])[]> => new Map()

/** Makes the start tag at `index` among the marks the opener of a pair. */
function open({ marks }: Scanner, index: number, tag: WrittenTag, complete: boolean): Effect {
  const effect: Effect = { kind: 'tag', tag, complete }
  marks[index] = { kind: 'open', effect, start: marks[index].start, end: marks[index].end }
  return effect
}

/** The rule for a tag of the app's. One that is not `inline`, or has no partner, stays as it was typed. */
export function readTagOfApp(scan: Scanner): boolean {
  const { source, offset: start, scope } = scan
  if (!scope.settings.tags.size) return false
  const tag = readAppTag(source, start, scope.settings)
  if (!tag) return scan.ending !== 'closed' && isHalfATag(source, start, scope.settings) && scan.holdBack()
  const { name, role, end } = tag
  if (tag.kind !== 'inline') return scan.add({ kind: 'typed', start, end })
  if (role === 'empty') return scan.add({ kind: 'emptyTag', tag, start, end })
  const waiting = scan.once(createWaiting)
  if (!waiting.has(name)) waiting.set(name, [])
  const opener = role === 'end' ? waiting.get(name)!.pop() : undefined
  if (opener) return scan.add({ kind: 'close', effect: open(scan, ...opener, true), start, end })
  if (role === 'start') waiting.get(name)!.push([scan.marks.length, tag])
  return scan.add({ kind: 'typed', start, end })
}

/** Opens the tags that a streaming text has no end tag for yet. They last to its end. */
export function finishTagsOfApp(scan: Scanner): void {
  for (const openers of scan.once(createWaiting).values())
    for (const opener of openers) open(scan, ...opener, false)
}
