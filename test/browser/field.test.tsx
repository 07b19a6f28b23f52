import { render, screen } from '@testing-library/react'
import { createRef, StrictMode, useState } from 'react'
import { useForm } from 'react-hook-form'
import { StyledTextField } from 'styled-text/field'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { emulateMedia, engine, NO_MEDIA_EMULATION, skipIn, styleOf } from '../support/browser'
import { takeMessages } from '../support/helpers'
import { screenshot } from '../support/pixels'

const ranges = [{ at: /#\S+/, style: { color: 'red' } }]
const field = () => screen.getByRole('textbox')
const paint = () => document.querySelector('[aria-hidden]')

/** The dark pixels of the field as it is on screen. */
async function ink() {
  const { pixels, width } = await screenshot(field())
  const darkerThan = (level) => new Set(pixels.flatMap(([, green], index) => (green < level ? [index] : [])))
  return { core: darkerThan(70), halo: darkerThan(200), width }
}

/** Photographs the paint and then the field's own glyphs. Each must lie within 1 px of the other. */
async function expectAligned() {
  const painted = await ink()
  const sheet = document.head.appendChild(document.createElement('style'))
  sheet.textContent =
    '[aria-hidden] > * { visibility: hidden } input, textarea { -webkit-text-fill-color: black !important }'
  const native = await ink()
  sheet.remove()
  const near = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => row * native.width + column))
  const strays = (a, b) =>
    [...a.core].filter((pixel) => !near.some((step) => b.halo.has(pixel + step))).length
  expect(native.core.size).toBeGreaterThan(100)
  // A glyph cut by the edge of the box can differ by a pixel or two. Text that is 2 px off gives more.
  expect(strays(painted, native) + strays(native, painted)).toBeLessThan(4)
}

describe('the paint lies within 1 px of the text', () => {
  const style = { font: '20px sans-serif', width: 230.6, padding: '5px 9px', border: '3px solid #eee' }
  const focusStyle = { font: { size: 24, family: 'serif' } }

  test.each([
    ['ltr', 'Some #words that wrap  over #several lines, with averyveryveryverylongword in them'],
    ['rtl', 'هذا #نص طويل يلتف على عدة #أسطر مع English في وسطه وكلمات أخرى كثيرة'],
  ])('in a textarea, %s', async (dir, text) => {
    render(
      <StyledTextField
        multiline
        rows={3}
        dir={dir}
        defaultValue={text}
        ranges={ranges}
        style={{ ...style, resize: 'none' }}
        focusStyle={focusStyle}
        focusBorder={{ width: 0 }}
      />,
    )
    await expectAligned()
    await userEvent.click(field())
    await userEvent.keyboard('{Control>}{End}{/Control} #more{Enter}')
    expect(field().scrollTop).toBeGreaterThan(0)
    await expectAligned()
    field().scrollTop = 17
    await expectAligned()
    Object.assign(field().style, { width: '333px', height: '140px' })
    await expectAligned()
  })

  test.each([
    ['ltr', 'A #line too long for its box, so that it #scrolls'],
    ['rtl', 'هذا #سطر أطول من صندوقه ولذلك #يتحرك جانبا'],
  ])('in an input, %s', async (dir, text) => {
    render(
      <StyledTextField
        dir={dir}
        ranges={ranges}
        style={{ ...style, height: 50 }}
        focusStyle={focusStyle}
        focusBorder={{ width: 0 }}
      />,
    )
    await userEvent.type(field(), text)
    expect(field().scrollLeft).not.toBe(0)
    await expectAligned()
    await userEvent.keyboard('{Home}')
    await expectAligned()
    await userEvent.keyboard('{End}')
    field().blur()
    await expectAligned()
  })

  test('after the layout around it moves', async () => {
    const { container } = render(
      <div style={{ height: 90, overflow: 'auto' }}>
        <p>
          Before <StyledTextField defaultValue="a #tag here" ranges={ranges} style={style} />
        </p>
        <p style={{ height: 200 }} />
      </div>,
    )
    container.querySelector('p').style.paddingLeft = '41px'
    container.firstChild.scrollTop = 9
    await expectAligned()
  })
})

test.each([
  [{}, { width: '100%', boxSizing: 'border-box' }],
  [{ display: 'flex' }, { flex: 1 }],
  [{ display: 'flex' }, { width: '100%' }],
  [{ display: 'flex', flexDirection: 'column' }, {}],
  [{ display: 'grid' }, {}],
])('in a parent with %j, it fills the width as a native field does', (parent, style) => {
  render(
    <div style={{ width: 400, ...parent }}>
      <StyledTextField ranges={ranges} style={style} />
    </div>,
  )
  expect(field().offsetWidth).toBe(400)
})

