// A mark is a range of a text's source that shows as something other than itself. All between marks shows as typed.

import type { Style } from '../../../style/style.js'
import type { InlineFormula, InlineImage } from '../../../text/styled-run.js'
import type { TextRange } from '../../../unicode/range.js'
import type { Tag, WrittenTag } from '../html/tags.js'
import type { OptionName } from '../settings.js'
import type { Target } from '../targets.js'

/** The keys of `(key: value, …)`, each with its value as written, and the offset after the list. */
export interface AttributeList {
  readonly entries: readonly (readonly [key: string, literal: string])[]
  readonly end: number
}

/** What a pair of marks does to the text between them. Each pair has an object of its own. */
export type Effect =
  | { readonly kind: 'style'; readonly style: Style }
  | { readonly kind: 'link'; readonly target: Target }
  | { readonly kind: 'attributes'; readonly list: AttributeList }
  /** The text is the content of an inline tag of the app's. */
  | { readonly kind: 'tag'; readonly tag: WrittenTag; readonly complete: boolean }
  /** The text is the description of an image. */
  | { readonly kind: 'image'; readonly target: Target }
  /** The text is the label of a link that is not whole yet, so no other link is found in it. */
  | { readonly kind: 'label' }
  /** The text is the description of an image that is not whole yet. */
  | { readonly kind: 'hidden' }
  | { readonly kind: 'none' }

/** One end of a pair. An `open` with no `close` lasts to the end of the text. */
export interface PairEnd extends TextRange {
  readonly kind: 'open' | 'close'
  readonly effect: Effect
  /** Its pair is of brackets, as a link's is. */
  readonly isBracket?: boolean
}

/** What a sign such as `*` does to the text between two rows of it. */
export interface PairedSign {
  /** The style between `*` and `*`. Without one, a sign alone is text. */
  readonly single?: Style
  /** The style between `**` and `**`. */
  readonly double: Style
  /** Inside a word it is text, as the underscore of `snake_case` is. */
  readonly isPartOfNames?: boolean
  /** The option that turns it on, if it needs one. */
  readonly option?: OptionName
}

/** A row of one such sign. Pairing uses it up from both ends, and what is left shows as typed. */
export interface DelimiterRow extends TextRange {
  readonly kind: 'delimiters'
  readonly delimiter: PairedSign
  readonly canOpen: boolean
  readonly canClose: boolean
}

/** A match of the app's own `syntax`. */
export interface OwnMark extends TextRange {
  readonly kind: 'own'
  /** The index of its rule. */
  readonly rule: number
  readonly match: RegExpExecArray
}

/** All that a mark can be. */
export type Mark =
  | PairEnd
  | DelimiterRow
  | OwnMark
  | (TextRange &
      (
        | /** It shows as `text`, which may be nothing. */
          { readonly kind: 'text'; readonly text: string }
        /** It has found no meaning, as a bracket with no partner. */
        | { readonly kind: 'typed' }
        /** A tag of HTML that has no partner yet. */
        | { readonly kind: 'tag'; readonly tag: Tag }
        /** A tag of the app's that closes itself. */
        | { readonly kind: 'emptyTag'; readonly tag: WrittenTag }
        /** A target for `#links`. It is empty. */
        | { readonly kind: 'anchor'; readonly name: string }
        /** A `break` always breaks the line. A `newline` does unless `breaks` is off, or it only lays out tags. */
        | { readonly kind: 'break' | 'newline' }
        /** The edge of a block in a cell. The next text starts a line, with `lead`. */
        | { readonly kind: 'edge'; readonly lead: string }
        | { readonly kind: 'code'; readonly code: TextRange }
        | { readonly kind: 'formula'; readonly formula: InlineFormula }
        | { readonly kind: 'note'; readonly label: string; readonly isDefined: boolean }
        | ({ readonly kind: 'image'; readonly target: Target } & Pick<
            InlineImage,
            'alt' | 'width' | 'height'
          >)
      ))
