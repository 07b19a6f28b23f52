import { type Attributes, toAttributes } from '../../style/style.js'
import type { Styles, TextStyle } from '../../style/text-style.js'
import { toTextStyle } from '../../style/to-text-style.js'
import { warn } from '../../support/diagnostics.js'

const PAINT_KEY: RegExp =
  /^(\$|(color|backgroundColor|underline|strikethrough|title|css)$|css:(color|opacity|background|outline|boxShadow|textShadow|textDecoration|textUnderline|border\w*Radius))/

/** The part of `styles` that leaves every glyph where the field has it. `warned` keeps a key to one warning. */
export function paintOnly(styles: Styles, prop: string, warned: Set<string>): TextStyle {
  const kept = Object.entries(toAttributes(styles, prop)).filter(([key, value]) => {
    if (PAINT_KEY.test(key)) return true
    const name = key === 'fontWeight' && typeof value === 'boolean' ? 'bold' : key
    if (value !== null && !warned.has(name)) {
      warned.add(name)
      warn(
        `\`${prop}\` of a field ignores \`${name}\`: it takes only colours and lines, which move no glyph.`,
      )
    }
    return false
  })
  return toTextStyle(Object.fromEntries(kept) as Attributes, false)
}