test('uncontrolled, it follows typing, undo and a form reset', async () => {
  render(
    <StrictMode>
      <form>
        <StyledTextField defaultValue="#one" ranges={ranges} />
        <button type="reset">Reset</button>
      </form>
    </StrictMode>,
  )
  await userEvent.type(field(), '{End} #two')
  expect([paint().textContent, styleOf('#two', paint()).color]).toEqual(['#one #two', 'rgb(255, 0, 0)'])
  // WebKitGTK leaves the key for undo to the application around it.
  if (engine === 'webkit') document.execCommand('undo')
  else await userEvent.keyboard('{Control>}z{/Control}')
  expect([paint().textContent, field().value.includes('#two')]).toEqual([field().value, false])
  await userEvent.keyboard('x')
  await userEvent.click(screen.getByRole('button'))
  await expect.poll(() => paint().textContent).toBe('#one')
})

test('controlled, it paints what the owner accepts', async () => {
  function Shout() {
    const [value, setValue] = useState('')
    return (
      <StyledTextField
        value={value}
        onChange={(event) => setValue(event.target.value.toUpperCase().slice(0, 3))}
        highlight="b"
      />
    )
  }
  render(<Shout />)
  await userEvent.type(field(), 'abcd')
  expect([field().value, paint().textContent, paint().querySelector('mark').textContent]).toEqual([
    'ABC',
    'ABC',
    'B',
  ])
})

test('it works with react-hook-form’s register', async () => {
  const onSubmit = vi.fn()
  function Form() {
    const { register, handleSubmit, setValue } = useForm({ defaultValues: { note: '#start' } })
    return (
      <form onSubmit={handleSubmit(onSubmit)}>
        <StyledTextField {...register('note')} ranges={ranges} />
        <button type="button" onClick={() => setValue('note', '#set')}>
          Set
        </button>
      </form>
    )
  }
  render(<Form />)
  expect(paint().textContent).toBe('#start')
  await userEvent.click(screen.getByRole('button'))
  expect(paint().textContent).toBe('#set')
  await userEvent.type(field(), '{End}!{Enter}')
  await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ note: '#set!' })
})

test('a screen reader meets the text once, and the ref is the native element', async () => {
  const ref = createRef()
  render(
    <label>
      Note <StyledTextField ref={ref} defaultValue="#a" ranges={ranges} />
    </label>,
  )
  expect(screen.getByRole('textbox', { name: 'Note' })).toBe(ref.current)
  expect(screen.getByText('#a').closest('[aria-hidden=true]')).toBe(paint())
})

test('its background shows behind the paint, and comes back', () => {
  const { rerender } = render(<StyledTextField style={{ background: 'pink' }} highlight="" />)
  rerender(<StyledTextField style={{ background: 'pink' }} highlight="a" />)
  expect(getComputedStyle(paint()).backgroundColor).toBe('rgb(255, 192, 203)')
  rerender(<StyledTextField style={{ background: 'pink' }} />)
  expect(getComputedStyle(field()).backgroundColor).toBe('rgb(255, 192, 203)')
})

test('a password is never copied into the page', () => {
  const { container } = render(<StyledTextField type="password" defaultValue="#secret" ranges={ranges} />)
  expect(container.textContent).toBe('')
})

test('the placeholder shows, and so does the text once nothing paints it', async () => {
  const { rerender } = render(<StyledTextField placeholder="hint" ranges={ranges} />)
  const fill = () => getComputedStyle(field()).webkitTextFillColor
  expect(fill()).toBe('rgb(0, 0, 0)')
  await userEvent.type(field(), 'a')
  expect(fill()).toBe('rgba(0, 0, 0, 0)')
  rerender(<StyledTextField placeholder="hint" />)
  expect([fill(), field().value]).toEqual(['rgb(0, 0, 0)', 'a'])
})

test('a key that would move glyphs is ignored, with one warning', async () => {
  render(<StyledTextField ranges={[{ at: 'a', style: { bold: true, color: 'red', css: { padding: 3 } } }]} />)
  await userEvent.type(field(), 'ab')
  expect(['fontWeight', 'paddingLeft', 'color'].map((property) => styleOf('a', paint())[property])).toEqual([
    '400',
    '0px',
    'rgb(255, 0, 0)',
  ])
  expect(takeMessages('warn')).toEqual([
    expect.stringContaining('`bold`'),
    expect.stringContaining('padding'),
  ])
})

test.for([
  ['no-preference', true],
  ['reduce', false],
])('with reduced motion at %s, the border animates: %s', async ([reducedMotion, animates], context) => {
  skipIn(context, NO_MEDIA_EMULATION)
  await emulateMedia({ reducedMotion })
  render(<StyledTextField focusBorder={{ duration: 60_000, width: 3 }} />)
  await userEvent.click(field())
  expect([field().getAnimations().length > 0, getComputedStyle(field()).outlineWidth === '3px']).toEqual([
    animates,
    !animates,
  ])
})
