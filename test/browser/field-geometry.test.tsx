// The measure of a field's geometry is where the browser paints the selection of the native element.
import { render } from '@testing-library/react'
import { anchorTo, rangeAt } from 'styled-text/dom'
import { StyledTextField } from 'styled-text/field'
import { describe, expect, test } from 'vitest'
import { addCss, frames, skipIn } from '../support/browser'
import { expectNear, middleOf, position } from '../support/geometry'
import { screenshot } from '../support/pixels'

const FAMILY = '👩‍👩‍👦'
const STYLE = { width: 220.5, padding: '6px 10px', border: '3px solid gray', font: '18px/28px sans-serif' }
const LINES =
  'The quick brown fox jumps over the lazy dog.\nThen it rests, far from the river and the old mill.\n\nAt last it sleeps under a hedge until dawn.'
const LINE = LINES.replaceAll('\n', ' ')
const HEBREW = 'כל בני האדם נולדו בני חורין ושווים בערכם ובזכויותיהם. כולם חוננו בתבונה ובמצפון'
const SCALED = { transform: 'scale(1.3, 0.8)', transformOrigin: '0 0' }

function show({ around = {}, style, ...props }) {
  const { container } = render(
    <div style={around}>
      <StyledTextField spellCheck={false} focusBorder={false} style={{ ...STYLE, ...style }} {...props} />
    </div>,
  )
  return container.querySelector('input, textarea')
}

const boxAt = (field, selector) => anchorTo(field, selector).getBoundingClientRect()

/** The box that the browser paints for a selection of `range`, once `scroll` has been set. */
async function selectionBox(field, { start, end }, scroll = {}) {
  addCss('::selection { background: rgb(0 255 0); color: rgb(0 255 0) }')
  field.focus()
  field.setSelectionRange(start, end)
  await frames()
  Object.assign(field, { scrollLeft: 0, scrollTop: 0 }, scroll)
  const { x, y } = field.getBoundingClientRect()
  const { pixels, width } = await screenshot(field)
  const green = pixels.flatMap(([r, g, b], index) => (g - r > 60 && g - b > 60 ? index : []))
  const [top, bottom] = [green[0], green.at(-1)].map((index) => Math.floor(y) + Math.floor(index / width))
  // Firefox can leave a speck elsewhere on a line of both directions, so this is the stretch around the median pixel.
  const columns = green.map((index) => Math.floor(x) + (index % width)).sort((a, b) => a - b)
  let left = columns[columns.length >> 1]
  let right = left
  while (columns.includes(left - 1)) left--
  while (columns.includes(right)) right++
  return new DOMRect(left, top, right - left, bottom + 1 - top)
}

const CASES = {
  'an input': [{ defaultValue: LINE }, 'brown'],
  'a tall, centred input': [{ defaultValue: 'one two', style: { height: 70, textAlign: 'center' } }, 'two'],
  'a scrolled input': [{ defaultValue: LINE }, 'dawn', { scrollLeft: 9999 }],
  'a right-to-left input': [{ defaultValue: HEBREW, dir: 'rtl' }, 'האדם'],
  'a scrolled right-to-left input': [{ defaultValue: HEBREW, dir: 'auto' }, 'בתבונה', { scrollLeft: -9999 }],
  'a scaled input': [{ defaultValue: LINE, around: SCALED }, 'brown'],
  'an input with emoji': [{ defaultValue: `${FAMILY} 🇩🇪 two` }, 'two'],
  'a search input': [{ defaultValue: LINE, type: 'search' }, 'dawn', { scrollLeft: 9999 }],
  'an input with letter spacing': [
    { defaultValue: 'ann@example.com', style: { letterSpacing: 2 } },
    'example',
  ],
  'a password': [{ defaultValue: 'illicit WWW', type: 'password' }, 'WWW'],
  'a wrapped textarea': [{ multiline: true, rows: 4, defaultValue: LINES }, 'lazy'],
  'a scrolled textarea': [{ multiline: true, rows: 3, defaultValue: LINES }, 'until', { scrollTop: 9999 }],
  'a textarea that does not wrap': [
    { multiline: true, rows: 4, wrap: 'off', defaultValue: LINES },
    'old',
    { scrollLeft: 9999 },
  ],
  'a right-to-left textarea': [
    { multiline: true, rows: 2, dir: 'rtl', defaultValue: HEBREW },
    'חוננו',
    { scrollTop: 9999 },
  ],
  'a textarea of both directions': [
    { multiline: true, dir: 'auto', defaultValue: 'one two\nשלום לכולם' },
    'לכולם',
  ],
  'a scaled textarea': [
    { multiline: true, rows: 3, defaultValue: LINES, around: SCALED },
    'until',
    { scrollTop: 9999 },
  ],
  'a zoomed textarea': [{ multiline: true, rows: 4, defaultValue: LINES, around: { zoom: 1.25 } }, 'lazy'],
  'a textarea with emoji and tabs': [{ multiline: true, defaultValue: `${FAMILY}\n🇩🇪\t👍🏽 two` }, 'two'],
}

