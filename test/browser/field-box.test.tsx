import { describe, expect, test } from 'vitest'
import { addCss, frames } from '../support/browser'
import { screenshot } from '../support/pixels'
import { expectTwins, isPainted, twins } from '../support/twins'

const LONG = 'A #line that is much too long for its box, so that it #scrolls a long way'
const BORDER = { border: '1px solid gray' }
const inside =
  (style, before = null) =>
  (field) => (
    <div style={style}>
      {before}
      {field}
    </div>
  )

async function expectPaintedTwins(pair) {
  await expectTwins(pair)
  expect(isPainted(pair.field)).toBe(true)
}

describe('the same box as a native field, and paint on its glyphs', () => {
  test.each([
    ['padding', { style: { padding: '7px 30px 15px 21px', fontSize: 18 } }],
    ['width: 50% in a flex row', { style: { width: '50%' } }, inside({ display: 'flex', gap: 9 }, <b>To</b>)],
    [
      'a place of its own in a grid',
      { style: { gridColumn: 2 } },
      inside({ display: 'grid', grid: 'auto / 1fr 2fr' }),
    ],
    ['a negative order', { style: { order: -1, ...BORDER } }, inside({ display: 'flex' }, <b>To</b>)],
    ['centred text', { style: { textAlign: 'center', width: 301, paddingLeft: 40 } }],
    ['text at the end', { style: { textAlign: 'end', width: 300 } }],
    ['a right-to-left page', { defaultValue: 'هذا #نص قصير' }, inside({ direction: 'rtl' })],
    ['a tall box and a small line height', { style: { height: 61, lineHeight: 0.5, fontSize: 20 } }],
    ['spacing and capitals', { style: { letterSpacing: 2, textIndent: 9, textTransform: 'uppercase' } }],
    [
      'a match inside words of two scripts',
      { defaultValue: '吾輩は猫 the end', ranges: [{ at: /は|e/, style: { css: { opacity: 1 } } }] },
    ],
    ['an ellipsis', { defaultValue: LONG, style: { textOverflow: 'ellipsis' } }],
    ['a search button and a long value', { type: 'search', defaultValue: LONG }],
    ['an absolute position', { style: { position: 'absolute', right: 9, top: '50%', translate: '0 -50%' } }],
    ['a float', { style: { float: 'right', margin: 11 } }],
    ['a scaled ancestor', {}, inside({ scale: 1.5, transformOrigin: '0 0', padding: 8 })],
    ['a gradient background', { style: { background: 'linear-gradient(90deg, gold, cyan)', ...BORDER } }],
    ['an inner shadow', { style: { boxShadow: 'inset 0 0 0 99px pink', ...BORDER } }],
    ['a backdrop filter', { style: { backdropFilter: 'invert(0.4)', background: 'none', ...BORDER } }],
    ['a blur', { style: { filter: 'blur(3px)', fontSize: 30, ...BORDER } }],
    ['several lines and a scrollbar', { multiline: true, defaultValue: LONG, style: { padding: 9 } }],
    [
      'several centred lines',
      { multiline: true, defaultValue: LONG, rows: 6, style: { textAlign: 'center' } },
    ],
    ['lines that do not wrap', { multiline: true, defaultValue: `${LONG}\n\t#two`, wrap: 'off', rows: 4 }],
    [
      'an icon laid over it',
      { style: { paddingLeft: 30, background: 'pink' } },
      inside(
        { position: 'relative' },
        <i style={{ position: 'absolute', top: 5, left: 5, border: '6px solid' }} />,
      ),
    ],
  ])('with %s', async (_, props, layout) => {
    await expectPaintedTwins(twins(props, layout))
  })

  test.each([
    ['width: 100% from a class', '.field { width: 100%; box-sizing: border-box }'],
    [
      'an absolute position from a class',
      '.field { position: absolute; left: 50px; bottom: 20px; z-index: 3 }',
    ],
    [
      'rules for each child',
      'section > * { padding: 9px; margin: 7px; min-width: 250px; outline: 1px solid }',
    ],
    ['rules for spans', 'section span { padding: 4px; margin: 3px; border: 1px solid; font-size: 9px }'],
  ])('with %s', async (_, css) => {
    addCss(css)
    await expectPaintedTwins(twins({ className: 'field' }))
  })

  test('with transitions on all, once its own glyphs have faded', async () => {
    addCss('.field { transition: all 50ms }')
    const pair = twins({ className: 'field' })
    await expect.poll(() => isPainted(pair.field)).toBe(true)
    await expectPaintedTwins(pair)
  })

  test.each([
    ['ltr', 57],
    ['rtl', -57],
  ])('with a long scrolled value, %s', async (dir, scrollLeft) => {
    const pair = twins({ dir, defaultValue: LONG, style: { padding: '2px 12px' } })
    await frames()
    pair.both((field) => (field.scrollLeft = scrollLeft))
    await expectPaintedTwins(pair)
    expect(pair.field.scrollLeft).toBe(scrollLeft)
  })

  test('half scrolled out of an ancestor that is not positioned', async () => {
    const pair = twins(
      { style: { margin: '30px 0 300px' } },
      inside({ display: 'flex', alignItems: 'start', height: 60, overflow: 'auto' }),
    )
    pair.both((field) => (field.parentElement.scrollTop = 38))
    await expectPaintedTwins(pair)
  })

  test('after a sibling pushes it along', async () => {
    const pair = twins({}, inside({ display: 'flex' }, <b>To</b>))
    await frames()
    pair.both((field) => field.parentElement.firstChild.append(' whom it may concern'))
    await expectPaintedTwins(pair)
  })
})

test('a field without a backdrop filter has none animated, which would give it a layer of its own', async () => {
  const pair = twins({ multiline: true })
  await expectPaintedTwins(pair)
  const keyframes = pair.field.getAnimations().flatMap(({ effect }) => effect.getKeyframes())
  expect(keyframes.flatMap(Object.keys)).not.toContain('backdropFilter')
})

test.each([
  ['an input', {}],
  ['a textarea', { multiline: true }],
  ['a search field', { type: 'search' }],
  ['a disabled input', { disabled: true }],
  ['an input in a dark scheme', { style: { colorScheme: 'dark' } }],
  ['an input that the page makes white', { style: { background: 'white' } }],
])('%s has the border that the browser gives it', async (_, props) => {
  const pair = twins(props, inside({ background: 'lightgreen', padding: 4 }))
  await expectPaintedTwins(pair)
  const [wanted, actual] = [await screenshot(pair.native), await screenshot(pair.field)]
  const edges = (picture) =>
    [0, 1, 2].flatMap((depth) => [picture.at(60, depth), picture.at(60, picture.height - 1 - depth)])
  expect(edges(actual)).toEqual(edges(wanted))
})

test('the measure tells paint that is 2 px off', async () => {
  const pair = twins()
  addCss('[aria-hidden] > * > * { padding-left: 2px !important }')
  await expect(expectTwins(pair)).rejects.toThrow('to be less than')
})
