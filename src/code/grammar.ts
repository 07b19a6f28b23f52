import type { StyleRange } from '../text/options.js'

/** The colours of a stretch of code. */
export interface Tokens {
  /** A range for each token, with offsets in the whole code. */
  readonly ranges: readonly StyleRange[]
  /** Colours the stretch that follows, which may start inside a comment or a string. */
  readonly next: Tokenize
}

/** Colours one stretch of code. The result depends only on that and the stretches before it. */
export type Tokenize = (code: string) => Tokens

/** How a highlighter colours one language. */
export interface Grammar {
  /** Grammars of one highlighter that have the same key give the same colours. */
  readonly key: string
  /** A stretch may end in the middle of a line. */
  readonly resumesInLine: boolean
  /** Colours the first stretch. */
  readonly tokenize: Tokenize
}
