import { linkify } from 'styled-text/links'
import { expect, test } from 'vitest'

const options = { phones: true, schemes: ['myapp'], mention: () => null, hashtag: () => null }

// Time that grows faster than the text would never let these end, and an unbounded pattern would overflow.
test.each([..."@.1+-_*~#:/([',|%é😀…".split(/(?:)/u), 'a.', 'a@', 'a-', 'http://', 'www.', 'בa.'])(
  '12 million characters of %s leave the links around them',
  (unit) => {
    const run = unit.repeat(12_000_000 / unit.length)
    for (const lead of ['', 'https://example.com/a']) {
      const { ranges } = linkify(`a.com ${lead}${run} c.com`, options).toJSON()
      const found = ranges.map(({ style }) => style.link)
      expect(found.filter((url) => url !== lead)).toEqual(['https://a.com', 'https://c.com'])
    }
  },
)
