import { IS_DEVELOPMENT, reject, warn } from '../support/diagnostics.js'
import { checkStyleKey } from './check-style.js'
import { CUSTOM_PREFIX } from './define-style.js'
import { overreaches } from './one-value.js'
import { type KeyGroup, mergeStyles, NO_STYLE, SEMANTIC_KEYS, type Style } from './style.js'
import type { Styles, TextStyle } from './text-style.js'

// Decided once: on a server, `process.env` is slow.
const checkKey: typeof checkStyleKey | undefined =
  IS_DEVELOPMENT && process.env.NODE_ENV !== 'production' ? checkStyleKey : undefined

// Styles also come from JSON, which must reach neither the prototype nor what only we set.
const RESERVED_KEYS: readonly string[] = ['__proto__', 'linkColor', 'custom']

/** The group of these entries. `null` and `false` in their place clear what is underneath. */
function toGroup<Value>(entries: [string, Value | undefined][] | false | null): KeyGroup<Value | undefined> {
  const given = (entries || []).filter(([, value]) => value !== undefined)
  return { clears: !entries, values: Object.fromEntries(given) }
}

function classEntries(className: string): [string, true][] {
  return Array.from(className.match(/\S+/g) ?? [], (name) => [name, true])
}

function readOne(style: TextStyle, prop: string): Style {
  const read: Record<string, unknown> = {}
  const custom: [string, unknown][] = []
  for (const [tag, key, value] of SEMANTIC_KEYS) if (style[tag]) read[key] = value
  for (const [key, value] of Object.entries(style)) {
    checkKey?.(key, value, prop)
    if (value === undefined || RESERVED_KEYS.includes(key)) continue
    if (overreaches(key, value)) {
      warn(
        `\`${prop}.${key}\` is ignored: it takes one value, with no \`;\` or \`url(\`. Use \`css\` for more.`,
      )
      continue
    }
    const isSet = value !== null && value !== false
    if (key === 'className') read.className = toGroup(isSet && classEntries(String(value)))
    else if (key === 'css') read.css = toGroup(isSet && Object.entries(value))
    // The order of properties says nothing, so within one style the more exact `fontWeight` wins.
    else if (key === 'bold') read.fontWeight = style.fontWeight === undefined ? value : style.fontWeight
    else if (key.startsWith(CUSTOM_PREFIX)) custom.push([key.slice(CUSTOM_PREFIX.length), value])
    else read[key] = value
  }
  if (custom.length) read.custom = toGroup(custom)
  return read
}

function isList(styles: Styles): styles is readonly Styles[] {
  return Array.isArray(styles)
}

function readAll(styles: Styles, prop: string): Style {
  if (!styles) return NO_STYLE
  if (isList(styles))
    return styles.reduce<Style>((under, over) => mergeStyles(under, readAll(over, prop)), NO_STYLE)
  return typeof styles === 'object'
    ? readOne(styles, prop)
    : reject(prop, 'a style object or an array of them', styles)
}

/** Merges what the user gave into one style. `prop` names it in errors. */
export function readStyle(styles: Styles, prop: string): Style {
  const style = readAll(styles, prop)
  // A link takes neither the tooltip nor the colour of what it is laid on.
  if ('link' in style) return { title: null, linkColor: style.color, ...style }
  return 'color' in style ? { linkColor: style.color, ...style } : style
}

/** What `readStyle` makes of a link and its title alone. The parsers make one for each link that they find. */
export function linkTo(link: string, title?: string): Style {
  return { title: title ?? null, linkColor: undefined, link }
}
