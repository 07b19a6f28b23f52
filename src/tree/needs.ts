// What a run needs of the tree: a look, and perhaps an element that stays mounted.
import type { Owners, Wrapper } from '../runs/run.js'
import type { Look } from '../style/declaration.js'
import { toLook } from '../style/look.js'
import type { Style } from '../style/style.js'
import type { Owner } from '../text/rendering.js'

// The ranges of one selector or mark share one style.
const textLooks: WeakMap<Style, Look> = /* @__PURE__ */ new WeakMap()

/** The look of text in `style` that is no link. */
export function textLook(style: Style): Look {
  let look = textLooks.get(style)
  if (!look) textLooks.set(style, (look = toLook(style, { isSemantic: true })))
  return look
}

/** Whose the element of `wrapper` is, if an entry of `ranges` or a tag gave it. */
export function ownerOf(wrapper: Wrapper, owners: Owners): Owner | undefined {
  if (wrapper.kind === 'rendered') return { path: wrapper.path, hasId: wrapper.id !== undefined }
  if (wrapper.kind === 'custom') return owners[`custom ${wrapper.name}`]
  return wrapper.kind === 'link' || wrapper.kind === 'button' ? owners[wrapper.kind] : undefined
}

/** Whether the element of `wrapper` may have state or focus of the app's, whoever owns it. */
export function isStateful({ kind }: Wrapper): boolean {
  return kind === 'rendered' || kind === 'button' || kind === 'custom'
}

/** Whether the element of `wrapper` must not be mounted anew. A link asks for that with an id. */
export function keepsState(wrapper: Wrapper, owners: Owners): boolean {
  return isStateful(wrapper) || (wrapper.kind === 'link' && !!owners.link)
}
