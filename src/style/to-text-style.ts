import type { Attributes } from './style.js'
import type { TextStyle } from './text-style.js'

/** The public form of attributes. A `null` matters only until styles are resolved, so `resolved` drops it. */
export function toTextStyle(attributes: Attributes, resolved: boolean): TextStyle {
  const style: Record<string, unknown> = {}
  const classNames: string[] = []
  const css: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(attributes)) {
    // A link brings a null title with it whenever it is read.
    if (key[0] === '$' || (value === null && (resolved || key === 'title'))) continue
    if (key.startsWith('className:')) classNames.push(key.slice('className:'.length))
    else if (key.startsWith('css:')) css[key.slice('css:'.length)] = value
    else style[key === 'fontWeight' && typeof value === 'boolean' ? 'bold' : key] = value
  }
  if (classNames.length) style.className = classNames.join(' ')
  if (Object.keys(css).length) style.css = css
  return style as TextStyle
}
