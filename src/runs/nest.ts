import type { Attributes } from '../style/attributes.js'
import { type Look, NO_LOOK, toLook } from '../style/look.js'
import { isLink } from '../style/url.js'
import { isEqual } from './equal.js'
import type { Span } from './piece.js'

/** From the outside in, the keys that stay one element while other styles change inside. */
const LAYER_KEYS: readonly string[] = ['$host:', 'link', 'onClick', 'custom:', '$match']

/** An unbroken stretch of one value of one of `LAYER_KEYS`. */
export interface Layer {
  readonly key: string
  readonly rank: number
  readonly value: unknown
  readonly start: number
  end: number
}

/** An element to render: a layer's, a span or semantic `tag` around `children`, or without those a leaf. */
export interface Branch {
  readonly start: number
  end: number
  /** Those of its first run. */
  readonly attributes: Attributes
  /** `nest` gives what all the runs inside share. `placeLooks` leaves what this element declares. */
  look: Look
  /** It holds one of the user's elements, so it has to keep its place in the tree to keep their state. */
  pinned: boolean
  layer?: Layer
  tag?: string
  children?: Branch[]
}

/** The layers of each segment. Neighbours share a layer's object while its value stays equal. */
function findLayers(segments: readonly Span[]): Layer[][] {
  let previous: Layer[] = []
  return segments.map(({ start, end, attributes }) => {
    const layers: Layer[] = []
    for (const key in attributes) {
      const value = attributes[key]
      const rank = LAYER_KEYS.findIndex((prefix) => key.startsWith(prefix))
      if (rank < 0 || !(key === 'link' ? isLink(attributes) : value)) continue
      if (key === '$match' && (attributes.$node ?? attributes.$image)) continue
      const layer = previous.find((open) => open.key === key && isEqual(open.value, value)) ?? {
        key,
        rank,
        value,
        start,
        end,
      }
      layer.end = end
      layers.push(layer)
    }
    return (previous = layers)
  })
}

/** The part of `look` for which `keep` holds. */
export function filterLook(look: Look, keep: (key: string, value: unknown) => unknown): Look {
  let kept: Record<string, unknown> = NO_LOOK
  for (const key in look) {
    if (!keep(key, look[key])) continue
    if (kept === NO_LOOK) kept = {}
    kept[key] = look[key]
  }
  return kept
}

/** Nests segments in their layers. Where two layers cross, the inner one splits. */
export function nest(segments: readonly Span[]): Branch[] {
  const top: Branch[] = []
  const open: Branch[] = []
  findLayers(segments).forEach((layers, index) => {
    const { start, end, attributes } = segments[index]
    const isObject = !!(attributes.$node ?? attributes.$image)
    // An element's own wrapper never changes its tag, so it takes CSS in place of semantic elements.
    const look = toLook(attributes, !isObject)
    const add = (depth: number, layer?: Layer): Branch => {
      const pinned = isObject || layer?.rank === 0
      const branch = { start, end, attributes, look, pinned, layer, tag: undefined, children: layer && [] }
      ;(depth ? open[depth - 1].children! : top).push(branch)
      return branch
    }

    // Of two layers of one rank, the longer goes outside: it may contain the other.
    if (layers[1]) layers.sort((a, b) => a.rank - b.rank || b.end - b.start - (a.end - a.start))
    let depth = 0
    for (; depth < layers.length && open[depth]?.layer === layers[depth]; depth++) {
      const branch = open[depth]
      branch.end = end
      branch.look = filterLook(branch.look, (key, value) => look[key] === value)
      branch.pinned ||= isObject
    }
    open.length = depth
    for (; depth < layers.length; depth++) open.push(add(depth, layers[depth]))
    add(depth)
  })
  return top
}