describe.each([
  ['with paint', [{ at: /\S+/, style: { color: 'silver' } }]],
  ['with no paint', undefined],
])('%s', (_, ranges) => {
  test.for(Object.keys(CASES))('in %s, a word is where its selection is drawn', async (name, context) => {
    if (name.includes('zoomed'))
      skipIn(context, { webkit: 'under `zoom`, its boxes are not in the pixels of the window' })
    const [props, word, scroll] = CASES[name]
    const field = show({ ...props, ranges })
    const start = field.value.indexOf(word)
    const anchor = anchorTo(field, word)
    const drawn = await selectionBox(field, { start, end: start + word.length }, scroll)
    const box = anchor.getBoundingClientRect()
    expectNear(box, drawn, ['left', 'right'], 2.1)
    expectNear(middleOf(box), middleOf(drawn), ['clientY'], 2.1)

    const [first, last] = /[א-ת]/.test(word)
      ? [drawn.right - 3, drawn.left + 3]
      : [drawn.left + 3, drawn.right - 3]
    const at = (clientX) => rangeAt(field, { ...middleOf(drawn), clientX })?.start
    expect([at(first), at(last)]).toEqual([start, start + word.length - 1])
  })

  test.each([false, true])(
    'an emoji is one grapheme, and the rest of the field is none (multiline %s)',
    (multiline) => {
      const field = show({ multiline, ranges, defaultValue: `é${FAMILY}b` })
      const point = middleOf(boxAt(field, FAMILY))
      expect(rangeAt(field, point)).toEqual({ start: 1, end: 9, unit: 'utf16' })
      expect(rangeAt(field, point, { unit: 'grapheme' })).toEqual({ start: 1, end: 2, unit: 'grapheme' })
      expect(rangeAt(field, { ...point, clientX: point.clientX + 100 })).toBe(null)
    },
  )

  test.each([false, true])(
    'text that is scrolled out of sight is under no point (multiline %s)',
    (multiline) => {
      const field = show({ multiline, ranges, defaultValue: LINES })
      expect(rangeAt(field, middleOf(boxAt(field, 'hedge')))).toBe(null)
    },
  )

  test.each([
    ['ltr', 'left', 'right', 'ab'],
    ['rtl', 'right', 'left', 'אב'],
  ])('the caret of a %s textarea has a place on each line, empty or not', (dir, startSide, endSide, word) => {
    const field = show({ multiline: true, rows: 5, dir, ranges, defaultValue: `${word}\n\n${word}\n` })
    const box = boxAt(field, word)
    const expectCaret = (offset, side, line) =>
      expectNear(boxAt(field, position(offset)), {
        left: box[side],
        right: box[side],
        top: box.top + 28 * line,
        bottom: box.bottom + 28 * line,
      })
    expectCaret(0, startSide, 0)
    expectCaret(2, endSide, 0)
    expectCaret(3, startSide, 1)
    expectCaret(4, startSide, 2)
    expectCaret(7, startSide, 3)
    expect(anchorTo(field, position(8))).toBe(null)
    field.value = ''
    expectCaret(0, startSide, 0)
  })

  test('the caret of an input follows spaces, and is there when it is empty', () => {
    const field = show({ ranges, defaultValue: 'a  b' })
    const [a, b] = [boxAt(field, 'a'), boxAt(field, 'b')]
    field.value = 'a  '
    expectNear(boxAt(field, position(3)), b, ['left', 'top', 'bottom'])
    field.value = ''
    expectNear(boxAt(field, position(0)), a, ['left', 'top', 'bottom'])
  })
})

test('the page’s rules do not reach the measurement, and it leaves nothing in the page', () => {
  const field = show({ multiline: true, defaultValue: LINES })
  const before = boxAt(field, 'lazy')
  addCss('div:not(body *) { padding: 9px !important; font-size: 40px !important; display: none !important }')
  const page = document.documentElement.outerHTML
  expectNear(boxAt(field, 'lazy'), before)
  expect(document.documentElement.outerHTML).toBe(page)
})

test('a field that is not shown has an empty box', () => {
  const field = show({ defaultValue: 'one', hidden: true })
  expect([anchorTo(field, 'one').getClientRects(), rangeAt(field, { clientX: 0, clientY: 0 })]).toEqual([
    [],
    null,
  ])
})
