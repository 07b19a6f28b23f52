import type { TextRange } from '../unicode/range.js'
import { MergeTree } from './merge-tree.js'

/** A value on a range that is not empty. */
export interface Layer<Value> extends TextRange {
  readonly value: Value
}

/** Gets a range that no layer starts or ends inside, the merge of the layers over it, and their number. */
export type Visit<Value> = (start: number, end: number, merged: Value | undefined, depth: number) => void

/** Visits all of a text of `length` from left to right, in O(n log n) for n layers however they overlap. */
export function sweep<Value>(
  length: number,
  layers: readonly Layer<Value>[],
  merge: (under: Value, over: Value) => Value,
  visit: Visit<Value>,
): void {
  const count = layers.length
  // An edge is an offset and a layer's index in one number, so that edges sort by both.
  const edges: number[] = []
  // Layers that follow one another, as a selector's do, take turns in one lane.
  const lanes: number[] = []
  let lastLane = 0
  layers.forEach(({ start, end }, index) => {
    edges.push(start * count + index, end * count + index)
    if (index && start < layers[index - 1].end) lastLane++
    lanes.push(lastLane)
  })
  if (lastLane) edges.sort((a, b) => a - b)

  const tree = new MergeTree(lastLane + 1, merge)
  let done = 0
  let depth = 0
  for (const edge of edges) {
    const index = edge % count
    const offset = (edge - index) / count
    if (offset > done) visit(done, offset, tree.merged, depth)
    done = offset
    const { start, value } = layers[index]
    tree.set(lanes[index], offset === start ? value : undefined)
    depth += offset === start ? 1 : -1
  }
  if (done < length) visit(done, length, undefined, 0)
}
