import type { ReactElement } from 'react'
import { readyText } from '../../blocks/direction.js'
import { firstText, type Part } from '../../blocks/outline.js'
import { isEqual } from '../../runs/equal.js'
import type { TextMemo } from '../render-text.js'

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
  /** The stages of its text, if it has one. */
  readonly memo: TextMemo | undefined
  /** It is a `details` that the current match has opened. */
  readonly wasRevealed?: boolean
}

/** Where something is about to be rendered: in the place of what is on the page, or under a new key. */
export type Slot = Pick<Rendered, 'key'> & Partial<Rendered>

/** What goes in a slot. */
export type Filling = Pick<Rendered, 'inputs'> & Partial<Pick<Rendered, 'children' | 'part' | 'memo'>>

const NONE: readonly never[] = []

function hasSameElements(last: readonly Rendered[], next: readonly Rendered[]): boolean {
  return last.length === next.length && last.every(({ element }, index) => element === next[index].element)
}

/**
 * Fills `slot`. It keeps its element while the inputs are equal by content and the children kept theirs: React skips
 * an element that it has seen, so what has not changed is not rendered again.
 */
export function fill(
  slot: Slot,
  { inputs, children = NONE, part, memo }: Filling,
  create: (children: ReactElement[]) => ReactElement,
): Rendered {
  const kept =
    slot.children && hasSameElements(slot.children, children) && isEqual(slot.inputs, inputs) && slot.element
  const element = kept || create(children.map((child) => child.element))
  return { key: slot.key, element, inputs, children, part, memo }
}

/** Makes slots whose keys none of `last` has. */
function newSlots(last: readonly Slot[]): () => Slot {
  let key: number | undefined
  return () => {
    key ??= last.reduce((highest, slot) => Math.max(highest, slot.key), -1)
    return { key: ++key }
  }
}

/** A slot for each of `count` children that go by their order, as items, rows and cells do. */
export function slotsInOrder(last: readonly Slot[] = NONE, count: number): Slot[] {
  const slots = last.slice(0, count)
  const newSlot = newSlots(last)
  while (slots.length < count) slots.push(newSlot())
  return slots
}

/** What a block is known by after it has moved: the text that it starts with, if that is cheap to read. */
function signatureOf(part: Part | undefined): unknown {
  return readyText(firstText(part)?.block.text) ?? part?.kind
}

function isAlike({ part: last }: Slot, part: Part): boolean {
  return last === part || signatureOf(last) === signatureOf(part)
}

/** For each of `parts`, the slot in `last` that has its signature, wherever that is, or else one that is left over. */
function followMoves(last: readonly Slot[], parts: readonly Part[], newSlot: () => Slot): Slot[] {
  if (!last.length) return parts.map(newSlot)
  const waiting = new Map<unknown, Slot[]>()
  for (const slot of [...last].reverse()) {
    const signature = signatureOf(slot.part)
    const alike = waiting.get(signature) ?? []
    alike.push(slot)
    waiting.set(signature, alike)
  }
  const moved = parts.map((part) => waiting.get(signatureOf(part))?.pop())
  const taken = new Set(moved)
  const leftOver = last.filter((slot) => !taken.has(slot)).reverse()
  return moved.map((slot) => slot ?? leftOver.pop() ?? newSlot())
}

/** A slot for each of `parts`, so that a block keeps its DOM node as others come, go and change around it. */
export function slotsForBlocks(last: readonly Slot[] = NONE, parts: readonly Part[]): Slot[] {
  // Pairing both ends first keeps a block in place when an equal one beside it changes.
  const shorter = Math.min(last.length, parts.length)
  let head = 0
  while (head < shorter && isAlike(last[head], parts[head])) head++
  let tail = 0
  while (head + tail < shorter && isAlike(last.at(-1 - tail)!, parts.at(-1 - tail)!)) tail++

  const middle = followMoves(
    last.slice(head, last.length - tail),
    parts.slice(head, parts.length - tail),
    newSlots(last),
  )
  const start: Slot[] = last.slice(0, head)
  return start.concat(middle, last.slice(last.length - tail))
}
