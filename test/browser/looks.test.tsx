import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import 'katex/dist/katex.min.css'
import { common, createLowlight } from 'lowlight'
import { createHighlighterCoreSync } from 'shiki/core'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'
import javascript from 'shiki/langs/javascript.mjs'
import darkTheme from 'shiki/themes/github-dark-high-contrast.mjs'
import lightTheme from 'shiki/themes/github-light-high-contrast.mjs'
import { RichText } from 'styled-text'
import { CodeBlock, codeColors } from 'styled-text/code'
import { Markdown } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import stylesheet from 'styled-text/style.css?inline'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import manual from '../../docs/looks.md?raw'
import picture from '../../docs/playground.png'
import proseRules from '../../stories/looks/prose.css?raw'
import { GUIDE } from '../../stories/looks/samples'
import {
  addCss,
  emulateMedia,
  holderOf,
  NO_MEDIA_EMULATION,
  NO_PRINTING,
  skipIn,
  styleOf,
} from '../support/browser'
import { near, printout, screenshot } from '../support/pixels'
import { addTailwind, addTailwind3Reset } from '../support/tailwind'

const lowlight = codeColors(createLowlight(common))
const shiki = codeColors(
  createHighlighterCoreSync({
    themes: [lightTheme, darkTheme],
    langs: [javascript],
    engine: createJavaScriptRegexEngine(),
  }),
)
const OURS = { unstyled: true, className: 'styled-text', ranges: lowlight }
const PAGES = {
  light: ':root { color-scheme: light; color: #1d2027; background: #fff }',
  dark: ':root { color-scheme: dark; color: #e9eaee; background: #15171c }',
}
const ALERTS = ['NOTE', 'TIP', 'IMPORTANT', 'CAUTION']
  .map((kind) => `> [!${kind}]\n> A [link](/a) and [\`code\`](/b)\n\n`)
  .join('')

const addOurs = () => addCss(stylesheet)
const addProse = () => [addTailwind(), addCss(proseRules)]
const prose = (scheme) => (scheme === 'dark' ? 'prose prose-invert' : 'prose')
const boxOf = (element) => element.getBoundingClientRect()

function show(source, props, width = 700) {
  const { container } = render(
    <div style={{ width }}>
      <Markdown html alerts breaks={false} components={{ CodeBlock, Formula }} {...props}>
        {source}
      </Markdown>
    </div>,
  )
  return container.firstChild.firstChild
}

/** The contrast on screen between the darkest and the lightest pixel of some text. */
async function contrastOf(text) {
  const range = new Range()
  range.selectNodeContents(holderOf(text))
  const { left, top, right, bottom } = range.getBoundingClientRect()
  const { pixels } = await screenshot({ left: left + 2, top: top + 4, right: right - 2, bottom: bottom - 4 })
  const linear = (channel) => (channel <= 10 ? channel / 3294 : ((channel / 255 + 0.055) / 1.055) ** 2.4)
  const lights = pixels.map(
    ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05,
  )
  return Math.max(...lights) / Math.min(...lights)
}

