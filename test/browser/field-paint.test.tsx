import { render, screen } from '@testing-library/react'
import { createRef, StrictMode } from 'react'
import { StyledTextField } from 'styled-text/field'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cdp, userEvent } from 'vitest/browser'
import {
  addCss,
  emulateMedia,
  engine,
  frames,
  NO_MEDIA_EMULATION,
  NO_PRINTING,
  skipIn,
  styleOf,
} from '../support/browser'
import { printout, screenshot } from '../support/pixels'
import { expectAlike, expectTwins, isPainted, twins } from '../support/twins'

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
]
const ranges = [{ at: /#\S+/, style: { color: 'red' } }]
const BIG = { font: 'bold 28px sans-serif', width: 350 }
const field = () => screen.getByRole('textbox')
const paint = () => document.querySelector('[aria-hidden]')
const pixelsOf = async (color, target = field()) => (await screenshot(target)).count(color)

test.for([false, true])(
  'during composition the text is visible, with multiline %s',
  async (multiline, context) => {
    const reason = 'only Chromium’s protocol can drive an input method'
    skipIn(context, { firefox: reason, webkit: reason })
    const { native, field: painted } = twins({ multiline, ranges, defaultValue: '#a ', style: BIG })
    async function compose(element) {
      element.focus()
      element.setSelectionRange(3, 3)
      await cdp().send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 })
      const picture = await screenshot(element)
      expect(element.value).toBe('#a にほん')
      await cdp().send('Input.insertText', { text: '#日本' })
      return picture
    }
    expectAlike(await compose(native), await compose(painted))
    expect([isPainted(painted), styleOf('#日本', paint()).color]).toEqual([true, 'rgb(255, 0, 0)'])
  },
)

test('the events of a composition show the plain field, and its end brings the paint back', async () => {
  render(<StyledTextField defaultValue="#tag" ranges={ranges} style={BIG} />)
  field().dispatchEvent(new CompositionEvent('compositionstart'))
  expect([await pixelsOf(RED), (await pixelsOf([0, 0, 0])) > 100]).toEqual([0, true])
  field().dispatchEvent(new CompositionEvent('compositionend'))
  expect(await pixelsOf(RED)).toBeGreaterThan(100)
})

describe('the paint follows', () => {
  test.each([
    ['setRangeText', (element) => element.setRangeText('#other words', 2, 6)],
    ['a new default value', (element) => (element.defaultValue = 'quite #another')],
    ['a theme class on an ancestor', (element) => element.closest('.page').classList.add('dark')],
    ['a class on the field', (element) => element.classList.add('dark')],
    ['a style sheet that arrives', () => addCss('input { letter-spacing: 3px; color: green }')],
    ['a fieldset that is disabled', (element) => (element.closest('fieldset').disabled = true)],
  ])('%s', async (_, change) => {
    addCss('.dark input, input.dark { color: white; background: navy; font-style: italic }')
    const pair = twins({ style: { width: 300, fontSize: 20 } }, (element) => (
      <div className="page">
        <fieldset>{element}</fieldset>
      </div>
    ))
    await frames()
    pair.both(change)
    await expectTwins(pair)
    expect(isPainted(pair.field)).toBe(true)
  })

  test('a form reset', async () => {
    const pair = twins({}, (element) => <form>{element}</form>)
    pair.both((element) => (element.value = '#changed'))
    await expect.poll(() => paint().textContent).toBe('#changed')
    pair.both((element) => element.form.reset())
    await expect.poll(() => paint().textContent).toBe('a #tag and more')
    await expectTwins(pair)
  })

  test('a theme that fades in', async () => {
    addCss(
      'input { transition: all 200ms; border: 1px solid } .dark input { color: white; background: navy }',
    )
    const pair = twins()
    await frames()
    pair.container.className = 'dark'
    await expect.poll(() => getComputedStyle(paint()).backgroundColor).toBe('rgb(0, 0, 128)')
    await expect
      .poll(() => document.getAnimations().some(({ playState }) => playState === 'running'))
      .toBe(false)
    await expectTwins(pair)
    expect(isPainted(pair.field)).toBe(true)
  })
})

