const HALF_SPACE = '\u200c'
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** Each gives the props for an input of size n. Where the query grows too, each run gets one that no cache holds. */
export const shapes = {
  'digits of other scripts': [200_000, (n) => ({ text: `${'۱२𝟛'.repeat(n)}4`, highlight: '1234' })],
  dashes: [500_000, (n) => ({ text: `${'–−'.repeat(n)}5`, highlight: '--5' })],
  'half spaces in a row': [
    500_000,
    (n) => ({ text: `می${` ${HALF_SPACE}`.repeat(n)}روم`, highlight: 'می روم' }),
  ],
  'near misses in Persian spacing': [
    20_000,
    (n) => ({ text: 'ب '.repeat(n), highlight: unseen(`${'ب '.repeat(60)}بب${' ب'.repeat(n / 10)}`) }),
  ],
  'near misses of a long phrase': [
    200_000,
    (n) => ({ text: 'a \n'.repeat(n), highlight: unseen(`${'a '.repeat(n / 10)}b`) }),
  ],
  'a document as the query': [
    200_000,
    (n) => ({ text: 'a short row', highlight: unseen('pasted '.repeat(n)) }),
  ],
  'many words': [
    20_000,
    (n) => ({
      text: numbered(n, (index) => `w${index}y`).join(' '),
      highlight: { search: unseen(numbered(n, (index) => `w${index}x`).join(' ')), splitWords: true },
    }),
  ],
  'umlauts, in German': [
    200_000,
    (n) => ({ text: `${'üu\u0308ue'.repeat(n)}r`, highlight: { search: 'uer', locale: 'de' } }),
  ],
  'marks after emoji, wholeWord': [
    10_000,
    (n) => ({ text: `⚠${'\ufe0f'.repeat(40)}ab`.repeat(n), highlight: { search: 'a', wholeWord: true } }),
  ],
  'lone surrogates': [
    200_000,
    (n) => ({ text: '\ud83d'.repeat(n), highlight: unseen(`${'\ud83d'.repeat(n / 10)}a`) }),
  ],
}

let runs = 0

/** The query with one more term, which finds nothing and differs each time. */
function unseen(query) {
  return [query, `unseen${runs++}`]
}
