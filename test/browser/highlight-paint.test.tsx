import { render, renderHook } from '@testing-library/react'
import { StyledText } from 'styled-text'
import { useHighlight } from 'styled-text/dom'
import { expect, onTestFinished, test } from 'vitest'
import { emulateMedia, NO_MEDIA_EMULATION, skipIn } from '../support/browser'
import { find } from '../support/find'
import { takeMessages } from '../support/helpers'
import { screenshot } from '../support/pixels'

const [YELLOW, ORANGE, RED, BLUE, LIME, WHITE] = [
  [255, 255, 0],
  [255, 150, 50],
  [255, 0, 0],
  [0, 0, 255],
  [0, 255, 0],
  [255, 255, 255],
]
const style = { font: 'bold 40px sans-serif', background: 'white', color: 'blue' }

/** The commonest colour of a picture, which is that behind the text. */
async function background(target) {
  const { pixels } = await screenshot(target)
  const groups = Object.values(Object.groupBy(pixels, String))
  return groups.reduce((most, group) => (group.length > most.length ? group : most))[0]
}

async function backgrounds(ranges) {
  const colors = []
  for (const range of ranges) colors.push(await background(range))
  return colors
}

test('by default the matches look like those of the highlight prop', async () => {
  const { container } = render(
    <StyledText as="p" text="cat cat" highlight="cat" activeIndex={1} style={style} />,
  )
  const { seen } = find('cat cat', 'cat', { activeIndex: 1, style })
  expect(await backgrounds(container.querySelectorAll('mark'))).toEqual([YELLOW, ORANGE])
  expect(await backgrounds(seen.found.domRanges)).toEqual([YELLOW, ORANGE])
  for (const range of seen.found.domRanges)
    expect((await screenshot(range)).count([0, 0, 0])).toBeGreaterThan(100)
})

test('the paint follows the index, the styles and the query, and goes with the hook', async () => {
  const { target } = find(
    <>
      c<i>at</i> cat
    </>,
    '',
    { style },
  )
  const { result, rerender, unmount } = renderHook(
    ({ query = 'cat', ...options }) => useHighlight(target, query, options),
    {
      initialProps: { activeIndex: 0 },
    },
  )
  const { domRanges } = result.current
  expect(await backgrounds(domRanges)).toEqual([ORANGE, YELLOW])
  rerender({ activeIndex: 1 })
  expect(await backgrounds(domRanges)).toEqual([YELLOW, ORANGE])
  rerender({
    activeIndex: 1,
    highlightStyle: { backgroundColor: 'lime' },
    activeStyle: { backgroundColor: 'red' },
  })
  expect(await backgrounds(domRanges)).toEqual([LIME, RED])
  rerender({ query: 'dog' })
  expect(await backgrounds(domRanges)).toEqual([WHITE, WHITE])
  rerender({})
  expect(await backgrounds(domRanges)).toEqual([YELLOW, YELLOW])
  unmount()
  expect(await backgrounds(domRanges)).toEqual([WHITE, WHITE])
})

test.for([
  ['color', { color: 'red' }],
  ['a variable', { backgroundColor: 'var(--accent)' }],
  ['underline', { underline: { color: 'red' }, css: { textDecorationThickness: 4 } }],
  ['strikethrough', { strikethrough: { color: 'red', pattern: 'double' } }],
  ['a shadow', [{ backgroundColor: null }, { css: { textShadow: '0 6px red' } }]],
])('%s is painted, on the current match too', async ([name, highlightStyle], context) => {
  if (name === 'a shadow') skipIn(context, { webkit: 'it paints no shadow on a highlight' })
  const options = { highlightStyle, activeIndex: 1, activeStyle: {}, style: { ...style, '--accent': 'red' } }
  const { seen } = find('cat cat', 'cat', options)
  for (const range of seen.found.domRanges) expect((await screenshot(range)).count(RED)).toBeGreaterThan(40)
})

test('null gives the text its own colours back', async () => {
  const { seen } = find('cat cat', 'cat', {
    style,
    highlightStyle: { color: null },
    activeIndex: 1,
    activeStyle: { backgroundColor: null },
  })
  expect(await backgrounds(seen.found.domRanges)).toEqual([YELLOW, WHITE])
  expect((await screenshot(seen.found.domRanges[0])).count(BLUE)).toBeGreaterThan(100)
})

test('in forced colours, the current match differs from the others', async (context) => {
  skipIn(context, NO_MEDIA_EMULATION)
  await emulateMedia({ forcedColors: 'active' })
  const { target, update } = find('cat', '', { style })
  const looks = new Set()
  for (const change of [{}, { query: 'cat' }, { activeIndex: 0 }]) {
    update(change)
    looks.add((await screenshot(target)).pixels.join())
  }
  expect(looks.size).toBe(3)
})

test('two instances keep their own colours', async () => {
  const pages = ['red', 'lime'].map((backgroundColor) =>
    find('cat', 'cat', { style, highlightStyle: { backgroundColor } }),
  )
  expect(await backgrounds(pages.map(({ seen }) => seen.found.domRanges[0]))).toEqual([RED, LIME])
})

test('a key that cannot be painted warns once', () => {
  const { update } = find('cat', 'cat', { highlightStyle: { bold: true, color: 'red' } })
  update({ activeIndex: 0, highlightStyle: { bold: true, color: 'red' } })
  expect(takeMessages('warn')).toEqual([
    expect.stringContaining('`highlightStyle` of useHighlight ignores `bold`'),
  ])
})

test.each([
  { backgroundColor: 'red } div { display: none } a {' },
  { underline: { color: 'red } div { display: none' } },
  { css: { 'color: red } div { display': 'none', '--x': '} div { display: none }' } },
])('the style %j adds no rule', async (highlightStyle) => {
  const { seen } = find('cat', 'cat', { style, highlightStyle })
  const rules = [...document.adoptedStyleSheets.at(-1).cssRules]
  expect(rules.map(({ selectorText }) => selectorText?.split('(')[0] ?? '@media')).toEqual([
    '::highlight',
    '::highlight',
    '@media',
  ])
  expect(await background(seen.found.domRanges[0])).toEqual(YELLOW)
})

test('a colour with a second declaration is ignored, with a warning', async () => {
  const { seen } = find('cat', 'cat', { style, highlightStyle: { color: 'red; background-color: red' } })
  expect(await background(seen.found.domRanges[0])).toEqual(YELLOW)
  expect(takeMessages('warn')).toEqual([expect.stringContaining('`highlightStyle.color` is ignored')])
})

test('it paints in a frame whose Content Security Policy allows no styles', async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'none'">`
  const srcDoc = `<!doctype html>${policy}<style>h1 { background: red }</style><h1>cat cat</h1>`
  const frame = await new Promise((resolve) =>
    render(<iframe srcDoc={srcDoc} onLoad={({ target }) => resolve(target)} />),
  )
  renderHook(() => useHighlight(frame.contentDocument.body, 'cat', { activeIndex: 1 }))
  const picture = await screenshot(frame)
  expect([RED, YELLOW, ORANGE].map((color) => picture.count(color) > 300)).toEqual([false, true, true])
})

test('it paints in a shadow tree', async () => {
  const host = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => host.remove())
  host.attachShadow({ mode: 'open' }).innerHTML = '<h1>cat</h1>'
  const { result } = renderHook(() => useHighlight(host.shadowRoot.firstChild, 'cat'))
  expect(await background(result.current.domRanges[0])).toEqual(YELLOW)
})