describe('the value is never revealed or hidden', () => {
  test('with -webkit-text-security, from the start or later', async () => {
    addCss('.secret input { -webkit-text-security: disc }')
    const pair = twins({ ranges, style: BIG }, (element) => <p className="secret">{element}</p>)
    const toggle = () => pair.both((element) => element.parentElement.classList.toggle('secret'))
    await expectTwins(pair)
    expect(pair.container.textContent).toBe('')
    toggle()
    await expect.poll(() => pixelsOf(RED, pair.field)).toBeGreaterThan(100)
    toggle()
    await expectTwins(pair)
    expect(pair.container.textContent).toBe('')
  })

  test.each([
    ['a background that is !important', 'background: linear-gradient(gold, cyan) !important'],
    ['text in a gradient', 'background: linear-gradient(red, blue) text; color: transparent'],
    ['a fill colour of the page’s', '-webkit-text-fill-color: green'],
    ['vertical text', 'writing-mode: vertical-rl; height: 120px; width: 90px !important'],
  ])('with %s', async (_, css) => {
    addCss(`textarea { ${css} }`)
    await expectTwins(twins({ multiline: true, style: BIG }))
  })

  test('with transparent text', async () => {
    render(<StyledTextField defaultValue="#tag" ranges={ranges} style={{ ...BIG, color: 'transparent' }} />)
    expect(await pixelsOf(RED)).toBe(0)
  })

  test('in forced colours', async (context) => {
    skipIn(context, NO_MEDIA_EMULATION)
    const pair = twins({ ranges, highlight: 'more', style: BIG })
    await emulateMedia({ forcedColors: 'active' })
    await expectTwins(pair)
    await emulateMedia({ forcedColors: 'none' })
    expect(await pixelsOf(RED, pair.field)).toBeGreaterThan(100)
  })

  test('in print', async (context) => {
    skipIn(context, NO_PRINTING)
    const pair = twins({ ranges, style: BIG })
    await expectTwins(pair, printout)
    expect(await pixelsOf(RED, pair.field)).toBeGreaterThan(100)
  })

  test.each([
    ['the browser’s', ''],
    ['the page’s', '::selection { background: pink }'],
  ])('under %s selection colour', async (_, css) => {
    addCss(css)
    const { native, field: painted } = twins({ style: { ...BIG, border: '1px solid' } })
    const selected = (element) => {
      element.focus()
      element.setSelectionRange(2, 10)
      return screenshot(element)
    }
    expectAlike(await selected(native), await selected(painted))
    expect(isPainted(painted)).toBe(true)
  })

  test('where a range ends inside an Arabic word, which WebKit cannot join', async () => {
    const cut = [{ at: 'كت', style: { css: { opacity: 1 } } }]
    const pair = twins({ dir: 'rtl', defaultValue: 'في المكتبة كتب', ranges: cut, style: BIG })
    await expectTwins(pair)
    expect(isPainted(pair.field)).toBe(engine !== 'webkit')
  })
})

test('a range’s className paints, and neither it nor a rule for marks moves a glyph', async () => {
  addCss(`
    .tag { color: red; font-size: 40px; padding: 9px } .tag::before { content: '!' }
    mark { color: blue; background: none; margin: 9px; letter-spacing: 4px }`)
  const pair = twins({ ranges: [{ at: '#tag', style: { className: 'tag' } }], highlight: 'and', style: BIG })
  const picture = await screenshot(pair.field)
  expect(Math.min(picture.count(RED), picture.count(BLUE))).toBeGreaterThan(100)
  addCss('.tag, mark { color: inherit }')
  await expectTwins(pair)
})

