import type { ReactElement, ReactNode } from 'react'
import type { ResolvedStyle, Stretch } from '../style/text-style.js'
import type { RangeId } from './rendering.js'

/** An image in the text, as Markdown gives it. */
export interface InlineImage {
  /** Its URL. With a scheme that is not allowed, `alt` is shown instead. */
  readonly src: string
  /** Its description. */
  readonly alt: string
  /** Its tooltip. */
  readonly title?: string
  /** Its width: pixels, or a percentage such as `'50%'`. */
  readonly width?: number | string
  /** Its height: pixels, or a percentage. */
  readonly height?: number | string
}

/** A formula in the text, and the props of `components.Formula`. */
export interface InlineFormula {
  /** Its TeX, without the delimiters. */
  readonly tex: string
  /** It stands on a line of its own. */
  readonly display: boolean
}

/** A stretch of text whose style is the same throughout. */
export interface StyledRun extends Stretch {
  /** The resolved style. It holds no `null`, and no link whose scheme is not allowed. */
  readonly style: ResolvedStyle
  /** The index of the match that the run is part of. */
  readonly matchIndex?: number
  /** The inline element that the run's one character stands for. */
  readonly node?: ReactNode
  /** The image that the run's one character stands for. Its `src` is empty if its scheme is not allowed. */
  readonly image?: InlineImage
  /** The formula that the run's one character stands for. */
  readonly formula?: InlineFormula
  /** The ids of the entries of `ranges` around the run that have `render` or no `style`, outermost first. */
  readonly ids?: readonly RangeId[]
  /** The JSX host elements around the run, outermost first. */
  readonly hosts?: readonly ReactElement[]
}
