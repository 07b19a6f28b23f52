import { expect } from 'vitest'
import { textNodes } from './browser'

export const middleOf = ({ x, y, width, height }) => ({ clientX: x + width / 2, clientY: y + height / 2 })

export const position = (offset) => ({ start: offset, end: offset })

export function graphemesOf(text) {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment, index }) => ({
    segment,
    start: index,
    end: index + segment.length,
  }))
}

/** The browser's own box around `letters`, in the first text node that has them. */
export function boxOf(letters, root = document.body) {
  const node = textNodes(root).find(({ data }) => data.includes(letters))
  const range = new Range()
  range.setStart(node, node.data.indexOf(letters))
  range.setEnd(node, node.data.indexOf(letters) + letters.length)
  return [...range.getClientRects()].find(({ width }) => width > 1)
}

/** Each of `sides` must be the same in both boxes, within `tolerance` pixels. */
export function expectNear(actual, wanted, sides = ['left', 'right', 'top', 'bottom'], tolerance = 1.1) {
  for (const side of sides)
    expect(
      Math.abs(actual[side] - wanted[side]),
      `${side}: ${actual[side]}, not ${wanted[side]}`,
    ).toBeLessThan(tolerance)
}
