import { commands } from 'vitest/browser'
import { frames } from './browser'

// A caret blinks, so two screenshots of one page would differ.
const noCaret = new CSSStyleSheet()
noCaret.replaceSync('* { caret-color: transparent !important }')
document.adoptedStyleSheets.push(noCaret)

/** Whole pixels of the window that cover an element, a DOM range or a rectangle. */
function areaOf(target) {
  const { left, top, right, bottom } = target.getBoundingClientRect?.() ?? target
  const frame = window.frameElement.getBoundingClientRect()
  if (Math.round(frame.width) !== window.innerWidth) throw new Error('The frame of the tests is scaled.')
  const [x, y] = [Math.floor(left), Math.floor(top)]
  return { x: frame.left + x, y: frame.top + y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y }
}

function decode({ width, height, bytes }) {
  const data = atob(bytes)
  const pixelAt = (at) => [data.charCodeAt(at), data.charCodeAt(at + 1), data.charCodeAt(at + 2)]
  return toPicture(
    width,
    height,
    Array.from({ length: width * height }, (_, index) => pixelAt(index * 4)),
  )
}

function toPicture(width, height, pixels) {
  return {
    width,
    height,
    /** `[red, green, blue]` of each pixel, row by row. */
    pixels,
    at: (x, y) => pixels[Math.floor(y) * width + Math.floor(x)],
    /** The rows from `top` up to `bottom`. */
    rows: (top, bottom) => toPicture(width, bottom - top, pixels.slice(top * width, bottom * width)),
    /** How many pixels pass a test, or are near a colour given as `[red, green, blue]`. */
    count: (test) => pixels.filter(Array.isArray(test) ? near(test) : test).length,
  }
}

/** A test for pixels that differ from `color` by at most `tolerance` in each channel. */
export function near(color, tolerance = 40) {
  return (pixel) => pixel.every((channel, index) => Math.abs(channel - color[index]) <= tolerance)
}

/** What is on screen where `target` is: an element, a DOM range or a rectangle, which must be in view. */
export async function screenshot(target) {
  await frames()
  return decode(await commands.capture(areaOf(target)))
}

/** The same on paper, with backgrounds off as they are by default. Skip with `NO_PRINTING` first. */
export async function printout(target) {
  await frames()
  return decode(await commands.capturePrint(areaOf(target)))
}
