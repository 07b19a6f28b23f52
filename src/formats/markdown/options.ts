import type { Styles } from '../../style/text-style.js'
import type { Build } from '../../text/content.js'
import type { Tags } from '../../text/tags.js'
import type { LinkifyOptions } from '../links/options.js'
import type { Values } from '../placeholders.js'

/** A value in the attribute list of `^[text](key: value)`. */
export type Scalar = string | number | boolean | null

/** The app's own marks: builders by exact text, or by strings and regular expressions. */
export type Syntax =
  | { readonly [text: string]: Build }
  | readonly (
      | { readonly at: string | RegExp | readonly (string | RegExp)[]; readonly build: Build }
      | false
      | 0
      | ''
      | null
      | undefined
    )[]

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
  /** Read `$…$`, `\(…\)`, `$$…$$` and `\[…\]` as formulas. In `<Markdown>`, `components.Formula` turns it on. */
  readonly math?: boolean
  /** Read a safe part of HTML as styles and blocks. Any other tag stays text. */
  readonly html?: boolean
  /** Marks of your own, in the form of `replacements`. They are matched in the source, outside code and addresses. */
  readonly syntax?: Syntax
  /** Your own tags, such as `<think>`, each with its component. `markdown` reads the inline ones alone. */
  readonly tags?: Tags
  /** Gives the address to use for each link and image. With null, its text or description is shown, and nothing loads. */
  readonly urlTransform?: (url: string, kind: 'link' | 'image') => string | null | undefined
}

/** The options of `markdownBlocks`. */
export interface MarkdownBlocksOptions extends MarkdownOptions {
  /** Read tables, task lists and footnotes. False by default in `markdownBlocks`, true in `<Markdown>`. */
  readonly gfm?: boolean
  /** Leave out a block between two `---` lines at the very start. */
  readonly frontMatter?: boolean
  /** Read `> [!NOTE]` and GitHub's other four alerts. */
  readonly alerts?: boolean
  /** Give each heading GitHub's slug as its `id`, and read the anchors of `html`. A string is a prefix, which `#links` to them get too. */
  readonly headingIds?: boolean | string
}
