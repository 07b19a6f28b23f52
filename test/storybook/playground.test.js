import { expect, test, vi } from 'vitest'
import { hasData } from '../support/data.js'
import { setUpVisits } from './visit.js'

// An answer streams for up to 20 seconds, and for longer on a busy machine.
vi.setConfig({ testTimeout: 180_000 })

const visit = setUpVisits()

async function visitPlayground() {
  const { page, frame } = await visit('/story/playground--document-playground')
  const press = (name) => frame.getByRole('button', { name, exact: true }).click()
  return { page, frame, press, shown: frame.locator('.styled-text[role=document]') }
}

/** Runs in the page. From now on, it keeps each state of the document: the source so far, and the words that show. */
function record(root) {
  const field = document.querySelector('textarea')
  window.states = []
  new MutationObserver(() => {
    const copy = root.cloneNode(true)
    for (const formula of copy.querySelectorAll('.st-formula')) formula.replaceWith(' ')
    // The playground greys the part of the source that is still to come.
    const toCome = field.previousSibling.querySelector('[style*="--faint"]')?.textContent.trimEnd() ?? ''
    const source = field.value.trimEnd()
    window.states.push({ arrived: source.slice(0, source.length - toCome.length), text: copy.textContent })
  }).observe(root.parentElement.parentElement, { subtree: true, childList: true, characterData: true })
}

/** A formula of these answers, perhaps still open. */
const FORMULA = /\$r[^$]*\$?|\\[([][^]*?(?:\\[)\]]|$)|\n\$\$[^$]*\$*/g
const lettersOf = (text) => text.replace(/\P{L}/gu, '')

/** Streams the answer that is open once more, and gives each state that it went through. */
async function stream({ press, shown }) {
  await press('Show all')
  await shown.evaluate(record)
  await press('Stream it')
  await expect.poll(() => shown.getAttribute('aria-busy'), { timeout: 150_000 }).toBe('false')
  const states = await shown.evaluate(() => window.states)
  expect(states.length).toBeGreaterThan(20)
  return states
}

/** No letter of the answer goes once it has shown, and no word is late: only the last, or a formula, is held back. */
function expectNothingVanishes(states) {
  const whole = lettersOf(states.at(-1).text)
  let before = ''
  for (const { arrived, text } of states) {
    const letters = lettersOf(text)
    if (whole.startsWith(before)) expect(letters.slice(0, before.length), arrived).toBe(before)
    const prose = arrived.replace(FORMULA, '').replace(/\S*$/, '')
    expect(letters, arrived).toContain(lettersOf(prose))
    before = letters
  }
}

test('prices, formulas and a right-to-left paragraph stream with nothing vanishing', async () => {
  const playground = await visitPlayground()
  const { press, shown } = playground
  await press('Prices and formulas')
  const states = await stream(playground)
  expectNothingVanishes(states)
  expect(states.at(-1).text).toContain(
    'You borrow $12,000 at 6% a year for four years, and the bank charges $150',
  )
  expect(await shown.locator('.katex').count()).toBe(3)
  expect(await shown.locator('p[dir=rtl]').allTextContents()).toEqual([
    expect.stringContaining('Harbour Bank'),
  ])
})

test.skipIf(!hasData)(
  'so does the real answer that it opens with, which has prices and formulas',
  async () => {
    const playground = await visitPlayground()
    const states = await stream(playground)
    expectNothingVanishes(states)
    expect(states.at(-1).text).toMatch(/\$\d/)
    expect(await playground.shown.locator('.katex').count()).toBeGreaterThan(0)
  },
)

test.skipIf(!hasData)('so does the next real answer, which runs right to left', async () => {
  const playground = await visitPlayground()
  await playground.press('Next real answer')
  expectNothingVanishes(await stream(playground))
  expect(await playground.shown.locator('> :first-child').getAttribute('dir')).toBe('rtl')
})

test('a footnote and a #link scroll the playground, and keep what was typed', async () => {
  const { page, frame, shown } = await visitPlayground()
  const source = `[Down](#the-end) and a note.[^1]\n\n${'Filler.\n\n'.repeat(60)}## The end\n\n[^1]: The note.`
  const editor = frame.getByRole('textbox', { name: 'Markdown' })
  await editor.fill(source)
  const address = page.url()
  for (const link of ['Down', '1']) {
    await shown.evaluate((root) => root.scrollTo(0, 0))
    await shown.getByRole('link', { name: link, exact: true }).click()
    await expect.poll(() => shown.evaluate((root) => root.scrollTop), { message: link }).toBeGreaterThan(500)
    expect([page.url(), await editor.inputValue()]).toEqual([address, source])
  }
})
