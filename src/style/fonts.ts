import type { FontName, FontWeightName } from './text-style.js'

/** The size of `body` in points, which is `1rem`. */
export const BODY_SIZE: number = 17

/** Size and leading in points, and a weight where the name implies one. */
export const FONTS: Record<FontName, [size: number, leading: number, weight?: number]> = {
  largeTitle: [34, 41],
  title: [28, 34],
  title2: [22, 28],
  title3: [20, 25],
  headline: [17, 22, 600],
  body: [17, 22],
  callout: [16, 21],
  subheadline: [15, 20],
  footnote: [13, 18],
  caption: [12, 16],
  caption2: [11, 13],
}

/** The names of the weights 100 to 900, in order. */
export const WEIGHTS: FontWeightName[] = [
  'ultraLight',
  'thin',
  'light',
  'regular',
  'medium',
  'semibold',
  'bold',
  'heavy',
  'black',
]

/** The `font-family` of each `fontDesign`. */
export const DESIGNS: Record<string, string> = {
  default: 'system-ui, sans-serif',
  serif: 'ui-serif, Georgia, serif',
  rounded: 'ui-rounded, Nunito, system-ui, sans-serif',
  monospaced: 'ui-monospace, Menlo, Consolas, monospace',
}

/** The `font-stretch` of each `fontWidth`. */
export const WIDTHS: Record<string, string> = {
  compressed: 'extra-condensed',
  condensed: 'condensed',
  standard: 'normal',
  expanded: 'expanded',
}
