/**
 * A row of lanes, each empty or holding a value, and the merge of them all in order.
 *
 * It is a binary tree with a leaf for each lane, in which every node is the merge of its two children. So `merge`
 * has to be associative, and changing one lane costs log(lanes) merges however many are full.
 */
export class MergeTree<Value> {
  readonly #merge: (under: Value, over: Value) => Value
  /** The root is node 1, and the children of node n are 2n and 2n + 1. */
  readonly #nodes: (Value | undefined)[]
  readonly #firstLeaf: number

  constructor(lanes: number, merge: (under: Value, over: Value) => Value) {
    this.#merge = merge
    this.#firstLeaf = 1 << (32 - Math.clz32(lanes - 1))
    this.#nodes = Array<Value | undefined>(this.#firstLeaf * 2)
  }

  /** The values of all lanes, the later over the earlier. */
  get merged(): Value | undefined {
    return this.#nodes[1]
  }

  /** Fills a lane, or with undefined empties it. */
  set(lane: number, value: Value | undefined): void {
    const nodes = this.#nodes
    let node = this.#firstLeaf + lane
    nodes[node] = value
    while ((node >>= 1)) {
      const under = nodes[node * 2]
      const over = nodes[node * 2 + 1]
      nodes[node] = under && over ? this.#merge(under, over) : (under ?? over)
    }
  }
}
