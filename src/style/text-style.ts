import type { CSSProperties, MouseEvent, ReactNode } from 'react'
import type { TextRange } from '../unicode/range.js'

/** A range with its text. */
export interface Stretch extends TextRange {
  /** The plain text of the range. */
  readonly text: string
}

/** A size and leading from SwiftUI's type scale, with `body` at `1rem`. */
export type FontName =
  | 'largeTitle'
  | 'title'
  | 'title2'
  | 'title3'
  | 'headline'
  | 'body'
  | 'callout'
  | 'subheadline'
  | 'footnote'
  | 'caption'
  | 'caption2'

/** The weights 100 to 900 by name. */
export type FontWeightName =
  | 'ultraLight'
  | 'thin'
  | 'light'
  | 'regular'
  | 'medium'
  | 'semibold'
  | 'bold'
  | 'heavy'
  | 'black'

/** How a line under or through the text is drawn. */
export interface LineStyle {
  /** `solid` by default. */
  readonly pattern?: 'solid' | 'dotted' | 'dashed' | 'wavy' | 'double'
  /** The colour of the text by default. */
  readonly color?: string
}

/** Renders a stretch that has a key made with `defineStyle`. */
export type ApplyStyle<Value> = (
  children: ReactNode,
  stretch: Stretch & { readonly value: Value },
) => ReactNode

/** What a style holds under a key made with `defineStyle`. */
export interface CustomValue {
  /** The value given to the factory. */
  readonly value: unknown
  /** The function given to `defineStyle`. */
  readonly apply: ApplyStyle<unknown>
}

/** The look and behaviour of text. `false` is off, `null` is the page's own value, `undefined` says nothing. */
export interface TextStyle {
  /** A CSS colour or gradient. */
  readonly color?: string | false | null
  /** A CSS colour. */
  readonly backgroundColor?: string | false | null
  /** The colour of links. */
  readonly tint?: string | false | null
  /** A named size, or a size (pixels or a CSS length) and family. The other font keys win over it. */
  readonly font?: FontName | { readonly size?: number | string; readonly family?: string } | false | null
  /** A name or a number. It competes with `bold`. */
  readonly fontWeight?: FontWeightName | number | false | null
  /** A stack of system fonts. */
  readonly fontDesign?: 'default' | 'serif' | 'rounded' | 'monospaced' | false | null
  /** The width of the letters, where the font has more than one. */
  readonly fontWidth?: 'compressed' | 'condensed' | 'standard' | 'expanded' | false | null
  /** Weight 700, or 400 when false. It competes with `fontWeight`. */
  readonly bold?: boolean | null
  /** Italic, or upright when false. */
  readonly italic?: boolean | null
  /** Digits of equal width. */
  readonly monospacedDigit?: boolean | null
  /** A line under the text. */
  readonly underline?: boolean | LineStyle | null
  /** A line through the text. */
  readonly strikethrough?: boolean | LineStyle | null
  /** Space between letters: pixels or a CSS length. */
  readonly tracking?: number | string | false | null
  /** How far the text is raised: pixels or a CSS length. */
  readonly baselineOffset?: number | string | false | null
  /** A language tag. */
  readonly lang?: string | false | null
  /** A URL. Makes the stretch a link if its scheme is allowed. */
  readonly link?: string | false | null
  /** A tooltip. A `link` brings its own, or none. */
  readonly title?: string | false | null
  /** Makes each selected range a button. Enter and Space click it. */
  readonly onClick?: ((event: MouseEvent<HTMLElement>, stretch: Stretch) => void) | false | null
  /** Makes each selected range a raised reference to the document's footnote of this number. */
  readonly footnote?: number | false | null
  /** `bold`, rendered as `<strong>`. */
  readonly strong?: boolean | null
  /** `italic`, rendered as `<em>`. */
  readonly em?: boolean | null
  /** The monospaced design, rendered as `<code>`. */
  readonly code?: boolean | null
  /** `strikethrough`, rendered as `<del>`. */
  readonly del?: boolean | null
  /** `underline`, rendered as `<ins>`. */
  readonly ins?: boolean | null
  /** A key of the keyboard: the monospaced design, rendered as `<kbd>`. */
  readonly kbd?: boolean | null
  /** Lowered and smaller, rendered as `<sub>`. */
  readonly sub?: boolean | null
  /** Raised and smaller, rendered as `<sup>`. */
  readonly sup?: boolean | null
  /** Smaller, rendered as `<small>`. */
  readonly small?: boolean | null
  /** Class names. They add to those already there. */
  readonly className?: string | false | null
  /** Any other CSS. Each property is its own key. */
  readonly css?:
    | ({ readonly [Property in keyof CSSProperties]?: CSSProperties[Property] | null } & {
        readonly [variable: `--${string}`]: string | number | null | undefined
      })
    | CSSProperties
    | false
    | null
}

/** A style with the keys made with `defineStyle` open to reading, each as `custom:name`. */
export type ResolvedStyle = TextStyle & {
  readonly [custom: `custom:${string}`]: CustomValue | false | undefined
}

/** A style, nothing, or a list of those, merged left to right. */
export type Styles = TextStyle | false | 0 | '' | null | undefined | readonly Styles[]
