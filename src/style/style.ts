import { reject } from '../support/diagnostics.js'
import { checkStyleKey } from './check-style.js'
import type { Styles, TextStyle } from './text-style.js'

/**
 * A style in the form that merges, with exactly one property for each key: `bold` is a boolean `fontWeight`,
 * a class is `className:name` and a CSS property is `css:name`. Keys that start with `$` are the library's own.
 */
export interface Attributes extends Omit<TextStyle, 'bold' | 'fontWeight' | 'onClick'> {
  readonly fontWeight?: TextStyle['fontWeight'] | true
  /** The `color`, unless a link was laid over it: a link keeps the page's colour for links. */
  readonly $linkColor?: TextStyle['color']
  readonly $linkSchemes?: readonly string[]
  readonly $insideAnchor?: boolean
  readonly [key: string]: unknown
}

/** The attributes of unstyled text. */
export const NO_ATTRIBUTES: Attributes = {}

/** The keys that stand for an HTML element, each with the key and value that the element shows by itself. */
export const SEMANTIC_KEYS: readonly (readonly [element: string, key: string, value: unknown])[] = [
  ['strong', 'fontWeight', true],
  ['em', 'italic', true],
  ['del', 'strikethrough', true],
  ['code', 'fontDesign', 'monospaced'],
]

/** Lays `over` on `under`. This is associative, which is what lets the segmenter merge in a tree. */
export function mergeAttributes(under: Attributes, over: Attributes): Attributes {
  if (under === NO_ATTRIBUTES) return over
  if (over === NO_ATTRIBUTES) return under
  const merged: Record<string, unknown> = { ...under, ...over }
  if (over.className === null || over.css === null) {
    for (const key in under) if (over[key.split(':')[0]] === null && !(key in over)) delete merged[key]
  }
  return merged
}

// Read once: on a server, `process.env` is slow.
const checkKey: typeof checkStyleKey | undefined =
  process.env.NODE_ENV === 'production' ? undefined : checkStyleKey

function readStyle(style: Styles, prop: string): Attributes {
  if (!style) return NO_ATTRIBUTES
  if (Array.isArray(style)) {
    return style.reduce<Attributes>(
      (under, over) => mergeAttributes(under, readStyle(over, prop)),
      NO_ATTRIBUTES,
    )
  }
  if (typeof style !== 'object') reject(prop, 'a style object or an array of them', style)

  const attributes: Record<string, unknown> = {}
  for (const [element, key, value] of SEMANTIC_KEYS)
    if ((style as Attributes)[element]) attributes[key] = value
  for (const [key, value] of Object.entries(style)) {
    checkKey?.(key, value, prop)
    // Styles also come from JSON, which must not reach the library's own keys or the prototype.
    if (value === undefined || /^[$_]/.test(key)) continue
    // The order of properties says nothing, so within one style the more exact `fontWeight` wins.
    if (key === 'bold' && (style as TextStyle).fontWeight !== undefined) continue
    if (key !== 'className' && key !== 'css') attributes[key === 'bold' ? 'fontWeight' : key] = value
    else if (value === null || value === false) attributes[key] = null
    else if (key === 'className')
      for (const name of String(value).match(/\S+/g) ?? []) attributes[`${key}:${name}`] = true
    else for (const name in value) if (value[name] !== undefined) attributes[`${key}:${name}`] = value[name]
  }
  return attributes
}

/** Merges `styles` into attributes. `prop` names them in errors. */
export function toAttributes(styles: Styles, prop: string): Attributes {
  const attributes = readStyle(styles, prop)
  if ('link' in attributes) return { title: null, $linkColor: attributes.color, ...attributes }
  return 'color' in attributes ? { $linkColor: attributes.color, ...attributes } : attributes
}
