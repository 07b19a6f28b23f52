/** Whether a tag is of some kind. A component, which has no tag, is of none. */
type TagTest = (tag: string | undefined) => boolean

function oneOf(tags: string): TagTest {
  const set = new Set<string | undefined>(tags.split(' '))
  return (tag) => set.has(tag)
}

/** Its edges end a word: a browser's own stylesheet makes it a block, a list item or a part of a table. */
export const isBlock: TagTest = /* @__PURE__ */ oneOf(
  'address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup legend li main menu nav ol optgroup option p pre search section summary table tbody td tfoot th thead title tr ul',
)

/** It has no children, or none that are running text. */
export const isEmbed: TagTest = /* @__PURE__ */ oneOf(
  'area audio base br canvas col embed hr iframe img input link meta object picture script select source style textarea track video wbr',
)

/** It can have no children at all. */
export const isVoid: TagTest = /* @__PURE__ */ oneOf(
  'area base br col embed hr img input keygen link menuitem meta param source track wbr',
)

/** Its children are not HTML, but it draws in the colour of the text. */
export const isDrawing: TagTest = /* @__PURE__ */ oneOf('svg math')

/** It draws text in an SVG, and no HTML element inside it shows. */
export const isSvgText: TagTest = /* @__PURE__ */ oneOf('text textPath tspan')

/** It takes text, and no elements. */
export const takesRawText: TagTest = /* @__PURE__ */ oneOf('noscript option script style textarea title')

const needsOwnChildren: TagTest = /* @__PURE__ */ oneOf(
  'audio colgroup datalist details dl fieldset figure g head hgroup html menu ol optgroup picture ruby select svg table tbody tfoot thead tr ul video',
)

/** Whether nothing may stand between an element and its children. A custom element fills its slots from those. */
export function isStructural(tag: string | undefined, parentTag: string | undefined): boolean {
  return needsOwnChildren(tag) || !!tag?.includes('-') || (tag === 'div' && parentTag === 'dl')
}
