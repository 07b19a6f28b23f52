import type { Styles } from '../../style/text-style.js'
import type { LinkifyOptions } from '../links/options.js'
import type { Values } from '../placeholders.js'

/** A value in the attribute list of `^[text](key: value)`. */
export type Scalar = string | number | boolean | null

/** The options of `markdown`. */
export interface MarkdownOptions {
  /** What takes the place of each `{name}`. */
  readonly values?: Values
  /** The style for each key of `^[text](key: value)`. Other keys have no effect. */
  readonly attributes?: {
    // A method's parameter is bivariant, so a function may declare the one type of scalar that it expects.
    readonly [key: string]: { toStyle(value: Scalar): Styles }['toStyle']
  }
  /** Link URLs, domains and e-mail addresses as `linkify` does, or with its options; true by default. */
  readonly autolink?: boolean | LinkifyOptions
  /** Show images; true by default. With false, an image's description is shown. */
  readonly images?: boolean
  /** Make a single newline a line break; true by default. With false it is a space, as hard-wrapped files need. */
  readonly breaks?: boolean
  /** The source may stop anywhere: show what it will most likely become, and link to nothing that is cut off. */
  readonly streaming?: boolean
}

/** The options of `markdownBlocks`. */
export interface MarkdownBlocksOptions extends MarkdownOptions {
  /** Read tables, task lists and footnotes. False by default in `markdownBlocks`, true in `<Markdown>`. */
  readonly gfm?: boolean
  /** Leave out a block between two `---` lines at the very start. */
  readonly frontMatter?: boolean
}
