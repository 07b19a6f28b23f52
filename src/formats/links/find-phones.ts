import { matchesAt } from '../../support/patterns.js'
import type { TextRange } from '../../unicode/range.js'
import { LETTER, sticky } from './characters.js'

/** An international phone number. */
export interface Phone extends TextRange {
  readonly kind: 'phone'
  /** Its digits, from the country code on. */
  readonly digits: string
}

const MIN_DIGITS: number = 8
const MAX_DIGITS: number = 15

const SEPARATOR: string = String.raw`(?:[ .\xa0\u2009\u202f\u2010-\u2013-]| - )`
// North America's numbers have one length, so a number that follows one is no part of it.
const NORTH_AMERICAN: string = String.raw`\+1${SEPARATOR}?\(?\d{3}\)?${SEPARATOR}?\d{3}${SEPARATOR}\d{4}(?= )`
const COUNTRY: string = String.raw`\(\+[1-9]\d{0,2}\)|\+[1-9]`
const DIGIT: string = String.raw`${SEPARATOR}?(?:\(\d{1,5}\)${SEPARATOR}?)?\d`
const PHONE: RegExp = new RegExp(
  `(?=[(+])(?<!${LETTER}|\\+)(?:${NORTH_AMERICAN}|(?:${COUNTRY})(?:${DIGIT}){4,${MAX_DIGITS}})`,
  'gu',
)

// What makes the digits part of a word, a time, a fraction or an amount.
const GOES_ON: RegExp = sticky(LETTER, String.raw`[,:/]\d`, String.raw`\s?[%\p{Sc}](?!\d)`, '[@…]')
const DECIMAL: RegExp = /^\+\d+\.\d+$/
const ROUND_AMOUNT: RegExp = /^\+\d{1,3}(?:\D\d{3})?\D000\D000$|^\+\d{1,3}\D\d{3}\D000$/
const DATE: RegExp = /\s(?:19|20)\d\d-[01]\d-[0-3]\d/

/** The international phone numbers in `text`, in order. */
export function* findPhones(text: string): Generator<Phone> {
  if (!text.includes('+')) return
  for (const { index: start, 0: written } of text.matchAll(PHONE)) {
    const end = start + written.length
    // The 0 of +44 (0)20 is dialled only from inside the country.
    const digits = written.replace(/\(0\)|\D/g, '')
    if (digits.length < MIN_DIGITS || digits.length > MAX_DIGITS || matchesAt(GOES_ON, text, end)) continue
    if (![DECIMAL, ROUND_AMOUNT, DATE].some((other) => other.test(written)))
      yield { kind: 'phone', start, end, digits }
  }
}
