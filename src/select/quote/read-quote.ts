import { type Cache, createCache } from '../../support/cache.js'
import { reject, warn } from '../../support/diagnostics.js'
import { MAX_QUOTE_LENGTH } from '../../support/limits.js'
import type { QuoteSelector } from '../selector.js'
import type { Chunk } from '../subject.js'
import { type Alphabet, leadUpTo, type Letters, lettersOf } from './letters.js'
import { withoutCutMarks, withoutMarks } from './without-marks.js'

/** A quote, taken either as it stands or as Markdown. */
export interface Quote {
  readonly alphabet: Alphabet
  readonly letters: Letters
  /** Its letters, cut at each ellipsis. */
  readonly parts: readonly Chunk[]
  readonly prefix: Letters
  readonly suffix: Letters
  /** It came with a prefix and a suffix. One that has no letters then stands for an end of the text. */
  readonly hasBothSides: boolean
  /** The letters of prefix, quote and suffix in a row, if it has a prefix or a suffix with any. */
  readonly inContext: Chunk | undefined
}

/** The most of a prefix or a suffix that is read. */
export const MAX_CONTEXT: number = 512
/** Under this many letters, none may differ. */
export const SHORT_QUOTE: number = 16
/** Later ellipses are only punctuation. */
const MAX_PARTS: number = 32
const ELLIPSIS: RegExp = /…|\.\.\.|\. \. \./

function partsOf(letters: Letters): Chunk[] {
  const starts = [0]
  if (ELLIPSIS.test(letters.original)) {
    for (let index = 1; index < letters.text.length && starts.length < MAX_PARTS; index++)
      if (ELLIPSIS.test(leadUpTo(letters, index))) starts.push(index)
  }
  return starts.map((start, index) => ({ text: letters.text.slice(start, starts[index + 1]) }))
}

function toQuote(texts: readonly string[], alphabet: Alphabet, hasBothSides: boolean): Quote {
  const [prefix, letters, suffix] = texts.map((text) => lettersOf(text, alphabet))
  const inContext =
    prefix.text || suffix.text ? { text: prefix.text + letters.text + suffix.text } : undefined
  return {
    alphabet,
    letters,
    parts: alphabet === 'letters' ? partsOf(letters) : [letters],
    prefix,
    suffix,
    hasBothSides,
    inContext,
  }
}

function toQuotes(texts: readonly string[], hasBothSides: boolean): Quote[] {
  const literal = toQuote(texts, 'letters', hasBothSides)
  const alphabet = literal.letters.text ? 'letters' : 'visible'
  const quotes = [alphabet === 'letters' ? literal : toQuote(texts, alphabet, hasBothSides)]
  const keyOf = ({ inContext, letters }: Quote): string => (inContext ?? letters).text
  // What looks like a mark may be text, as `a[i](x)` is in code, so the quote is tried each way.
  for (const shown of [texts.map(withoutMarks), texts.map(withoutCutMarks)]) {
    if (shown.every((text, index) => text === texts[index])) continue
    const quote = toQuote(shown, alphabet, hasBothSides)
    if (quotes.every((other) => keyOf(other) !== keyOf(quote))) quotes.push(quote)
  }
  return quotes.filter(({ letters }) => letters.text)
}

// The rows of a list share a quote, and so do the steps of a stream.
const quotes: Cache<readonly Quote[]> = /* @__PURE__ */ createCache(256)

/** The ways to take a quote. There are none if it is blank or too long. `prop` names it in errors. */
export function readQuote({ quote, prefix, suffix, near }: QuoteSelector, prop: string): readonly Quote[] {
  for (const text of [quote, prefix, suffix])
    if (typeof (text ?? '') !== 'string') reject(prop, 'strings as `quote`, `prefix` and `suffix`', text)
  if (typeof (near ?? 0) !== 'number') reject(prop, 'a number as `near`', near)
  if (!quote) return []
  if (quote.length > MAX_QUOTE_LENGTH) {
    warn(
      `\`${prop}\` skips a quote past the limit of 20,000 characters. Leave out its middle: "start … end".`,
    )
    return []
  }
  const texts = [prefix?.slice(-MAX_CONTEXT) ?? '', quote, suffix?.slice(0, MAX_CONTEXT) ?? '']
  const hasBothSides = prefix != null && suffix != null
  return quotes(JSON.stringify([texts, hasBothSides]), () => toQuotes(texts, hasBothSides))
}