describe.each(['light', 'dark'])('on a %s page', (scheme) => {
  test.each([
    ['as it comes', () => {}, {}],
    ['as it comes, under prose', addTailwind, { className: prose(scheme) }],
    ['unstyled under prose', addTailwind, { unstyled: true, className: prose(scheme) }],
    [
      'under prose with its rules and Shiki',
      addProse,
      { unstyled: true, className: prose(scheme), ranges: shiki },
    ],
    ['with our stylesheet', addOurs, OURS],
    ['with our stylesheet and Shiki', addOurs, { ...OURS, ranges: shiki }],
  ])('axe finds nothing %s, with a search on', async (_, addStyles, props) => {
    addCss(PAGES[scheme])
    addStyles()
    const root = show(
      GUIDE + '\n' + ALERTS,
      { ...props, highlight: ['tide', 'return', 'link'], activeIndex: 1 },
      480,
    )
    const { violations, passes } = await axe.run(root)
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([])
    expect(passes.find(({ id }) => id === 'color-contrast').nodes.length).toBeGreaterThan(30)
  })

  // Large type, so that some pixels have the full colour of the text.
  const addLargeType = () => addCss(`${PAGES[scheme]} .prose, .styled-text { font-size: 36px !important }`)

  test.each([false, true])(
    'under prose a fence and a match in code are readable; unstyled: %s',
    async (unstyled) => {
      addTailwind()
      addLargeType()
      show('`a FOUND b`, [`FINDS`](/a)\n\n```\nFENCE\n```', {
        unstyled,
        className: prose(scheme),
        highlight: ['found', 'finds'],
      })
      for (const text of ['FENCE', 'FOUND', 'FINDS'])
        expect(await contrastOf(text), text).toBeGreaterThan(4.5)
    },
  )

  test('our colours suit the page when it sets no color-scheme', async () => {
    addOurs()
    addLargeType()
    addCss(':root { color-scheme: normal }')
    show('[LINK](/a)\n\n```js\nreturn "TEXT" // NOTE\n```', OURS)
    for (const text of ['LINK', 'return', 'TEXT', 'NOTE', 'js', 'Copy'])
      expect(await contrastOf(text), text).toBeGreaterThan(4.5)
  })
})

test.each([
  ['as it comes', {}],
  ['with our stylesheet', OURS],
])('after Tailwind’s reset a task’s checkbox is whole, %s', (_, props) => {
  addTailwind()
  addOurs()
  const root = show('- [x] done\n- [ ] open\n\n1. [ ] numbered', props)
  for (const checkbox of screen.getAllByRole('checkbox')) {
    expect(boxOf(checkbox).left).toBeGreaterThanOrEqual(boxOf(root).left)
    expect(boxOf(checkbox).width).toBeGreaterThan(10)
  }
})

test('the manual’s rules for prose align cells, and set the current match apart', () => {
  expect(manual).toContain(proseRules)
  addProse()
  const props = { unstyled: true, className: 'prose', highlight: ['one', 'two'], activeIndex: 0 }
  show('| one two |\n| --: |\n| 3 |', props)
  expect(styleOf('3').textAlign).toBe('right')
  expect(styleOf('one').backgroundColor).not.toBe(styleOf('two').backgroundColor)
})

