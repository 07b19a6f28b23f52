import { fireEvent, render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { anchorTo } from 'styled-text/dom'
import { describe, expect, test } from 'vitest'
import { cdp, userEvent } from 'vitest/browser'
import { frames, skipIn, textNodes } from '../support/browser'
import { expectNear } from '../support/geometry'
import { stories } from '../support/stories'

const { MentionSomeone, WavyLines } = stories

const field = () => screen.getByRole('textbox')
const popover = () => document.querySelector('.popover')

/** The stretches of the field's paint whose style passes `test`. */
function painted(test) {
  return textNodes(document.querySelector('[data-styled-text-paint]'))
    .filter(({ parentElement }) => test(getComputedStyle(parentElement)))
    .map(({ data }) => data)
}

async function typeAt(offset, keys) {
  field().focus()
  field().setSelectionRange(offset, offset)
  await userEvent.keyboard(keys)
}

async function expectPopoverUnder(selector) {
  await frames()
  const { left, bottom } = anchorTo(field(), selector).getBoundingClientRect()
  expectNear(popover().getBoundingClientRect(), { left, top: bottom + 6 }, ['left', 'top'])
}

const undo = () => document.execCommand('undo')

describe('Grammar', () => {
  const wavy = () => painted((style) => style.textDecorationStyle === 'wavy')
  const MISTAKES = ['recieve', 'alot', 'teh', 'definately', 'seperate']

  test('the lines follow the typing before the next check, and a changed word loses its line', async () => {
    render(<WavyLines delay={60_000} />)
    await typeAt(0, 'Wich day? ')
    expect(wavy()).toEqual(MISTAKES)
    await typeAt(field().value.indexOf('alot') + 1, ' ')
    expect(wavy()).toEqual(MISTAKES.toSpliced(1, 1))
  })

  test('a new mistake gets its line after the delay', async () => {
    render(<WavyLines delay={50} />)
    await typeAt(0, 'Wich ')
    await expect.poll(wavy).toEqual(['Wich', ...MISTAKES])
  })

  test('the caret opens a suggestion, which the keyboard accepts, and that can be undone', async () => {
    render(<WavyLines delay={50} />)
    const draft = field().value
    await typeAt(2, '{ArrowRight}')
    await expect.poll(() => popover()?.textContent).toBe('Change to receive')
    await expectPopoverUnder('recieve')
    await userEvent.tab()
    await userEvent.keyboard('{Enter}')
    expect([field().value, document.activeElement, popover()]).toEqual([
      draft.replace('recieve', 'receive'),
      field(),
      null,
    ])
    undo()
    expect(field().value).toBe(draft)
    await expect.poll(wavy).toEqual(MISTAKES)
  })

  test('a click opens it, Escape closes it, and a click accepts it', async () => {
    render(<WavyLines delay={50} />)
    await userEvent.fill(field(), 'teh '.repeat(60))
    await expect.poll(() => wavy().length).toBe(60)
    await userEvent.click(field())
    await expect.poll(() => popover()?.textContent).toBe('Change to the')
    await userEvent.keyboard('{Escape}')
    expect(popover()).toBe(null)
    await userEvent.keyboard('{ArrowLeft}')
    const start = field().selectionEnd - (field().selectionEnd % 4)
    await userEvent.click(await screen.findByRole('button'))
    expect([field().value.indexOf('the'), wavy().length]).toEqual([start, 59])
  })
})

describe('Mentions', () => {
  const mentions = () => painted((style) => style.backgroundColor !== 'rgba(0, 0, 0, 0)')
  const options = () => screen.queryAllByRole('option').map(({ textContent }) => textContent)
  const END = 'Thanks, @Omar Haddad. '.length

  test('@ opens a list at its place, which works from the keyboard', async () => {
    const { container } = render(<MentionSomeone />)
    await typeAt(END, '@an')
    expect(options()).toEqual(['Ana Lima', 'Anders Berg', 'Joanna Reyes'])
    await expectPopoverUnder('@an')
    expect((await axe.run(container)).violations).toEqual([])
    await userEvent.keyboard('{ArrowUp}{ArrowUp}')
    expect(document.getElementById(field().getAttribute('aria-activedescendant')).textContent).toBe(
      'Anders Berg',
    )
    await userEvent.keyboard('{Enter}too')
    expect([field().value.slice(END), options()]).toEqual(['@Anders Berg too', []])
    expect(mentions()).toEqual(['@Omar Haddad', '@Anders Berg'])
  })

  test('Escape closes the list, and an e-mail address opens none', async () => {
    render(<MentionSomeone />)
    await typeAt(END, '@{Escape}')
    expect(options()).toEqual([])
    await userEvent.keyboard(' me@an')
    expect(options()).toEqual([])
  })

  test('a mention stays whole beside an edit, and is plain text after one inside it', async () => {
    render(<MentionSomeone />)
    await typeAt(20, 's')
    await typeAt(8, '@')
    expect([field().value, mentions()]).toEqual(['Thanks, @@Omar Haddads. ', ['@Omar Haddad']])
    await typeAt(14, '{Backspace}')
    expect([mentions(), screen.getByRole('status').textContent]).toEqual([[], ''])
  })

  test('the keys of an input method choose nobody', async () => {
    render(<MentionSomeone />)
    await typeAt(END, '@')
    for (const composing of [{ isComposing: true }, { keyCode: 229 }])
      expect(fireEvent.keyDown(field(), { key: 'Enter', ...composing })).toBe(true)
    expect([field().value.slice(END), options().length]).toEqual(['@', 6])
  })

  test.for(['Enter', 'a click'])('the list follows an input method, and %s chooses', async (way, context) => {
    const reason = 'its driver has no input method'
    skipIn(context, { firefox: reason, webkit: reason })
    render(<MentionSomeone />)
    const compose = (text) =>
      cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
    await typeAt(END, '@')
    await compose('さ')
    await expect.poll(options).toEqual(['さくら', 'さとし'])
    await compose('さと')
    await expect.poll(options).toEqual(['さとし'])
    await expectPopoverUnder('@さと')
    if (way === 'Enter') {
      await cdp().send('Input.insertText', { text: 'さと' })
      await userEvent.keyboard('{Enter}')
    } else await userEvent.click(screen.getByRole('option'))
    expect(field().value.slice(END)).toBe('@さとし ')
    await expect.poll(mentions).toEqual(['@Omar Haddad', '@さとし'])
  })
})