test('focusBorder={false} leaves the focus ring as a native field has it', async () => {
  addCss('.ringed:focus { outline: 3px dotted green; transition: color 1s }')
  const { native, field: painted } = twins()
  const ring = (element) => {
    element.focus()
    const { outline, outlineOffset, transitionProperty } = getComputedStyle(element)
    return [outline, outlineOffset, transitionProperty]
  }
  expect(ring(painted)).toEqual(ring(native))
  native.className = painted.className = 'ringed'
  expect(ring(painted)).toEqual(ring(native))
})

test('a focus look comes and goes over shorthands in style', async () => {
  render(
    <StyledTextField
      style={{ font: 'italic 20px serif', background: 'pink' }}
      focusStyle={{ font: { size: 30 }, bold: true, backgroundColor: 'gold' }}
      defaultValue="#tag"
      ranges={ranges}
    />,
  )
  const look = () => {
    const { fontStyle, fontSize, fontWeight } = styleOf('#tag', paint())
    return [fontStyle, fontSize, fontWeight, getComputedStyle(paint()).backgroundColor]
  }
  await userEvent.click(field())
  expect(look()).toEqual(['italic', '30px', '700', 'rgb(255, 215, 0)'])
  field().blur()
  await expect.poll(look).toEqual(['italic', '20px', '400', 'rgb(255, 192, 203)'])
})

test('a ref’s clean-up runs in place of a call with null', () => {
  const cleanUp = vi.fn()
  const ref = vi.fn(() => cleanUp)
  const { rerender, unmount } = render(<StyledTextField ref={ref} />)
  const element = field()
  rerender(<StyledTextField ref={ref} ranges={ranges} />)
  expect(cleanUp).not.toHaveBeenCalled()
  unmount()
  expect([ref.mock.calls, cleanUp.mock.calls]).toEqual([[[element]], [[]]])
})

test('the ref and the paint go over to the textarea when multiline changes', () => {
  const ref = createRef()
  const { rerender } = render(<StyledTextField ref={ref} defaultValue="#a" ranges={ranges} />)
  rerender(<StyledTextField ref={ref} defaultValue="#b" ranges={ranges} multiline />)
  expect([ref.current.tagName, paint().textContent, isPainted(ref.current)]).toEqual(['TEXTAREA', '#b', true])
})

test('with nothing to paint there is only the input, and paint comes and goes without mounting it again', async () => {
  const view = (props) => (
    <StrictMode>
      <StyledTextField {...props} />
    </StrictMode>
  )
  const { container, rerender } = render(view({ ranges: [], highlight: '' }))
  const input = field()
  expect([...container.children]).toEqual([input])
  await userEvent.type(input, '#typed')
  rerender(view({ ranges }))
  expect([field(), document.activeElement, isPainted(input)]).toEqual([input, input, true])
  rerender(view({}))
  expect([...container.children, document.activeElement, input.value]).toEqual([input, input, '#typed'])
  expect(input.getAnimations().filter((animation) => !(animation instanceof CSSTransition))).toEqual([])
})

test('it paints inside a shadow root', async () => {
  const host = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => host.remove())
  const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
  render(<StyledTextField defaultValue="#tag" ranges={ranges} style={BIG} />, { container })
  expect(await pixelsOf(RED, container.lastChild)).toBeGreaterThan(100)
})

test('painted fields at rest do no work', async () => {
  addCss('input { transition: all 20ms }')
  render(
    ['#one', '#two'].map((value) => <StyledTextField key={value} defaultValue={value} ranges={ranges} />),
  )
  const animate = vi.spyOn(Element.prototype, 'animate')
  async function updatesInTenFrames() {
    animate.mockClear()
    for (let count = 0; count < 10; count++) await new Promise(requestAnimationFrame)
    return animate.mock.calls.length
  }
  await expect.poll(updatesInTenFrames).toBe(0)
  expect(screen.getAllByRole('textbox').map(isPainted)).toEqual([true, true])
})