describe('the stylesheet', () => {
  const layoutOf = (root) =>
    [...root.querySelectorAll(':not(.katex *, details:not([open]) > :not(summary))')].map((element) => {
      const { x, y, width, height } = boxOf(element)
      const box = [x - boxOf(root).x, y - boxOf(root).y, width, height].map(Math.round)
      const { listStyleType, fontWeight, textDecorationLine, color } = getComputedStyle(element)
      return [
        element.localName,
        ...box,
        element.localName === 'li' && listStyleType,
        fontWeight,
        textDecorationLine,
        color,
      ].join(' ')
    })

  test.each([
    [3, addTailwind3Reset],
    [4, async () => addTailwind()],
  ])('lays a document out the same with the reset of Tailwind %i after it', async (_, addReset) => {
    addOurs()
    addCss('body { font-family: sans-serif }')
    const root = show(GUIDE, OURS)
    boxOf(root)
    await document.fonts.ready
    const alone = layoutOf(root)
    await addReset()
    expect(layoutOf(root)).toEqual(alone)
  })

  test.for([
    ['alone', async () => {}],
    ['after Tailwind 3', addTailwind3Reset],
    ['after Tailwind 4', async () => addTailwind()],
  ])('keeps the width or height that an image asks for, %s', async ([name, addReset], context) => {
    if (name.endsWith('4') && !CSS.supports('height: attr(height px)'))
      context.skip('without a typed attr(), nothing undoes a reset that is in a layer')
    addOurs()
    await addReset()
    const root = show(
      `<img src="${picture}" alt="a" width="60"> <img src="${picture}" alt="b" height="30">`,
      OURS,
    )
    const [wide, tall] = root.querySelectorAll('img')
    await expect.poll(() => wide.naturalWidth * tall.naturalWidth).toBeGreaterThan(0)
    expect([boxOf(wide).width, boxOf(tall).height]).toEqual([60, 30])
  })

  test('touches nothing outside its class', () => {
    const root = show(GUIDE, { ...OURS, className: 'other', components: { CodeBlock } })
    const before = layoutOf(root)
    addOurs()
    expect(layoutOf(root)).toEqual(before)
    root.className = 'styled-text'
    expect(layoutOf(root)).not.toEqual(before)
  })

  test('shows checkboxes, the bars of alerts and focus rings in a browser with no color-mix()', async () => {
    // Such a browser has no relative colours either.
    addCss(stylesheet.replaceAll(/color-mix\(|oklch\(/g, 'unknown('))
    const root = show('- [ ] a\n- [x] b\n\n> [!TIP]\n> [c](/c)', OURS)
    const [open, done] = root.querySelectorAll('input')
    const { color } = getComputedStyle(root)
    await userEvent.tab()
    expect(getComputedStyle(open)).toMatchObject({ borderTopWidth: '1px', borderTopColor: color })
    expect(getComputedStyle(done).backgroundColor).toBe(color)
    expect(getComputedStyle(root.querySelector('.st-alert')).borderLeftWidth).toBe('3px')
    expect(getComputedStyle(root.querySelector('a:focus'))).toMatchObject({
      outlineStyle: 'solid',
      outlineWidth: '2px',
    })
  })

  test('on a phone, a long name of a file leaves room for the language and the button', () => {
    addOurs()
    const root = show(`\`\`\`python:${'folder/'.repeat(20)}a.py\npass\n\`\`\``, OURS, 375)
    const [language, file, button] = root.querySelector('.st-code-header').children
    expect(language.scrollWidth).toBe(language.clientWidth)
    expect(boxOf(file).right).toBeLessThanOrEqual(boxOf(button).left)
    expect(boxOf(button).right).toBeLessThanOrEqual(boxOf(root).right)
  })

  test('is themed from any ancestor', () => {
    addOurs()
    addCss(':root { --st-accent: rgb(1, 2, 3); --st-match: rgb(4, 5, 6); --st-gap: 40px }')
    show('[link](/a) match\n\nsecond', { ...OURS, highlight: 'match' })
    expect([styleOf('link').color, styleOf('match').backgroundColor, styleOf('second').marginTop]).toEqual([
      'rgb(1, 2, 3)',
      'rgb(4, 5, 6)',
      '40px',
    ])
  })

  test('prints a dark page in black, and wraps its long lines of code', async (context) => {
    skipIn(context, NO_PRINTING)
    addOurs()
    addCss(`${PAGES.dark} .styled-text { font-size: 36px }`)
    const root = show(`~~~\n${'HHH '.repeat(20)}\n~~~`, { ...OURS, components: {} }, 400)
    const { left, right, bottom } = boxOf(root)
    const below = await printout({ left, right, top: bottom, bottom: bottom + 100 })
    expect(below.count(near([0, 0, 0], 10))).toBeGreaterThan(500)
  })

  test('tells done from open, and the current match from the rest, in forced colours', async (context) => {
    skipIn(context, NO_MEDIA_EMULATION)
    await emulateMedia({ forcedColors: 'active' })
    addOurs()
    show('- [x] one\n- [ ] two', { ...OURS, highlight: ['one', 'two'], activeIndex: 0 })
    const [done, open] = screen.getAllByRole('checkbox')
    const ink = async (checkbox) => (await screenshot(checkbox)).count(([red]) => red < 220)
    expect(await ink(done)).toBeGreaterThan((await ink(open)) + 10)
    expect([styleOf('one').outlineStyle, styleOf('two').outlineStyle]).toEqual(['solid', 'none'])
  })
})

describe.each([
  ['as it comes', {}],
  ['with our stylesheet', OURS],
])('on a phone, %s', (_, props) => {
  test('nothing is wider than the document', () => {
    addOurs()
    const root = show(`${GUIDE}\n${'long'.repeat(40)} \`${'code'.repeat(40)}\``, props, 300)
    expect(root.scrollWidth).toBe(300)
  })

  test.each(['$$', '$'])(
    'a wide formula in %s scrolls from its start, and the keyboard reaches it',
    async (mark) => {
      addOurs()
      const root = show(`${mark}\\frac{${'a + '.repeat(30)}z}{2}${mark}`, props, 300)
      await userEvent.tab()
      const scroller = document.activeElement
      expect([root.scrollWidth, scroller.scrollWidth > 400]).toEqual([300, true])
      expect(boxOf(scroller.querySelector('.katex-html > *')).left).toBeGreaterThanOrEqual(
        boxOf(root).left - 1,
      )
      scroller.scrollLeft = 100
      expect(scroller.scrollLeft).toBe(100)
    },
  )
})

test('on a phone a wordy table scrolls with readable columns, and a terse one fits', () => {
  addOurs()
  const table = (cell) => `| 비즈니스 모델 | b | c |\n|-|-|-|\n| 1 | ${cell} | ${cell} |\n\n`
  const root = show(table('some words '.repeat(20)) + table('2'), OURS, 300)
  const [wordy, terse] = root.querySelectorAll('.st-table')
  expect([wordy, terse].map((box) => box.scrollWidth > box.clientWidth)).toEqual([true, false])
  expect(boxOf(wordy.querySelector('td + td')).width).toBeGreaterThan(160)
  expect(boxOf(wordy.querySelector('th')).height).toBeLessThan(70)
})

test('an inline formula stands on the baseline, and does not scroll when it fits', () => {
  const root = show(String.raw`a $\text{b}$ $x_i^2$ $\sqrt{f}$ $\frac{1}{y_j}$`)
  const baselineIn = (element) => {
    const probe = element.appendChild(document.createElement('span'))
    probe.style.display = 'inline-block'
    return boxOf(probe).bottom
  }
  expect(baselineIn(root.querySelector('.katex-html .text'))).toBeCloseTo(baselineIn(root.firstChild), 0)
  const scrollers = [...root.querySelectorAll('.st-formula > *')]
  expect(scrollers.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toEqual([0, 0, 0, 0])
})

test.each([
  ['as it comes', {}],
  ['unstyled, with no CSS', { unstyled: true }],
  ['with our stylesheet', OURS],
])('%s, the language and the button are not copied with the text', async (_, props) => {
  addOurs()
  const root = show('before\n\n```python\npass\n```\n\nafter', props)
  render(<textarea />)
  await userEvent.click(holderOf('before'))
  getSelection().selectAllChildren(root)
  await userEvent.copy()
  await userEvent.click(screen.getByRole('textbox'))
  await userEvent.paste()
  expect(screen.getByRole('textbox').value.trim().split(/\s+/)).toEqual(['before', 'pass', 'after'])
})

test('Copy puts the code on the real clipboard', async () => {
  show('```js\nif (a)\n  b()\n```')
  render(<textarea />)
  await userEvent.click(screen.getByRole('button', { name: 'Copy' }))
  await screen.findByRole('button', { name: 'Copied' })
  await userEvent.click(screen.getByRole('textbox'))
  await userEvent.paste()
  expect(screen.getByRole('textbox').value).toBe('if (a)\n  b()')
})

test.each([
  ['styled-text', addOurs],
  ['prose', addProse],
])('under %s, a raw tag with no component keeps its lines', (className, addLook) => {
  addLook()
  const blocks = [{ type: 'raw', name: 'artifact', content: 'one\n  two' }]
  render(<RichText unstyled className={className} blocks={blocks} />)
  expect(holderOf('two').innerText).toBe('one\n  two')
})
