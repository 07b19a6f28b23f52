// Operations that render nothing. Each makes its input of size n outside the clock, and gives what to time.
import { attributed, moveRanges } from 'styled-text'

const LINE = 'GET /index.html 200 in 12 ms\n'
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const log = (n) => attributed(LINE.repeat(n)).style({ bold: true }, 'GET').style({ color: 'teal' }, /\d+/)

export const operations = {
  'moveRanges, one keystroke': [
    200_000,
    (n) => {
      const before = LINE.repeat(n)
      const ranges = range(n, (index) => ({ start: index * LINE.length, end: index * LINE.length + 3 }))
      const after = `${before.slice(0, 10)}x${before.slice(10)}`
      return () => moveRanges(ranges, before, after)
    },
  ],
  // The edit could lie anywhere, and each place changes some range.
  'moveRanges, repeated text': [
    200_000,
    (n) => {
      const [before, after] = ['😀'.repeat(n), '😀'.repeat(n + 1)]
      const ranges = range(n / 2, (index) => ({ start: 2 * index, end: 2 * (n - index) }))
      return () => moveRanges(ranges, before, after)
    },
  ],
  'split into lines': [
    100_000,
    (n) => {
      const text = log(n)
      return () => text.split('\n')
    },
  ],
  'slice each line': [
    100_000,
    (n) => {
      const text = log(n)
      return () => range(n, (index) => text.slice(index * LINE.length, (index + 1) * LINE.length))
    },
  ],
}
