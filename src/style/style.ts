import type { CustomValue, TextStyle } from './text-style.js'

/** Keys that have no end of names. Each name merges on its own. */
export interface KeyGroup<Value> {
  /** Drops the names of the styles underneath. */
  readonly clears: boolean
  readonly values: Readonly<Record<string, Value>>
}

/** A style in the form that merges: one property for each key, and only for the keys that it sets. */
export interface Style extends Omit<TextStyle, 'bold' | 'fontWeight' | 'className' | 'css'> {
  /** A boolean stands for `bold`. */
  readonly fontWeight?: TextStyle['fontWeight'] | true
  /** The `color`, unless a link was laid over it: a link keeps the page's colour for links. */
  readonly linkColor?: TextStyle['color']
  readonly className?: KeyGroup<true>
  readonly css?: KeyGroup<string | number | null>
  /** The keys made with `defineStyle`. */
  readonly custom?: KeyGroup<CustomValue | false | null>
}

/** The style of unstyled text. */
export const NO_STYLE: Style = {}

/** A key that stands for the HTML element of its name. */
export type SemanticTag = 'strong' | 'em' | 'del' | 'ins' | 'code' | 'kbd' | 'small' | 'sub' | 'sup'

/** Each semantic key, with the key and value that its element shows by itself. */
export const SEMANTIC_KEYS: readonly (readonly [tag: SemanticTag, key: keyof Style, value: unknown])[] = [
  ['strong', 'fontWeight', true],
  ['em', 'italic', true],
  ['del', 'strikethrough', true],
  ['ins', 'underline', true],
  ['code', 'fontDesign', 'monospaced'],
  ['kbd', 'fontDesign', 'monospaced'],
  // No other key says what these show.
  ['small', 'small', true],
  ['sub', 'sub', true],
  ['sup', 'sup', true],
]

function mergeGroups<Value>(under: KeyGroup<Value>, over: KeyGroup<Value>): KeyGroup<Value> {
  return over.clears ? over : { clears: under.clears, values: { ...under.values, ...over.values } }
}

/** Lays `over` on `under`. This is associative, which is what lets the sweep merge in a tree. */
export function mergeStyles(under: Style, over: Style): Style {
  if (under === NO_STYLE) return over
  if (over === NO_STYLE) return under
  const merged = { ...under, ...over }
  if (under.className && over.className) merged.className = mergeGroups(under.className, over.className)
  if (under.css && over.css) merged.css = mergeGroups(under.css, over.css)
  if (under.custom && over.custom) merged.custom = mergeGroups(under.custom, over.custom)
  return merged
}

/** How many classes, CSS properties and custom keys `style` names. */
export function countNames({ className, css, custom }: Style): number {
  return [className, css, custom].reduce(
    (sum, group) => sum + (group ? Object.keys(group.values).length : 0),
    0,
  )
}

/** The part of `style` whose keys pass `keep`. */
export function filterStyle(style: Style, keep: (key: string) => boolean): Style {
  return Object.fromEntries(Object.entries(style).filter(([key]) => keep(key)))
}
