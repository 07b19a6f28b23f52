// A gradient is a background that is clipped to its element's glyphs, which have no fill. So another background on
// that element would be clipped too, one inside it would cover the text, and no colour inside it would show.
import { ANY_GRADIENT, css, type Declaration, type Look, NO_LOOK, rivalIn } from '../style/declaration.js'
import type { Surroundings } from './surroundings.js'
import type { TextNode, TreeNode } from './tree.js'

const SOLID: Look = [css('WebkitTextFillColor', 'currentcolor')]

const EMOJI_START: string = String.raw`\p{ExtPict}|\p{RI}|[#*\d](?=\ufe0f?\u20e3)`
// Skin tones, variation selectors and keycaps, the joiner, and the tags of a region's flag.
const EMOJI_PART: string = String.raw`[\p{ExtPict}\p{RI}\p{EMod}\p{M}\u200d\u{e0020}-\u{e007f}]`
const EMOJI: RegExp = /* @__PURE__ */ new RegExp(`((?:${EMOJI_START})${EMOJI_PART}*)`, 'u')

/** `look` without its gradient. Its `color` is one of the gradient's. */
export function withoutGradient(look: Look): Look {
  return look.filter(({ kind }) => kind !== 'gradient')
}

function span({ start, end }: TextNode, look: Look, children: readonly TreeNode[]): TextNode {
  return { kind: 'span', tag: 'span', start, end, look, settings: {}, children }
}

/** An emoji with no fill is a blank shape, so each gets an element of its own. */
function withSolidEmoji(node: TextNode, text: string): TextNode {
  // Text and emoji take turns.
  const parts = node.kind === 'text' ? text.slice(node.start, node.end).split(EMOJI) : []
  if (parts.length < 2) return node
  let end = node.start
  const children = parts.flatMap((part, index): TreeNode[] => {
    const start = end
    end += part.length
    return part ? [{ kind: 'text', start, end, look: index % 2 ? SOLID : NO_LOOK }] : []
  })
  return span(node, node.look, children)
}

/** `node` with `gradient` on an element inside its own. */
function withInnerGradient(node: TextNode, gradient: Declaration): TextNode {
  const look = withoutGradient(node.look)
  return node.kind === 'text'
    ? span(node, look, [{ ...node, look: [gradient] }])
    : { ...node, look, children: [span(node, [gradient], node.children)] }
}

/** Whether the page's CSS or the user's code may give it colours. */
function mayHaveColors(node: TextNode): boolean {
  if (node.look.some(({ kind }) => kind === 'class')) return true
  if (node.kind === 'wrapper')
    return node.wrapper.kind === 'match' || node.wrapper.kind === 'custom' || node.wrapper.kind === 'rendered'
  return node.kind === 'span' && node.tag === 'code'
}

/** Keeps `node` readable if it has a gradient or lies in one. */
export function fitGradient(node: TreeNode, { covered, declared }: Surroundings, text: string): TreeNode {
  if (node.kind === 'bare') return node
  const own = rivalIn(node.look, ANY_GRADIENT)
  const gradient = own ?? rivalIn(covered, ANY_GRADIENT) ?? rivalIn(declared, ANY_GRADIENT)
  if (!gradient?.value) return node
  if (node.kind === 'image' || node.kind === 'formula' || node.kind === 'wrapped')
    return { ...node, look: withoutGradient(node.look) }

  const fitted = withSolidEmoji(node, text)
  const hasBackground = node.look.some(({ name }) => name.startsWith('background'))
  if (!hasBackground && !mayHaveColors(node)) return fitted
  const isColoredMark =
    node.kind === 'wrapper' && node.wrapper.kind === 'match' && node.wrapper.paint.color !== null
  return own || (hasBackground && !isColoredMark)
    ? withInnerGradient(fitted, gradient)
    : span(node, SOLID, [fitted])
}
