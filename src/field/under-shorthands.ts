import { type CSSProperties, useLayoutEffect } from 'react'
import type { LookProps } from '../style/look-props.js'
import type { FieldElement } from './field-element.js'
import { type Declarations, override } from './override.js'

const SHORTHANDS = ['font', 'background', 'textDecoration'] as const

/** The CSS of a look, in the part that React can set and the part that it cannot. */
export interface SplitLook {
  readonly inline: CSSProperties
  readonly overrides: Declarations
}

function isSetByShorthand(property: string, style: CSSProperties): boolean {
  if (property === 'lineHeight') return !!style.font
  return SHORTHANDS.some(
    (shorthand) => !!style[shorthand] && property !== shorthand && property.startsWith(shorthand),
  )
}

/**
 * React cannot take a longhand away from under a shorthand: with `font` in `style`, the `fontSize` of a focus look
 * would leave no size behind. Such properties are kept out of the inline style.
 */
export function splitLook(look: LookProps['style'] = {}, style: CSSProperties = {}): SplitLook {
  const inline: LookProps['style'] = {}
  const overrides: Record<string, string> = {}
  for (const [property, value] of Object.entries(look)) {
    if (value === undefined || !isSetByShorthand(property, style)) inline[property] = value
    else
      overrides[property] = property === 'fontSize' && typeof value === 'number' ? `${value}px` : `${value}`
  }
  return { inline, overrides }
}

/** Lays `overrides` on the field. It is a component so that its effect can run before that of the paint. */
export function Overrides({ field, overrides }: { field: FieldElement; overrides: Declarations }): null {
  useLayoutEffect(() => override(field, overrides), [field, overrides])
  return null
}
