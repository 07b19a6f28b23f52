import type { Styles } from '../../style/text-style.js'
import type { Values } from '../placeholders.js'

/** A value in the attribute list of `^[text](key: value)`. */
export type Scalar = string | number | boolean | null

/** The options of `markdown` and `markdownBlocks`. */
export interface MarkdownOptions {
  /** What takes the place of each `{name}`. */
  readonly values?: Values
  /** The style for each key of `^[text](key: value)`. Other keys have no effect. */
  readonly attributes?: {
    // A method's parameter is bivariant, so a function may declare the one type of scalar that it expects.
    readonly [key: string]: { toStyle(value: Scalar): Styles }['toStyle']
  }
  /** Link URLs, domains and e-mail addresses as `linkify` does; true by default. */
  readonly autolink?: boolean
  /** Show images; true by default. With false, an image's description is shown. */
  readonly images?: boolean
}
