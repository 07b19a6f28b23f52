// The measure of a painted field is a native one with the same props, in the same page.
import { render } from '@testing-library/react'
import { StyledTextField } from 'styled-text/field'
import { expect } from 'vitest'
import { screenshot } from './pixels'

/** Paints tags in the colour that they have anyway, so that the two fields should look the same. */
const INVISIBLE = [{ at: /#\S+/, style: { css: { opacity: 1 } } }]
// Of 255. Smoothing differs with a glyph's place inside a pixel, and WebKit tints what is under its selection.
const TOLERANCE = 80
// Whole pixels, so that both fields fall on the screen's grid alike.
const PAGE = { display: 'flow-root', position: 'relative', width: 400, height: 130, padding: 10 }

/**
 * Renders `layout(field)` around a native field and around a painted one. Gives both, and the `pages` that hold
 * them. `both(change)` does a thing to each.
 */
export function twins(
  { multiline, ranges = INVISIBLE, highlight, ...props } = {},
  layout = (field) => field,
) {
  const Native = multiline ? 'textarea' : 'input'
  const shared = { defaultValue: 'a #tag and more', spellCheck: false, ...props }
  const fields = [
    <Native key="native" {...shared} />,
    <StyledTextField key="painted" {...shared} {...{ multiline, ranges, highlight }} focusBorder={false} />,
  ]
  const { container } = render(
    fields.map((field) => (
      <section key={field.key} style={PAGE}>
        {layout(field)}
      </section>
    )),
  )
  const pages = [...container.children]
  const [native, field] = pages.map((page) => page.querySelector('input, textarea'))
  return { container, pages, native, field, both: (change) => [native, field].forEach(change) }
}

/** Whether the glyphs on screen are those of the paint. */
export function isPainted(field) {
  const paint = field.previousElementSibling
  const hidesOwnGlyphs = getComputedStyle(field).webkitTextFillColor === 'rgba(0, 0, 0, 0)'
  return hidesOwnGlyphs && !!paint?.matches('[aria-hidden]') && paint.offsetWidth > 0
}

function boxIn(page, field) {
  const [origin, { left, top, width, height }] = [page, field].map((part) => part.getBoundingClientRect())
  return [left - origin.left, top - origin.top, width, height].map((length) => length.toFixed(1))
}

/** How many pixels of `picture` have a colour outside the span of those within 1 px of them in `other`. */
function strays(picture, other) {
  const { width } = picture
  const steps = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => row * width + column))
  const isStray = (value, channel, index) => {
    if (Math.abs(value - other.pixels[index][channel]) <= TOLERANCE) return false
    const around = steps.map((step) => other.pixels[index + step]?.[channel] ?? other.pixels[index][channel])
    return value < Math.min(...around) - TOLERANCE || value > Math.max(...around) + TOLERANCE
  }
  return picture.pixels.filter((pixel, index) =>
    pixel.some((value, channel) => isStray(value, channel, index)),
  ).length
}

/** The two pictures must agree within 1 px, and show something. */
export function expectAlike(wanted, actual) {
  expect(new Set(wanted.pixels.map(([red, green, blue]) => red + green + blue)).size).toBeGreaterThan(5)
  // A glyph cut by the edge of the box can differ by a pixel or two. Text that is 2 px off gives scores.
  expect(strays(wanted, actual) + strays(actual, wanted)).toBeLessThan(6)
}

/** The two fields must have the same box, and their pages must look the same. */
export async function expectTwins({ pages, native, field }, photograph = screenshot) {
  const { x, y, width, height } = pages[0].getBoundingClientRect()
  const picture = await photograph(new DOMRect(x, y, width, 2 * height))
  expect(boxIn(pages[1], field)).toEqual(boxIn(pages[0], native))
  expectAlike(picture.rows(0, height), picture.rows(height, 2 * height))
}
