import { render, screen } from '@testing-library/react'
import { attributed, RichText, StyledText } from 'styled-text'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import {
  emulateMedia,
  holderOf,
  linesOn,
  NO_MEDIA_EMULATION,
  skipIn,
  styleOf,
  stylesAround,
} from '../support/browser'

const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)']
const nested = (outer, inner) =>
  render(
    <StyledText textStyle={outer}>
      out<StyledText textStyle={inner}>in</StyledText>side
    </StyledText>,
  )

test('an inner underline: false shows no line, in a link too', () => {
  for (const outer of [{ underline: true }, { link: '/' }]) {
    const { unmount } = nested(outer, { underline: false })
    expect([linesOn('out').length, linesOn('in').length, linesOn('side').length]).toEqual([1, 0, 1])
    unmount()
  }
})

test('sizes and offsets replace the outer ones', () => {
  nested(
    { font: { size: '2em' }, baselineOffset: 10, tracking: 4 },
    { font: { size: '1.5em' }, baselineOffset: 3, tracking: 1 },
  )
  expect([styleOf('out').fontSize, styleOf('in').fontSize, styleOf('in').letterSpacing]).toEqual([
    '32px',
    '24px',
    '1px',
  ])
  expect(
    stylesAround('in')
      .map(({ verticalAlign }) => verticalAlign)
      .filter((value) => value !== 'baseline'),
  ).toEqual(['3px'])
})

test('an inner font keeps an outer bold, and null goes back to the page', () => {
  nested({ bold: true, color: 'red' }, { font: 'caption', color: null })
  expect([styleOf('in').fontWeight, styleOf('in').color, styleOf('out').color]).toEqual([
    '700',
    'rgb(0, 0, 0)',
    RED,
  ])
})

test('underline and strikethrough keep their own colours', () => {
  nested({ underline: { color: 'red', pattern: 'wavy' } }, { strikethrough: { color: 'blue' } })
  expect(linesOn('in')).toEqual([`line-through solid ${BLUE}`, `underline wavy ${RED}`])
})

test('a gradient is one element across lines and inner styles, over its background', () => {
  const text = attributed('a gradient that wraps over lines', {
    color: 'linear-gradient(90deg, red, blue)',
    backgroundColor: 'gold',
  })
  const { container } = render(
    <StyledText as="p" style={{ width: 90 }} text={text.style({ bold: true }, 'wraps')} />,
  )
  const [painted, ...others] = container.querySelectorAll('[style*=gradient]')
  expect([others.length, painted.textContent]).toEqual([0, text.text])
  expect(painted.getClientRects().length).toBeGreaterThan(1)
  expect([getComputedStyle(painted).backgroundClip, styleOf('wraps').webkitTextFillColor]).toEqual([
    'text',
    'rgba(0, 0, 0, 0)',
  ])
  expect(getComputedStyle(painted.parentElement).backgroundColor).toBe('rgb(255, 215, 0)')
})

test('a host’s own style wins over the base style, with a highlight or without', () => {
  render(
    <StyledText textStyle={{ color: 'blue' }} highlight="out">
      out <span style={{ color: 'red' }}>own</span> rest
    </StyledText>,
  )
  expect([styleOf('own').color, styleOf('rest').color]).toEqual([RED, BLUE])
})

test('a link takes its tint, or a colour laid on it, but not one under it', () => {
  const text = markdown('[one](/1) [two](/2) [three](/3)')
    .style({ color: 'red' }, ['two', 'three'])
    .style({ tint: 'blue' }, 'three')
  render(
    <>
      <a href="/">native</a>
      <StyledText text={text} textStyle={{ color: 'green' }} />
    </>,
  )
  expect(['one', 'two', 'three'].map((word) => styleOf(word).color)).toEqual([
    styleOf('native').color,
    RED,
    BLUE,
  ])
})

test('a clickable stretch wraps, and works by keyboard with a visible focus', async () => {
  const onClick = vi.fn()
  render(
    <StyledText
      as="p"
      style={{ width: 60 }}
      text="the terms of use"
      ranges={[{ at: 'terms of use', style: { onClick } }]}
    />,
  )
  const button = screen.getByRole('button')
  await userEvent.keyboard('{Tab}{Enter} x')
  expect([document.activeElement, getComputedStyle(button).outlineStyle]).toEqual([button, 'auto'])
  expect(onClick).toHaveBeenCalledTimes(2)
  expect(button.getClientRects().length).toBeGreaterThan(1)
})

test('a match reads in white text and in a link, and changes no font', () => {
  render(
    <StyledText
      text={markdown('one [two](/) rest')}
      textStyle={{ color: 'white', tint: 'yellow' }}
      highlight={['one', 'two']}
      activeIndex={1}
    />,
  )
  expect(['one', 'two'].map((word) => `${styleOf(word).color} ${styleOf(word).backgroundColor}`)).toEqual([
    'rgb(0, 0, 0) rgb(255, 255, 0)',
    'rgb(0, 0, 0) rgb(255, 150, 50)',
  ])
  expect(styleOf('two').font).toBe(styleOf('rest').font)
})

test('null in highlightStyle gives the text its own colours back', () => {
  render(
    <StyledText
      text="one two"
      textStyle={{ color: 'red' }}
      highlight="one"
      highlightStyle={{ color: null, backgroundColor: null, bold: true }}
    />,
  )
  expect([styleOf('one').color, styleOf('one').backgroundColor, styleOf('one').fontWeight]).toEqual([
    RED,
    'rgba(0, 0, 0, 0)',
    '700',
  ])
})

test('in forced colours, matches show and the current one stands out', async (context) => {
  skipIn(context, NO_MEDIA_EMULATION)
  await emulateMedia({ forcedColors: 'active' })
  render(<StyledText text="one two" highlight={['one', 'two']} activeIndex={1} />)
  expect([styleOf('one').outlineStyle, styleOf('two').outlineStyle]).toEqual(['none', 'solid'])
  expect(styleOf('one').backgroundColor).not.toBe('rgba(0, 0, 0, 0)')
  expect(styleOf('two').backgroundColor).not.toBe(styleOf('two').color)
})

test('only Markdown keeps its newlines', () => {
  render(
    <>
      <StyledText as="p" text={attributed('a\nb').style({ bold: true }, 'b')} />
      <StyledText as="p" text={markdown('c\n**d**')} />
    </>,
  )
  const top = (text) => holderOf(text).getBoundingClientRect().top
  expect(top('b')).toBe(top('a'))
  expect(top('d')).toBeGreaterThan(top('c'))
})

test('headings and code keep their own type in a document’s base font', () => {
  render(
    <RichText
      blocks={markdownBlocks('# head\n\nbody\n\n    code')}
      textStyle={{ font: { size: 20, family: 'serif' }, color: 'red' }}
    />,
  )
  expect([
    styleOf('head').fontSize,
    styleOf('body').fontSize,
    styleOf('code').fontFamily,
    styleOf('head').color,
  ]).toEqual(['40px', '20px', 'monospace', RED])
})
