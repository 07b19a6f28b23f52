// What the app's own elements add to a text is at no offset, in no box and in no quote.
import { render } from '@testing-library/react'
import { markup, StyledText } from 'styled-text'
import { anchorTo, rangeAt, selectedQuote, selectedRange } from 'styled-text/dom'
import { Markdown } from 'styled-text/markdown'
import { afterEach, describe, expect, test } from 'vitest'
import { textNodes } from '../support/browser'
import { boxOf, expectNear, middleOf, position } from '../support/geometry'

afterEach(() => getSelection().removeAllRanges())

const show = (element) => render(element).container.firstElementChild
const boxAt = (root, selector) => anchorTo(root, selector).getBoundingClientRect()

/** Selects from the start of `first` to the end of `last`. */
function select(root, first, last) {
  const [from, to] = [first, last].map((word) => textNodes(root).find(({ data }) => data.includes(word)))
  getSelection().setBaseAndExtent(from, from.data.indexOf(first), to, to.data.indexOf(last) + last.length)
}

const between = (added) => (children) => (
  <mark style={{ position: 'relative' }}>
    {added}
    {children}
    {added}
  </mark>
)
const Labelled = ({ children }) => between(<sup>LABEL</sup>)(children)
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=='

const RENDERS = {
  'a tag': <u />,
  'a component': <Labelled />,
  'a label': between(<sup>LABEL</sup>),
  'bare text': (children) => <>LABEL{children}LABEL</>,
  'a button': between(<button>LABEL</button>),
  'a positioned label': between(<span style={{ position: 'absolute', top: 40 }}>LABEL</span>),
  'a label in a flex box': between(
    <span style={{ display: 'inline-flex' }}>
      <b>LABEL</b>
    </span>,
  ),
  'a flex box around the text': (children) => (
    <span style={{ display: 'inline-flex' }}>
      {children}
      <b>LABEL</b>
    </span>
  ),
  'a ruby': (children) => (
    <ruby>
      {children}
      <rt>LABEL</rt>
    </ruby>
  ),
  'an image': between(<img src={PIXEL} alt="LABEL" width={10} height={10} />),
  'an icon': between(<svg width={10} height={10} />),
  'a line break': between(<br />),
  'a void element': <input type="checkbox" />,
  'a styled text': between(<StyledText text="LABEL" ranges={[{ at: 'L', render: <Labelled /> }]} />),
}

const TEXT = 'one two six'
const ROOTS = {
  'a text': [(ranges) => <StyledText text={TEXT} ranges={ranges} />, {}],
  'a document': [(ranges) => <Markdown ranges={ranges}>{TEXT}</Markdown>, { path: [0] }],
}

