import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'

const everything = { phones: true, schemes: ['myapp'], mention: () => null, hashtag: () => null }

/** The shape for `unit` repeated after `lead`, at `size` characters. */
function repeated(unit, lead = '', size = 10_000_000) {
  return [size, (n) => ({ text: linkify(lead + unit.repeat(n / unit.length), everything) })]
}

// Each gives the props for an input of size n. Links are found inside the clock.
export const shapes = {
  'links: at signs': repeated('@', 'a.b'),
  'links: names and at signs': repeated('a@', 'a.b'),
  'links: dots': repeated('.', 'https://example.com/'),
  'links: labels': repeated('a.'),
  'links: hyphens': repeated('a-', 'a.b '),
  'links: digits': repeated('1', '+'),
  'links: plus signs': repeated('+'),
  'links: short numbers': repeated('+1 2'),
  'links: schemes': repeated('http://'),
  'links: unclosed brackets': repeated('example.com/(', '', 500_000),
  'links: a list of URLs': repeated('https://example.com/a,', '', 500_000),
  'links: Japanese in a path': repeated('日本', 'https://example.com/'),
  'links: marks in Markdown URLs': [
    5_000,
    (n) => ({ text: markdown('_https://example.com/a_b*c**d**~~e.com~~'.repeat(n)) }),
  ],
}
