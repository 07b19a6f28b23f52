import { render, screen } from '@testing-library/react'
import { attributed, defineStyle, StyledText } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { Markdown, markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import {
  addCss,
  emulateMedia,
  holderOf,
  NO_MEDIA_EMULATION,
  NO_PRINTING,
  skipIn,
  textNodes,
} from '../support/browser'
import { near, printout, screenshot } from '../support/pixels'

const GRADIENT = 'linear-gradient(90deg, rgb(200, 0, 0), rgb(0, 0, 200))'
const LARGE = { font: 'bold 40px/1.5 sans-serif', margin: 10 }
const [GOLD, GREEN] = [
  [255, 215, 0],
  [0, 128, 0],
]
const isOfGradient = ([red, green, blue]) => green < 40 && Math.abs(red + blue - 200) < 40

/** The box around the first place where `text` is shown. */
function boxOf(text) {
  const node = textNodes(document.body).find(({ data }) => data.includes(text))
  const range = new Range()
  range.setStart(node, node.data.indexOf(text))
  range.setEnd(node, node.data.indexOf(text) + text.length)
  return range.getBoundingClientRect()
}

/** The share of a picture that stands out from its commonest colour. Letters give a fifth or so, and a block none. */
function inkIn({ pixels, count }) {
  const tally = Map.groupBy(pixels, String)
  const [[paper]] = [...tally.values()].sort((one, other) => other.length - one.length)
  return 1 - count(near(paper, 100)) / pixels.length
}

/** How often the colour changes sharply along the middle row. A block has no such edges, whatever fills it. */
function edgesIn({ at, width, height }) {
  const row = Array.from({ length: width }, (_, x) => at(x, height / 2))
  return row.filter((pixel, x) => x > 1 && !near(row[x - 2], 100)(pixel)).length
}

function expectLetters(picture) {
  expect(inkIn(picture)).toBeGreaterThan(0.1)
  expect(edgesIn(picture)).toBeGreaterThan(10)
}

const show = (props) => render(<StyledText as="p" style={LARGE} textStyle={{ color: GRADIENT }} {...props} />)
const icon = (
  <svg role="img" width="40" height="40">
    <circle cx="20" cy="20" r="12" fill="currentColor" />
  </svg>
)

describe.each(['on screen', 'in print', 'in forced colours'])('%s, a gradient stays readable', (medium) => {
  const hasColors = medium !== 'in forced colours'
  async function photograph(context, target) {
    if (medium === 'in print') skipIn(context, NO_PRINTING)
    if (!hasColors) {
      skipIn(context, NO_MEDIA_EMULATION)
      await emulateMedia({ forcedColors: 'active' })
    }
    return medium === 'in print' ? printout(target) : screenshot(target)
  }

  test.for([
    ['all of it', /.+/],
    ['a part', 'minimum'],
  ])('with a backgroundColor on %s', async ([, at], context) => {
    show({ text: 'the minimum wage', ranges: [{ at, style: { backgroundColor: 'gold' } }] })
    const picture = await photograph(context, boxOf('minimum'))
    expectLetters(picture)
    if (hasColors) expect(picture.count(isOfGradient)).toBeGreaterThan(1000)
    if (medium === 'on screen') expect(picture.count(GOLD)).toBeGreaterThan(3000)
  })

  test.for([
    ['an underline', { underline: true }],
    ['a deletion', { del: true }],
    ['a link’s line', { link: '/', tint: GRADIENT }],
  ])('with %s', async ([, style], context) => {
    const gap = '\u00a0'.repeat(6)
    show({ text: `one a${gap}b two`, ranges: [{ at: /a\s+b/, style }] })
    const picture = await photograph(context, boxOf(gap))
    expect(picture.count((pixel) => !near(picture.at(9, 2), 100)(pixel))).toBeGreaterThan(picture.width * 0.8)
  })

  test.for([
    ['in a sentence', {}],
    ['in a link', { link: '/', tint: GRADIENT }],
  ])('with a currentColor icon %s', async ([, style], context) => {
    show({ text: attributed(['one ', icon, ' two'], style) })
    expect(inkIn(await photograph(context, screen.getByRole('img')))).toBeGreaterThan(0.2)
  })

  test.for([
    ['an emoji', '😀', {}],
    ['a joined emoji on a background', '👩🏽‍🚀', { backgroundColor: 'gold' }],
    ['a flag in a link', '🇸🇪', { link: '/', tint: GRADIENT }],
    ['a keycap', '1️⃣', { bold: true }],
  ])('with %s', async ([, emoji, style], context) => {
    show({ text: attributed(['one ', emoji, ' two'], style) })
    const picture = await photograph(context, boxOf(emoji))
    expect(inkIn(picture)).toBeGreaterThan(0.1)
    // A blank shape would have the gradient's colours all over. A link's line has them too.
    expect(picture.count(isOfGradient) / picture.pixels.length).toBeLessThan(0.15)
  })

  test.for([
    ['a match', {}],
    ['the current match', { activeIndex: 0 }],
    ['a match that keeps the text’s colour', { highlightStyle: { color: null, backgroundColor: 'gold' } }],
    ['a match in a gradient of its own', { highlightStyle: { color: 'linear-gradient(green, navy)' } }],
  ])('with %s inside', async ([, props], context) => {
    show({ text: 'the minimum wage', highlight: 'minimum', ...props })
    expectLetters(await photograph(context, boxOf('minimum')))
  })
})

describe('inside a gradient', () => {
  const pill = defineStyle('pill', (children) => <b className="pill">{children}</b>)
  const Pill = () => <b className="pill">minimum</b>

  test.each([
    ['a class', attributed('the minimum wage').style({ className: 'pill' }, 'minimum')],
    ['a custom style', attributed('the minimum wage').style(pill(), 'minimum')],
    ['code', markdown('the `minimum` wage')],
    ['a component', attributed(['the ', <Pill key="pill" />, ' wage'])],
  ])('%s keeps the colours that the page gives it', async (_, text) => {
    addCss('.pill, code { color: green; background: gold }')
    show({ text })
    const picture = await screenshot(boxOf('minimum'))
    expect(Math.min(picture.count(GREEN), picture.count(GOLD))).toBeGreaterThan(1000)
  })

  test.each([
    'linear-gradient(red, green)',
    'linear-gradient(to right in oklch, #008000 10%, red)',
    'radial-gradient(circle at calc(1px + 2%) 50%, transparent, 30%, rgb(0, 128, 0) 40% 60%)',
    'conic-gradient(rgb(1, 2, 3), light-dark(rgb(0, 128, 0), white))',
    'linear-gradient(var(--angle, 9deg), var(--from, green), red)',
  ])('an icon takes a colour of %s', async (color) => {
    show({ text: attributed(['one ', icon]), textStyle: { color } })
    expect((await screenshot(screen.getByRole('img'))).count(GREEN)).toBeGreaterThan(350)
  })
})

test.each([{}, { backgroundColor: 'gold' }])(
  'a field’s text is readable in a gradient, with %j',
  async (style) => {
    const props = { defaultValue: 'minimum', style: { ...LARGE, width: 200, border: 0 }, highlight: 'none' }
    render(<StyledTextField {...props} textStyle={{ color: GRADIENT, ...style }} />)
    expectLetters(await screenshot(screen.getByRole('textbox')))
  },
)

test('title without link is a tooltip on that stretch', () => {
  render(
    <StyledText
      text="see the W3C for more"
      ranges={[{ at: 'W3C', style: { title: 'A consortium' } }]}
      highlight="3"
    />,
  )
  const tooltipAt = (text) => {
    const { left, top, width, height } = boxOf(text)
    return document.elementFromPoint(left + width / 2, top + height / 2).closest('[title]')?.title
  }
  expect(['see', 'W', '3', 'more'].map(tooltipAt)).toEqual([
    undefined,
    'A consortium',
    'A consortium',
    undefined,
  ])
})

test.each([
  ['markdown', <StyledText key="" text={markdown('one **two**\nthree  \nfour')} />],
  ['<Markdown>', <Markdown key="">{'one **two**\nthree  \nfour'}</Markdown>],
])('a newline in %s is in the copy', async (_, text) => {
  const { container } = render([text, <textarea key="target" />])
  await userEvent.click(holderOf('two'))
  getSelection().selectAllChildren(container.firstChild)
  await userEvent.copy()
  await userEvent.click(screen.getByRole('textbox'))
  await userEvent.paste()
  expect(screen.getByRole('textbox').value.trim()).toBe('one two\nthree\nfour')
})

describe('two comments on overlapping ranges', () => {
  const text = 'first both second'

  test('both show, and each can be opened', async () => {
    const open = vi.fn()
    const comment = (name, style) =>
      defineStyle(name, (children) => (
        <span style={style} onClick={() => open(name)}>
          {children}
        </span>
      ))
    const ranges = [
      { at: 'first both', style: comment('one', { borderTop: '4px solid green' })() },
      { at: 'both second', style: comment('two', { borderBottom: '4px solid gold' })() },
    ]
    render(<StyledText as="p" style={LARGE} text={text} ranges={ranges} />)
    async function commentsOn(word) {
      const { x, y, width, height } = boxOf(word)
      const picture = await screenshot(new DOMRect(x + 5, y - 5, width - 10, height + 10))
      open.mockClear()
      await userEvent.click(holderOf(word))
      const opened = open.mock.calls.map(([name]) => name)
      return [
        picture.count(GREEN) > 100,
        opened.includes('one'),
        picture.count(GOLD) > 100,
        opened.includes('two'),
      ]
    }
    expect(await commentsOn('first')).toEqual([true, true, false, false])
    expect(await commentsOn('both')).toEqual([true, true, true, true])
    expect(await commentsOn('second')).toEqual([false, false, true, true])
  })

  test('onClick still has one winner', async () => {
    const [one, two] = [vi.fn(), vi.fn()]
    const ranges = [
      { at: 'first both', style: { onClick: one } },
      { at: 'both second', style: { onClick: two } },
      { at: 'both', style: { bold: true } },
    ]
    render(<StyledText text={text} ranges={ranges} />)
    await userEvent.click(holderOf('both'))
    expect([one.mock.calls.length, two.mock.calls.length]).toEqual([0, 1])
  })
})
