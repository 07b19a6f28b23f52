import type { ReactElement } from 'react'
import { recall, type Remembered } from '../../runs/memo.js'
import type { TextMemo } from '../render-text.js'
import type { RenderReference } from '../render-tree.js'

/**
 * What a document remembers of one of its elements from render to render: its key, its last element, and the same
 * for its children. React skips an element that it has seen, so what has not changed is not rendered again.
 */
export class Place {
  readonly key: number
  readonly text: TextMemo = {}
  references: Remembered<RenderReference> | undefined
  #element: Remembered<ReactElement> | undefined
  #children: readonly Place[] = []
  #signatures: readonly unknown[] = []
  #nextKey: number = 0

  constructor(key: number) {
    this.key = key
  }

  /** The last element while `inputs` are equal by content, and otherwise a new one. */
  element(inputs: readonly unknown[], create: () => ReactElement): ReactElement {
    this.#element = recall(this.#element, inputs, create)
    return this.#element.result
  }

  /** A place for each of `count` children that go by their order. */
  inOrder(count: number): readonly Place[] {
    if (count !== this.#children.length)
      this.#children = Array.from({ length: count }, (_, index) => this.#children[index] ?? this.#newChild())
    this.#signatures = []
    return this.#children
  }

  /** A place for each child: the one that had its signature, wherever that was, or else one that is left over. */
  bySignature(signatures: readonly unknown[]): readonly Place[] {
    const [before, places] = [this.#signatures, this.#children]
    // Settling both ends first keeps a child in place when an equal one beside it changes.
    const shorter = Math.min(before.length, signatures.length)
    let head = 0
    while (head < shorter && before[head] === signatures[head]) head++
    let tail = 0
    while (head + tail < shorter && before.at(-1 - tail) === signatures.at(-1 - tail)) tail++

    const waiting = new Map<unknown, Place[]>()
    for (let index = before.length - tail - 1; index >= head; index--) {
      const equals = waiting.get(before[index]) ?? []
      equals.push(places[index])
      waiting.set(before[index], equals)
    }
    const moved = signatures
      .slice(head, signatures.length - tail)
      .map((signature) => waiting.get(signature)?.pop())
    const taken = new Set(moved)
    const leftOver = places
      .slice(head, before.length - tail)
      .filter((place) => !taken.has(place))
      .reverse()
    const middle = moved.map((place) => place ?? leftOver.pop() ?? this.#newChild())

    this.#signatures = signatures
    this.#children = [
      ...places.slice(0, head),
      ...middle,
      ...places.slice(before.length - tail, before.length),
    ]
    return this.#children
  }

  #newChild(): Place {
    return new Place(this.#nextKey++)
  }
}
