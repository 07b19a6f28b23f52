import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { holderOf, linesOn, styleOf, stylesAround, textNodes } from '../support/browser'
import { stories } from '../support/stories'

const [RED, BLUE] = ['rgb(196, 32, 26)', 'rgb(26, 86, 214)']

function show(name, props) {
  const Story = stories[name]
  return render(<Story {...props} />)
}

/** The story's text, with brackets around what `test` holds for. */
function shown(name, isOn) {
  const parts = textNodes(show(name).container).map(({ data, parentElement }) =>
    isOn(getComputedStyle(parentElement)) ? `[${data}]` : data,
  )
  return parts.join('').replaceAll('][', '')
}
const isRed = ({ color }) => color === RED
const isBold = ({ fontWeight }) => fontWeight === '700'

describe.each(['light', 'dark'])('axe finds nothing on a %s page', (scheme) => {
  test.each(Object.keys(stories))('%s', async (name) => {
    const { container } = show(name)
    document.documentElement.style.colorScheme = scheme
    const { violations, passes } = await axe.run(container)
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([])
    expect(passes.length).toBeGreaterThan(0)
  })
})

test.each([
  ['RangesAfterAnEmoji', isRed, '👩‍👩‍👦som[eTex]t[1]'],
  ['RangesAfterAnEmoji', isBold, '[👩‍👩‍👦someText1]'],
  ['LetterMask', isRed, `[a]b[c]defghij${'abcdefghij'.repeat(8)}abcdefghi[j]`],
  ['Delimiters', isRed, 'Keep [this] and [that] red'],
  ['EmphasisInsideWords', isBold, '[H]yper[T]ext [M]arkup [L]anguage'.repeat(2)],
  ['AttributesInMarkdown', (style) => isRed(style) && style.fontSize === '34px', '[Sale] ends on Friday'],
  ['MarkdownWithATint', ({ color }) => color === 'rgb(255, 255, 0)', 'A [link], emphasis and strong text'],
  [
    'DetectedLinks',
    ({ color }) => color === BLUE,
    'Try [www.example.com]. Or [https://example.org/a] today.',
  ],
  [
    'AStyleOfYourOwn',
    (style) => style.outlineStyle === 'solid' || style.backgroundColor !== 'rgba(0, 0, 0, 0)',
    'Mark [all of] these [words], bar one.Mark all of these words, bar one.',
  ],
])('%s', (name, isOn, expected) => {
  expect(shown(name, isOn)).toBe(expected)
})

test('Concatenation wraps inside a part, and the red part stays red', () => {
  show('Concatenation')
  expect([
    styleOf('Brave').color,
    styleOf('Brave').fontWeight,
    styleOf('ly').fontStyle,
    styleOf('red sail').color,
  ]).toEqual([BLUE, '700', 'italic', RED])
  holderOf('Brave').closest('p').style.width = '120px'
  expect(holderOf('red sail').getClientRects().length).toBeGreaterThan(1)
})

test('LinesAndBackgrounds shows both where they overlap and wrap', () => {
  show('LinesAndBackgrounds')
  expect(linesOn('these words')).toEqual([`underline dashed ${RED}`])
  expect(stylesAround('these words').map(({ backgroundColor }) => backgroundColor)).toContain(
    'rgb(255, 240, 163)',
  )
  expect(holderOf('these words').getClientRects()).toHaveLength(2)
})

test('AClickablePhrase works by keyboard, and its link is intercepted', async () => {
  show('AClickablePhrase')
  await userEvent.keyboard('{Tab}{Enter}')
  expect(screen.getByRole('status').textContent).toBe('Opened: terms of use')
  await userEvent.keyboard('{Tab}{Enter}')
  expect(screen.getByRole('status').textContent).toBe('Opened: /privacy')
  expect(getComputedStyle(screen.getByRole('link')).outlineStyle).toBe('auto')
})

test('FindInALongText steps through the matches and scrolls to each', async () => {
  const { container } = show('FindInALongText')
  const page = container.querySelector('.card')
  const isCurrentInView = () => {
    const [mark, box] = [
      page.querySelector('[aria-current]').getBoundingClientRect(),
      page.getBoundingClientRect(),
    ]
    return mark.top >= box.top && mark.bottom <= box.bottom
  }
  await userEvent.click(screen.getByText('Previous'))
  expect([screen.getByRole('status').textContent, page.scrollTop > 0, isCurrentInView()]).toEqual([
    '13 of 13',
    true,
    true,
  ])
  await userEvent.tripleClick(screen.getByText('Next'))
  expect([screen.getByRole('status').textContent, isCurrentInView()]).toEqual(['3 of 13', true])
  await userEvent.fill(screen.getByRole('searchbox'), 'CAFE')
  expect([screen.getByRole('status').textContent, page.querySelector('[aria-current]').textContent]).toEqual([
    '1 of 2',
    'café',
  ])
})

test('SearchAsYouType narrows its excerpts', async () => {
  show('SearchAsYouType')
  await userEvent.clear(screen.getByRole('searchbox'))
  expect(screen.getAllByRole('listitem')).toHaveLength(8)
  await userEvent.keyboard('brulee')
  expect(screen.getByRole('listitem').textContent).toMatch(/^….* crème brûlée .*…$/)
  expect(screen.getByRole('mark').textContent).toBe('brûlée')
})

test('Blocks are real elements, with a quote indented in a quote', () => {
  const { container } = show('Blocks')
  expect(container.querySelectorAll('h1 + p > strong, blockquote > blockquote > p > em')).toHaveLength(2)
  const [outer, inner] = [...container.querySelectorAll('blockquote > p')].map(
    (paragraph) => paragraph.getBoundingClientRect().left,
  )
  expect(inner).toBeGreaterThan(outer)
})

test('InlineThings keeps the count while the highlight changes', async () => {
  const { InlineThings } = stories
  const { rerender } = show('InlineThings')
  await userEvent.dblClick(screen.getByRole('button'))
  rerender(<InlineThings highlight="a" />)
  expect(screen.getAllByRole('mark').length).toBeGreaterThan(3)
  expect([screen.getByRole('button').textContent, screen.getAllByRole('img').length]).toEqual(['Likes: 2', 2])
})

test('Field changes on focus and returns, and colours a typed tag', async () => {
  show('Field')
  const field = screen.getByLabelText('Title')
  const look = () =>
    ['fontFamily', 'color', 'outlineWidth'].map((property) => getComputedStyle(field)[property])
  const [resting, box] = [look(), field.getBoundingClientRect().toJSON()]
  await userEvent.type(field, 'a #whale')
  await expect.poll(look).toEqual(['ui-serif, Georgia, serif', 'rgb(29, 32, 39)', '2px'])
  expect([styleOf('#whale').color, field.getBoundingClientRect().toJSON()]).toEqual([RED, box])
  await userEvent.tab()
  await expect.poll(look).toEqual(resting)
})
