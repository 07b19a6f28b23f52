// How blocks keep their DOM nodes. Each block, item, row and cell is rendered in a seat, which has its React key and
// whatever the committed render made there.
import type { ReactElement, RefCallback } from 'react'
import { readyText } from '../../blocks/direction.js'
import { firstText, type Part } from '../../blocks/outline.js'
import { isEqual } from '../../text/equal.js'
import type { Remembered } from '../../text/memo.js'
import type { RenderedText } from '../render-text.js'

/** What one render made of a block, an item, a row or a cell. The next render reads it, and never changes it. */
export interface Rendered {
  /** Its React key, which keeps its DOM node. */
  readonly key: number
  readonly element: ReactElement
  /** What `element` was made from, besides its children. */
  readonly inputs: readonly unknown[]
  readonly children: readonly Rendered[]
  /** The block, unless it is an item, a row or a cell. */
  readonly part: Part | undefined
  /** What an item or a row is known by after it has moved. */
  readonly signature: unknown
  /** The stages of its text, if it has one. */
  readonly memo: RenderedText | undefined
  /** The ref that opens it, if it is a `details` that holds the current match, or once did. */
  readonly opener?: Remembered<RefCallback<HTMLDetailsElement>>
}

/** Where something is about to be rendered: in the place of what is on the page, or under a new key. */
export type Seat = Pick<Rendered, 'key'> & Partial<Rendered>

/** What goes in a seat. */
export type Filling = Pick<Rendered, 'inputs'> &
  Partial<Pick<Rendered, 'children' | 'part' | 'signature' | 'memo'>>

const NONE: readonly never[] = []

function hasSameElements(last: readonly Rendered[], next: readonly Rendered[]): boolean {
  return last.length === next.length && last.every(({ element }, index) => element === next[index].element)
}

/**
 * Fills `seat`. It keeps its element while the inputs are equal by content and the children kept theirs: React skips
 * an element that it has seen, so what has not changed is not rendered again.
 */
export function fill(
  seat: Seat,
  { inputs, children = NONE, part, signature, memo }: Filling,
  create: (children: ReactElement[]) => ReactElement,
): Rendered {
  const kept =
    seat.children && hasSameElements(seat.children, children) && isEqual(seat.inputs, inputs) && seat.element
  const element = kept || create(children.map((child) => child.element))
  return { key: seat.key, element, inputs, children, part, signature, memo }
}

/** The lowest key above those of `seats`, and at least `firstKey`. */
export function keyAfter(seats: readonly Seat[], firstKey: number): number {
  return seats.reduce((next, { key }) => Math.max(next, key + 1), firstKey)
}

/** A seat for each of `count` children that go by their order, as cells and notes do. */
export function seatsInOrder(last: readonly Seat[] = NONE, count: number): Seat[] {
  const seats = last.slice(0, count)
  for (let key = keyAfter(seats, 0); seats.length < count; key++) seats.push({ key })
  return seats
}

/** What a block is known by after it has moved: the text that it starts with, if that is cheap to read. */
export function signatureOf(part: Part | undefined): unknown {
  // A tag's component has state, which must stay with it while its text arrives.
  if (part?.block.type === 'tag' || part?.block.type === 'raw')
    return JSON.stringify([part.block.name, part.block.attributes])
  return readyText(firstText(part)?.block.text) ?? part?.block.type
}

function knownBy({ part, signature }: Seat): unknown {
  return part ? signatureOf(part) : signature
}

/** For each of `signatures`, the seat in `last` that has it, wherever that is, or else one that is left over. */
function followMoves(last: readonly Seat[], signatures: readonly unknown[], newSeat: () => Seat): Seat[] {
  if (!last.length || !signatures.length) return signatures.map(newSeat)
  // Most steps of a stream change one block.
  if (last.length === 1 && signatures.length === 1) return [...last]
  const waiting = new Map<unknown, Seat[]>()
  for (const seat of [...last].reverse()) {
    const signature = knownBy(seat)
    const alike = waiting.get(signature) ?? []
    alike.push(seat)
    waiting.set(signature, alike)
  }
  const moved = signatures.map((signature) => waiting.get(signature)?.pop())
  const taken = new Set(moved)
  const leftOver = last.filter((seat) => !taken.has(seat)).reverse()
  return moved.map((seat) => seat ?? leftOver.pop() ?? newSeat())
}

/** A seat for each of `signatures`, so that each keeps its DOM node as others come, go and change around it. */
export function seatsBySignature(
  last: readonly Seat[] = NONE,
  signatures: readonly unknown[],
  firstKey: number = 0,
): Seat[] {
  // Pairing both ends first keeps a block in place when an equal one beside it changes.
  const shorter = Math.min(last.length, signatures.length)
  let head = 0
  while (head < shorter && knownBy(last[head]) === signatures[head]) head++
  let tail = 0
  while (head + tail < shorter && knownBy(last.at(-1 - tail)!) === signatures.at(-1 - tail)) tail++

  let key = keyAfter(last, firstKey)
  const middle = followMoves(
    last.slice(head, last.length - tail),
    signatures.slice(head, signatures.length - tail),
    () => ({ key: key++ }),
  )
  const start: Seat[] = last.slice(0, head)
  return start.concat(middle, last.slice(last.length - tail))
}

/** A seat for each of `parts`. Keys under `firstKey` are taken. */
export function seatsForBlocks(
  last: readonly Seat[] = NONE,
  parts: readonly Part[],
  firstKey: number = 0,
): Seat[] {
  if (!last.length) return parts.map((_, index) => ({ key: firstKey + index }))
  return seatsBySignature(last, parts.map(signatureOf), firstKey)
}
