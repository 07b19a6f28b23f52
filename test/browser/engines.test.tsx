import { render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { emulateMedia, engine, frames, NO_MEDIA_EMULATION, NO_PRINTING, skipIn } from '../support/browser'
import { printout, screenshot } from '../support/pixels'

// The other tests trust these helpers, and a blank picture would let many of them pass.
const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
]

function swatch() {
  const style = { margin: 30, width: 20, height: 10, background: 'blue', borderLeft: '10px solid red' }
  render(<div role="img" style={style} />)
  return screen.getByRole('img')
}

test('the engine is the one that was asked for', () => {
  const signs = { chromium: /Chrome\//, firefox: /Firefox\//, webkit: /Version\/.* Safari\// }
  expect(navigator.userAgent).toMatch(signs[engine])
})

test('a screenshot holds exactly the pixels of its element', async () => {
  const picture = await screenshot(swatch())
  expect([picture.count(RED), picture.count(BLUE), picture.at(9, 0)]).toEqual([100, 200, RED])
})

test('a printout has borders and no backgrounds', async (context) => {
  skipIn(context, NO_PRINTING)
  const picture = await printout(swatch())
  expect(picture.count(RED)).toBeGreaterThan(80)
  expect(picture.count(BLUE)).toBe(0)
})

test('forced colours replace those of the page', async (context) => {
  skipIn(context, NO_MEDIA_EMULATION)
  await emulateMedia({ forcedColors: 'active' })
  const picture = await screenshot(swatch())
  expect([picture.count(RED), picture.count(BLUE)]).toEqual([0, 0])
})

// The second round would find the pointer where the first left it.
test.each([1, 2])('a test starts with nothing under the pointer, round %d', async () => {
  const { container } = render(<p style={{ position: 'fixed', inset: 0, margin: 0 }} />)
  await screenshot(new DOMRect(0, 0, 1, 1))
  expect(container.firstChild.matches(':hover')).toBe(false)
  await userEvent.hover(container.firstChild)
  await frames()
  expect(container.firstChild.matches(':hover')).toBe(true)
})
