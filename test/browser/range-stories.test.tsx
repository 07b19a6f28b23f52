import { fireEvent, render, screen } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { textNodes } from '../support/browser'
import { boxOf, middleOf } from '../support/geometry'
import { stories } from '../support/stories'

const { AHundredThousandLines, FollowTheClock, LabelWords, NotesOnASelection } = stories

const one = (selector) => document.querySelector(selector)
const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent)
const status = () => screen.getByRole('status').textContent

function isInside(element, pane) {
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()]
  return inner.top >= outer.top && inner.bottom <= outer.bottom
}

/** The text of `root`, with brackets around each element that `selector` finds, and without buttons. */
function outline(root, selector) {
  const copy = root.cloneNode(true)
  for (const button of copy.querySelectorAll('button')) button.remove()
  for (const element of copy.querySelectorAll(selector)) {
    element.prepend('⟦')
    element.append('⟧')
  }
  return copy.textContent
}

describe('Entities', () => {
  const labelled = () => outline(one('.card'), '.entity')

  test('labels nest and cross, each with one button, and a search goes through them', () => {
    render(<LabelWords highlight="Times Square desk" />)
    expect(labelled()).toMatch(/⟦Bank of ⟦England⟧⟧.*⟦New York ⟦Times⟧⟧⟦ Square⟧/)
    expect(texts('.entity button')).toHaveLength(5)
    expect(texts('mark').join('')).toBe('Times Square desk')
  })

  test('a selection that passes over buttons gets a label, and a button removes only its own', async () => {
    render(<LabelWords />)
    const [from, to] = ['Square', ' desk'].map((word) =>
      textNodes(one('.card')).find(({ data }) => data.includes(word)),
    )
    getSelection().setBaseAndExtent(from, 1, to, 5)
    await userEvent.click(one('.row .company'))
    expect(screen.getByLabelText('Remove company Square desk')).toBeTruthy()
    await userEvent.click(screen.getByLabelText('Remove place Times Square'))
    expect(labelled()).toContain('⟦New York Times⟧ ⟦Square desk⟧,')
  })

  test('all of it works from the keyboard', async () => {
    render(<LabelWords />)
    one('.row .place').focus()
    await userEvent.tab()
    await userEvent.keyboard('{ArrowRight}{ArrowRight}{Shift>}{ArrowRight}{ArrowRight}{ArrowLeft}{/Shift}')
    expect(status()).toBe('Adler left')
    await userEvent.keyboard('3')
    expect(labelled()).toContain('⟦Irene ⟦Adler⟧⟧⟦ left⟧ the')
    await userEvent.tab()
    expect(document.activeElement.ariaLabel).toBe('Remove person Irene Adler')
    await userEvent.keyboard('{Enter}')
    expect([labelled().slice(0, 18), document.activeElement]).toEqual(['Irene ⟦Adler left⟧', one('.card')])
  })
})

describe('Transcript', () => {
  const spoken = () => one('.spoken').textContent

  test('the current one of 5,000 words moves with the clock, under a search', async () => {
    render(<FollowTheClock />)
    expect([one('.card').textContent.match(/\S+/g).length, spoken()]).toEqual([5000, 'The'])
    const lastMark = [...document.querySelectorAll('mark')].at(-1)
    await userEvent.click(screen.getByText('Play'))
    await expect.poll(() => boxOf(spoken(), one('.spoken')).left).toBeGreaterThan(boxOf('light').right)
    await userEvent.click(screen.getByText('Pause'))
    expect([texts('.spoken').length, texts('mark')[0], lastMark.isConnected]).toEqual([1, 'light', true])
  })

  test('the slider sets the time, and the word scrolls into view', () => {
    render(<FollowTheClock />)
    const slider = screen.getByRole('slider')
    fireEvent.change(slider, { target: { value: slider.max } })
    expect(spoken()).toBe(one('.card').textContent.match(/\S+$/)[0])
    expect(isInside(one('.spoken'), one('.card'))).toBe(true)
  })

  test('a click on a word seeks to it, and a click beside the text does nothing', async () => {
    render(<FollowTheClock />)
    fireEvent.click(one('.card'), middleOf(boxOf('northern')))
    expect([spoken(), one('time').textContent]).toEqual(['northern', '00:01'])
    const { x, y } = one('.card').getBoundingClientRect()
    fireEvent.click(one('.card'), { clientX: x + 5, clientY: y + 5 })
    expect(spoken()).toBe('northern')
    await userEvent.click(one('mark'))
    expect(one('.spoken mark').textContent).toBe('light')
  })
})

describe('Comments', () => {
  const root = () => one('[data-st-blocks]')
  const noted = () => outline(root(), '.noted')

  /** Types `keys` over the first `words` in the source that follow `before`. */
  async function type(before, words, keys) {
    const source = screen.getByLabelText('Edit the source')
    const start = source.value.indexOf(before + words) + before.length
    source.focus()
    source.setSelectionRange(start, start + words.length)
    await userEvent.keyboard(keys)
  }

  test('each of two notes that overlap can be clicked', async () => {
    render(<NotesOnASelection />)
    await userEvent.click(one('.noted .noted'))
    expect(texts('mark').join('')).toBe('retry a POST')
    await userEvent.click(screen.getByLabelText('Show note 1'))
    expect(texts('mark').join('')).toBe('so that callers don’t all return at once.Never retry')
  })

  test('words inside a note can be selected for another', async () => {
    render(<NotesOnASelection />)
    const words = one('.noted .noted')
    getSelection().selectAllChildren(words)
    fireEvent.click(words)
    await expect.poll(status).toBe('retry')
    expect(texts('mark')).toEqual([])
  })

  test('a note follows edits that no quote would survive, and is saved with its new words', async () => {
    render(<NotesOnASelection />)
    const number = screen.getByLabelText('Show note 2')
    await type('retry ', 'a', 'any unsafe or slow')
    expect(noted()).toContain('⟦Never ⟦retry⟧⟧⟦ any unsafe or slow POST⟧.')
    expect(number.isConnected).toBe(true)
    const saved = JSON.parse(screen.getByLabelText('The notes, as they are saved').value)
    expect(saved[1].at.quote).toBe('retry any unsafe or slow POST')
  })

  test('a note whose text is deleted does not move to the same words elsewhere', async () => {
    render(<NotesOnASelection />)
    await type('Log every ', 'retry', 'time you retry a POST')
    await type('', '- Never retry a POST.\n', '{Backspace}')
    await type('Give', '', 'n')
    expect(noted()).toContain('Log every time you retry a POST.')
    expect(screen.getAllByText('Its text is gone.')).toHaveLength(2)
  })
})

test('Log draws a few of 100,000 styled lines, and searches all of them', async () => {
  render(<AHundredThousandLines />)
  const current = () => one('[aria-current]')?.closest('[data-line]')
  await expect.poll(() => current()?.dataset.line).toBe('13')
  expect([status(), one('.log').scrollHeight]).toEqual(['1 of 11', 100_000 * 22])
  expect(getComputedStyle(textNodes(current()).at(-1).parentElement).fontWeight).toBe('700')

  await userEvent.click(screen.getByText('Previous'))
  await expect.poll(() => current()?.dataset.line).toBe('99743')
  expect([status(), isInside(current(), one('.log'))]).toEqual(['11 of 11', true])
  expect(texts('[data-line]').length).toBeLessThan(30)

  await userEvent.fill(screen.getByRole('searchbox'), '23:59:59 info')
  await expect.poll(() => current()?.dataset.line).toBe('86400')
  expect([status(), texts('mark').join('')]).toEqual(['1 of 1', '23:59:59 INFO'])
})
