import type { SemanticTag } from './style.js'
import type { LineStyle } from './text-style.js'

/** One thing that an element says about its text. Two of one kind and name compete. */
export type Declaration =
  | { readonly kind: 'css'; readonly name: string; readonly value: string | number }
  | { readonly kind: 'class'; readonly name: string; readonly value: true }
  | { readonly kind: 'attribute'; readonly name: 'lang' | 'title'; readonly value: string }
  | { readonly kind: 'element'; readonly name: SemanticTag; readonly value: true }
  | { readonly kind: 'line'; readonly name: 'underline' | 'strikethrough'; readonly value: true | LineStyle }
  | { readonly kind: 'gradient'; readonly name: 'color'; readonly value: string }

/** What has to be declared for text to look right, in parts that can go on different elements. */
export type Look = readonly Declaration[]

/** The look of unstyled text. */
export const NO_LOOK: Look = []

/** Competes with every gradient, and paints none. */
export const ANY_GRADIENT: Declaration = { kind: 'gradient', name: 'color', value: '' }

const INHERITED: readonly string[] = [
  'color',
  'lineHeight',
  'font',
  'fontFamily',
  'fontSize',
  'fontStretch',
  'fontStyle',
  'fontVariantNumeric',
  'fontWeight',
]

/** The declaration of a CSS property. */
export function css(name: string, value: string | number): Declaration {
  return { kind: 'css', name, value }
}

/** Whether the two say something about the same thing. */
export function competes(a: Declaration, b: Declaration): boolean {
  return a.name === b.name && a.kind === b.kind
}

// Comparing two looks would be quadratic, and stored JSON can name any number of classes.
const LONG_LOOK: number = 16
const indexes: WeakMap<Look, ReadonlyMap<string, Declaration>> = /* @__PURE__ */ new WeakMap()

function indexOf(look: Look): ReadonlyMap<string, Declaration> {
  const index =
    indexes.get(look) ?? new Map(look.map((one) => [`${one.kind} ${one.name}`, one] as const).reverse())
  indexes.set(look, index)
  return index
}

/** The first declaration in `look` that competes with `declaration`. */
export function rivalIn(look: Look, declaration: Declaration): Declaration | undefined {
  if (look.length > LONG_LOOK) return indexOf(look).get(`${declaration.kind} ${declaration.name}`)
  for (const other of look) if (competes(other, declaration)) return other
  return undefined
}

/** Whether `look` makes this declaration, with this value. */
export function declares(look: Look, declaration: Declaration): boolean {
  return rivalIn(look, declaration)?.value === declaration.value
}

/** The declarations of `look` that pass `keep`. Most looks have one, and then this makes no new array. */
export function filterLook(look: Look, keep: (declaration: Declaration) => boolean): Look {
  if (look.length > 1) return look.filter(keep)
  return look.length && keep(look[0]) ? look : NO_LOOK
}

/** Whether it needs no box of its own, and reaches any element inside. */
export function isInherited({ kind, name }: Declaration): boolean {
  return kind === 'css' && INHERITED.includes(name)
}

/**
 * Whether it has to go right around the text. Lines take their colour and place, and `em` tracking its size,
 * from the element that declares them, and an offset would move a background with it.
 */
export function isLeafOnly({ kind, name }: Declaration): boolean {
  return kind === 'line' || (kind === 'css' && (name === 'verticalAlign' || name === 'letterSpacing'))
}

/** Whether it may look wrong if it is repeated on each part of its text, as a border or an `<em>` may. */
export function needsOneElement(declaration: Declaration): boolean {
  const { kind, name } = declaration
  if (kind !== 'css') return kind === 'class' || kind === 'element' || kind === 'gradient'
  return name !== 'backgroundColor' && !isInherited(declaration) && !isLeafOnly(declaration)
}
