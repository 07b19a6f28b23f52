import { CUSTOM_PREFIX } from './define-style.js'
import type { Style } from './style.js'
import type { ResolvedStyle, Styles, TextStyle } from './text-style.js'

type KeyAndValue = [key: string, value: unknown]

/** What users call the key that holds `value` in a merged style. */
export function publicKey(key: string, value: unknown): string {
  return key === 'fontWeight' && typeof value === 'boolean' ? 'bold' : key
}

function isSet([, value]: KeyAndValue): boolean {
  return value !== null
}

/** The public keys of `style`, and of its `css`, that pass `keep`. What its groups clear is not among them. */
function toTextStyle(style: Style, keep: (entry: KeyAndValue) => boolean): ResolvedStyle {
  const { className, css, custom, linkColor: _, ...plain } = style
  const entries = Object.entries(plain).map(([key, value]): KeyAndValue => [publicKey(key, value), value])
  for (const [name, value] of Object.entries(custom?.values ?? {}))
    entries.push([CUSTOM_PREFIX + name, value])
  const classNames = Object.keys(className?.values ?? {})
  if (classNames.length) entries.push(['className', classNames.join(' ')])
  const properties = Object.entries(css?.values ?? {}).filter(keep)
  if (properties.length) entries.push(['css', Object.fromEntries(properties)])
  return Object.fromEntries(entries.filter(keep)) as ResolvedStyle
}

/** The public form of a run's style. A `null` matters only until styles are merged, so there is none. */
export function toResolvedStyle(style: Style): ResolvedStyle {
  return toTextStyle(style, isSet)
}

/** The public form of `style`, which `readStyle` turns back into it. It is undefined if it says nothing. */
export function writeStyle(style: Style): Styles {
  // A link brings a null title with it whenever it is read.
  const written: TextStyle = toTextStyle(
    style,
    (entry) => isSet(entry) || !(entry[0] === 'title' && 'link' in style),
  )
  const cleared = (['className', 'css'] as const).filter((key) => style[key]?.clears)
  const resets: TextStyle = Object.fromEntries(cleared.map((key) => [key, null]))
  // One object cannot say both "drop the classes below" and "add this one".
  if (cleared.some((key) => written[key])) return [resets, written]
  return cleared.length || Object.keys(written).length ? { ...resets, ...written } : undefined
}