describe.each(Object.keys(ROOTS))('in %s', (name) => {
  const [toElement, place] = ROOTS[name]
  const suffix = place.path ? '\n' : ''
  const offsets = (start, end) => ({ start, end, unit: 'utf16', ...place })

  describe.each(Object.keys(RENDERS))('with %s', (kind) => {
    const showAt = (at) => show(toElement([{ at, render: RENDERS[kind] }]))

    test('points and boxes are those of the text', () => {
      const root = showAt('two')
      expect(['n', 'w', 'x'].map((letter) => rangeAt(root, middleOf(boxOf(letter))))).toEqual([
        offsets(1, 2),
        offsets(5, 6),
        offsets(10, 11),
      ])
      for (const added of root.querySelectorAll('sup, button, rt, img, svg, input'))
        expect(rangeAt(root, middleOf(added.getBoundingClientRect()))).toBe(null)
      expectNear(boxAt(root, 'two'), boxOf('two'))
      expectNear(boxAt(root, { quote: 'two' }), boxOf('two'))
      expectNear(boxAt(root, position(9)), boxOf('i'), ['left', 'top'])
      expect([anchorTo(root, 'LABEL'), anchorTo(root, { quote: 'LABEL' })]).toEqual([null, null])
    })

    test.each(['one', 'two', 'six', 'w'])('a selection over a range on %s holds only the text', (at) => {
      const root = showAt(at)
      getSelection().selectAllChildren(root)
      expect(selectedRange(root)).toEqual(offsets(0, 11))
      expect(selectedQuote(root)).toEqual({ quote: TEXT, prefix: '', suffix, near: 0 })
      select(root, 'ix', 'ix')
      expect(selectedRange(root)).toEqual(offsets(9, 11))
      expect(selectedQuote(root)).toEqual({ quote: 'ix', prefix: 'one two s', suffix, near: 9 })
    })
  })

  test.each(['two', 'six'])('a selection that ends in the label of %s ends with that word', (word) => {
    const Tagged = ({ children }) => (
      <mark>
        {children}
        <sup>LABEL</sup>
      </mark>
    )
    const root = show(toElement([{ at: word, render: <Tagged /> }]))
    const end = TEXT.indexOf(word) + 3
    select(root, 'one', 'LAB')
    expect([selectedRange(root), selectedQuote(root).quote]).toEqual([offsets(0, end), TEXT.slice(0, end)])
    select(root, 'LAB', 'LABEL')
    expect([selectedRange(root), selectedQuote(root)]).toEqual([null, null])
  })

  test('ranges that cross keep their offsets', () => {
    const root = show(toElement(['one two', 'two six'].map((at) => ({ at, render: <Labelled /> }))))
    expect(rangeAt(root, middleOf(boxOf('x')))).toEqual(offsets(10, 11))
    select(root, 'wo', 'si')
    expect([selectedRange(root), selectedQuote(root).quote]).toEqual([offsets(5, 10), 'wo si'])
  })
})

test('what the element of a tag in `markup` adds is at no offset', () => {
  const root = show(<StyledText text={markup('one <a>two</a> six', { tags: { a: <Labelled /> } })} />)
  expect(rangeAt(root, middleOf(boxOf('x')))).toMatchObject({ start: 10 })
  select(root, 'one', 'six')
  expect([selectedRange(root).end, selectedQuote(root).quote]).toEqual([11, TEXT])
})

describe('with the app’s tags', () => {
  const Think = ({ children }) => (
    <details open>
      <summary>LABEL</summary>
      {children}
    </details>
  )
  const Bare = ({ children }) => children
  const Raw = ({ children }) => <pre>{children}</pre>
  const SOURCE = 'Ask <who>Ana</who> now<who/>!\n\n<think>\nPlan\n\n- quiz\n</think>\n\n<art>RAW</art>\n\nEnd'

  describe.each([
    ['a label', Think],
    ['no element', Bare],
  ])('in a block with %s', (_, block) => {
    const tags = { who: { inline: Labelled }, think: { block }, art: { raw: Raw } }
    const showSource = () => show(<Markdown tags={tags}>{SOURCE}</Markdown>)

    test.each([
      ['w', 10, [0]],
      ['!', 12, [0]],
      ['P', 0, [1, 0]],
      ['z', 3, [1, 1, 0, 0]],
      ['d', 2, [3]],
    ])('%s is at %i of the block %j', (letter, start, path) => {
      const root = showSource()
      const range = { start, end: start + 1, unit: 'utf16', path }
      expect(rangeAt(root, middleOf(boxOf(letter)))).toEqual(range)
      expectNear(boxAt(root, range), boxOf(letter))
      select(root, letter, letter)
      expect(selectedRange(root)).toEqual(range)
    })

    test('labels and raw text are at no offset, and a quote passes over them', () => {
      const root = showSource()
      for (const added of root.querySelectorAll('summary, pre'))
        expect(rangeAt(root, middleOf(boxOf(added.textContent, added)))).toBe(null)
      expect(rangeAt(root, middleOf(boxOf('LABEL')))).toBe(null)
      expect([anchorTo(root, 'LABEL'), anchorTo(root, 'RAW')]).toEqual([null, null])
      select(root, 'Ask', 'now')
      expect(selectedQuote(root).quote).toBe('Ask Ana now')
      select(root, '!', 'End')
      const quote = selectedQuote(root)
      expect(quote.quote.split(/\n+/)).toEqual(['!', 'Plan', 'quiz', 'End'])
      expectNear(anchorTo(root, quote).getClientRects().at(-1), boxOf('End'))
    })
  })
})
