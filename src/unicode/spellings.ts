// What a search takes for the same, beyond case and Unicode's decompositions. All of it reads NFKD text.

/** Characters that Unicode does not decompose, each with what is typed in its place. */
type Substitutes = Readonly<Record<string, string | undefined>>

const VARIANTS: Substitutes = {
  æ: 'ae',
  Æ: 'AE',
  œ: 'oe',
  Œ: 'OE',
  // Persian and Urdu keyboards have their own kaf, yeh and heh.
  ک: 'ك',
  ی: 'ي',
  ہ: 'ه',
  // The digraphs of Yiddish.
  װ: 'וו',
  ױ: 'וי',
  ײ: 'יי',
  // A consonant with no vowel is also written with a virama: in Bengali, Telugu, Kannada and Malayalam.
  ৎ: 'ত্',
  ౝ: 'న్',
  ೝ: 'ನ್',
  ൺ: 'ണ്',
  ൻ: 'ന്',
  ർ: 'ര്',
  ൽ: 'ല്',
  ൾ: 'ള്',
  ൿ: 'ക്',
  ൔ: 'മ്',
  ൕ: 'യ്',
  ൖ: 'ഴ്',
  // The slash of a fraction such as ½, and the Arabic percent sign and decimal and thousands separators.
  '\u2044': '/',
  '\u066a': '%',
  '\u066b': '.',
  '\u066c': ',',
}

const PLAIN_LETTERS: Substitutes = {
  ł: 'l',
  Ł: 'L',
  ø: 'o',
  Ø: 'O',
  đ: 'd',
  Đ: 'D',
  ð: 'd',
  Ð: 'D',
  ħ: 'h',
  Ħ: 'H',
  ґ: 'г',
  Ґ: 'Г',
  // Alef wasla, alef maksura, the Arabic and Urdu teh marbuta, and the base of the Persian heh with hamza.
  ٱ: 'ا',
  ى: 'ي',
  ة: 'ه',
  ۃ: 'ه',
  ە: 'ه',
}

const NON_ASCII: RegExp = /[\x80-\uffff]/g
const DASH: RegExp = /\p{Dash}/gu
// The curly and angled ones, the primes, those that count as letters, and the Hebrew geresh and gershayim.
// The acute accent is typed for an apostrophe, and the double prime decomposes to two single ones.
const SINGLE_QUOTE: RegExp = /[‘-‛‹›′´ʻʼ\u05f3]/g
const DOUBLE_QUOTE: RegExp = /[“-‟«»\u05f4]|′′/g
const DIGIT: RegExp = /\p{Nd}/gu
const KATAKANA: RegExp = /[ァ-ヶヽ]/g
const KATAKANA_TO_HIRAGANA: number = -0x60
const HEBREW_FINAL_FORM: RegExp = /[ךםןףץ]/g
const FINAL_TO_ORDINARY_FORM: number = 1
// The Thai and Lao vowel am decomposes to a ring that follows the tone mark. By hand it is often typed first.
const RING_THEN_TONE: RegExp = /([\u0e4d\u0ecd])([\u0e48-\u0e4b\u0ec8-\u0ecb])/g

// Accents, and the points of Hebrew, Arabic and Syriac. The breve of й and the stroke of ≠ change the character.
const ACCENT: RegExp =
  /(?!\u0338|(?<=[иИ])\u0306)(?=\p{M})[\u0300-\u074a\u0897-\u08ff\u1ab0-\u1aff\u1dc0-\u1dff]/gu

function shift(character: string, distance: number): string {
  return String.fromCodePoint(character.codePointAt(0)! + distance)
}

/** Unicode encodes each set of digits in a row from 0 to 9, and sets may adjoin. */
function toAsciiDigit(digit: string): string {
  let before = 0
  while (shift(digit, -before - 1).match(DIGIT)) before++
  return String(before % 10)
}

/** Gives one form to characters that differ only by keyboard or typography. */
export function unifyVariants(text: string): string {
  return text
    .replace(NON_ASCII, (character) => VARIANTS[character] ?? character)
    .replace(DASH, '-')
    .replace(DOUBLE_QUOTE, '"')
    .replace(SINGLE_QUOTE, "'")
    .replace(DIGIT, toAsciiDigit)
    .replace(KATAKANA, (kana) => shift(kana, KATAKANA_TO_HIRAGANA))
    .replace(RING_THEN_TONE, '$2$1')
}

/** Drops the accents, strokes and other details that a hasty typist leaves out. */
export function dropAccents(text: string): string {
  return text
    .replace(ACCENT, '')
    .replace(NON_ASCII, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(HEBREW_FINAL_FORM, (letter) => shift(letter, FINAL_TO_ORDINARY_FORM))
}
