import type { Attributes } from '../style/style.js'
import { type Look, NO_LOOK, toLook } from '../style/look.js'
import { isLink } from '../style/url.js'
import { isEqual } from '../runs/equal.js'
import { isObject, type Span } from '../text/ranged-text.js'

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

const NO_LAYERS: Layer[] = []

function layersOf({ start, end, attributes }: Span, previous: readonly Layer[]): Layer[] {
  let layers = NO_LAYERS
  for (const key in attributes) {
    const value = attributes[key]
    const rank = LAYER_KEYS.indexOf(key.includes(':') ? key.slice(0, key.indexOf(':') + 1) : key)
    if (rank < 0 || !(key === 'link' ? isLink(attributes) : value)) continue
    if (key === '$match' && isObject(attributes)) continue
    // Neighbours share a layer's object while its value stays equal.
    const layer = previous.find((open) => open.key === key && isEqual(open.value, value)) ?? {
      key,
      rank,
      value,
      start,
      end,
    }
    layer.end = end
    layers = layers === NO_LAYERS ? [layer] : [...layers, layer]
  }
  return layers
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

/** Of two layers of one rank, the longer goes outside: it may contain the other. */
function outsideFirst(a: Layer, b: Layer): number {
  return a.rank - b.rank || b.end - b.start - (a.end - a.start)
}

/** Nests segments in their layers. Where two layers cross, the inner one splits. */
export function nest(segments: readonly Span[]): Branch[] {
  let previous = NO_LAYERS
  const allLayers = segments.map((segment) => (previous = layersOf(segment, previous)))

  const top: Branch[] = []
  for (let index = 0; index < segments.length; index++) {
    const { start, end, attributes } = segments[index]
    const layers = allLayers[index]
    const pinned = isObject(attributes)
    // An element's own wrapper never changes its tag, so it takes CSS in place of semantic elements.
    const look = toLook(attributes, !pinned)
    if (layers.length > 1) layers.sort(outsideFirst)

    let siblings = top
    for (const layer of layers) {
      let branch = siblings.at(-1)
      if (branch?.layer === layer) {
        branch.end = end
        branch.look = filterLook(branch.look, (key, value) => look[key] === value)
        branch.pinned ||= pinned
      } else {
        branch = {
          start,
          end,
          attributes,
          look,
          pinned: pinned || !layer.rank,
          layer,
          tag: undefined,
          children: [],
        }
        siblings.push(branch)
      }
      siblings = branch.children!
    }
    siblings.push({
      start,
      end,
      attributes,
      look,
      pinned,
      layer: undefined,
      tag: undefined,
      children: undefined,
    })
  }
  return top
}
