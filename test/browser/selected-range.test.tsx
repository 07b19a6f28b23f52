import { cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { createElement } from 'react'
import { attributed, computeRuns, defineStyle, findMatches, RichText, StyledText } from 'styled-text'
import { selectedRange } from 'styled-text/dom'
import { afterEach, describe, expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { holderOf, skipIn, textNodes } from '../support/browser'

afterEach(() => getSelection().removeAllRanges())

const Chip = () => <b>@ann</b>
const Row = () => (
  <tr>
    <td>row</td>
  </tr>
)
const labelled = defineStyle('labelled', (children) => (
  <u>
    {children}
    <sup>LABEL</sup>
  </u>
))
const masked = defineStyle('masked', () => <s>***</s>)

/** Renders `element` between two paragraphs, and gives its root. */
function show(element) {
  return render(
    <>
      <p>before</p>
      {element}
      <p>after</p>
    </>,
  ).container.children[1]
}

/** The point at the bar in `marked`, such as `c|at`, in the first text node that has those letters. */
function point(marked, root = document.body) {
  const letters = marked.replace('|', '')
  const node = textNodes(root).find(({ data }) => data.includes(letters))
  return [node, node.data.indexOf(letters) + marked.indexOf('|')]
}

function select(from, to, root) {
  getSelection().setBaseAndExtent(...point(from, root), ...point(to, root))
}

function offsets(root, unit) {
  const range = selectedRange(root, { unit })
  return range && [range.start, range.end]
}

describe('in a StyledText', () => {
  const styled = (
    <StyledText text="one two three" ranges={[{ at: 'two', style: { strong: true } }]} highlight="thr" />
  )
  const withChip = (
    <StyledText>
      one <Chip /> two
    </StyledText>
  )
  const withLabel = <StyledText text="one two three" ranges={[{ at: 'two', style: labelled() }]} />
  const withEmbeds = (
    <StyledText>
      one
      <br />
      <img alt="" />
      <svg>
        <text>x</text>
      </svg>
      <i />
      two
    </StyledText>
  )
  const Bare = ({ children }) => (
    <div>
      <i>TITLE</i>
      {children}
    </div>
  )
  const Nested = () => (
    <StyledText>
      inner <Chip />
    </StyledText>
  )

  test.each([
    ['across styles and marks', styled, 'o|ne', 'th|r', [1, 10]],
    ['backward', styled, 'th|r', 'o|ne', [1, 10]],
    ['from outside', styled, 'bef|ore', 't|wo', [0, 5]],
    ['to outside', styled, 't|wo', 'af|ter', [5, 13]],
    ['all around', styled, 'bef|ore', 'af|ter', [0, 13]],
    ['only outside', styled, 'b|efore', 'bef|ore', null],
    ['only touching', styled, 'bef|ore', '|one', null],
    ['a caret', styled, 'o|ne', 'o|ne', null],
    ['after an inline node', withChip, 't|wo', 'two|', [7, 9]],
    ['around an inline node', withChip, 'on|e', 't|wo', [2, 7]],
    ['from within an inline node', withChip, '@a|nn', 't|wo', [4, 7]],
    ['from the end of an inline node', withChip, '@ann|', 't|wo', [5, 7]],
    ['to the start of an inline node', withChip, '|one', '|@ann', [0, 4]],
    ['after elements with no text', withEmbeds, '|two', 'two|', [7, 10]],
    ['after a label that a style adds', withLabel, '|three', 'three|', [8, 13]],
    ['into such a label', withLabel, '|two', 'LAB|EL', [4, 7]],
    ['only such a label', withLabel, '|LABEL', 'LAB|EL', null],
    [
      'in a root that drops its props',
      <StyledText key="" as={Bare} text="one two" />,
      'TI|TLE',
      'one|',
      [0, 3],
    ],
    [
      'past a text in a component',
      <StyledText key="">
        one <Nested /> two
      </StyledText>,
      'in|ner',
      'two|',
      [4, 9],
    ],
    [
      'in the text as shown',
      <StyledText key="" text="a :x: two" replacements={{ ':x:': () => 'longer' }} />,
      '|two',
      'two|',
      [9, 12],
    ],
  ])('%s', (_, element, from, to, expected) => {
    const root = show(element)
    select(from, to)
    expect(offsets(root)).toEqual(expected)
  })

  test('a word that the reader double-clicks, by a ref', async () => {
    const current = show(styled)
    await userEvent.dblClick(holderOf('two'))
    expect(selectedRange({ current })).toEqual({ start: 4, end: 7, unit: 'utf16' })
  })

  test('a paragraph that the reader triple-clicks is not in the next', async () => {
    const { container } = render(
      <>
        <StyledText as="p" text="one two" />
        <StyledText as="p" text="next" highlight="n" />
      </>,
    )
    await userEvent.tripleClick(container.firstChild)
    expect([...container.children].map((root) => offsets(root))).toEqual([[0, 7], null])
  })

  test('no element and no selection give null, and a wrong unit is named', () => {
    expect([selectedRange(null), selectedRange({ current: null }), selectedRange(show(styled))]).toEqual([
      null,
      null,
      null,
    ])
    expect(() => selectedRange(null, { unit: 'bytes' })).toThrow('`unit` takes')
  })

  test.each([
    ['utf16', [12, 15]],
    ['codePoint', [9, 12]],
    ['utf8', [25, 28]],
    ['grapheme', [5, 8]],
  ])('in %s', (unit, expected) => {
    const root = show(
      <StyledText>
        👩‍👩‍👦 é<Chip /> two
      </StyledText>,
    )
    select('|two', 'two|')
    expect(offsets(root, unit)).toEqual(expected)
  })

  test.each(['utf16', 'codePoint', 'utf8', 'grapheme'])('rows that are components count in %s', (unit) => {
    const table = (
      <table>
        <tbody>
          <Row />
          <Row />
          <tr>
            <td />
            <td>😀 two</td>
          </tr>
        </tbody>
      </table>
    )
    const root = show(<StyledText as="div">{table}</StyledText>)
    select('|two', 'two|')
    expect(findMatches(table, selectedRange(root, { unit }))).toEqual([{ start: 6, end: 9 }])
  })

  describe('with nodes that no span of ours may surround', () => {
    const Item = ({ word }) => <li>{word}</li>
    const Pair = () => (
      <>
        <li>left</li>
        <li>right</li>
      </>
    )
    const list = (...items) => createElement(StyledText, { as: 'ul' }, ...items)
    const [one, end] = [<li key="one">one</li>, <li key="end">end</li>]
    const [red, blue] = [<Item key="red" word="red" />, <Item key="blue" word="blue" />]
    const pair = <Pair key="pair" />
    const html = <div key="html" dangerouslySetInnerHTML={{ __html: 'inner' }} />
    const box = (...parts) => createElement(StyledText, { as: 'div' }, ...parts)

    test.each([
      ['only an item', list(one, red, blue, end), 'b|lue', 'blu|e', [4, 5]],
      ['into an item', list(one, red, blue, end), '|one', 'r|ed', [0, 4]],
      ['from a first item', list(red, end), 'r|ed', 'end|', [0, 4]],
      ['only injected HTML', box('one ', html, ' end'), 'i|nner', 'inn|er', [4, 5]],
      ['into injected HTML', box('one ', html, ' end'), '|one', 'inn|er', [0, 5]],
      ['over items that do not add up', list(one, pair, red, end), '|one', 'end|', [0, 8]],
      ['from before such items', list(pair, red, end), 'bef|ore', 'end|', null],
      ['into such items', list(one, pair, red, end), '|one', 'rig|ht', null],
      ['into an item after the last text', list(one, red), '|one', 'r|ed', null],
      ['past an item after the last text', list(one, red), '|one', 'af|ter', null],
      ['up to an item after the last text', list(one, red), '|one', '|red', [0, 3]],
      ['into injected HTML after the last text', box('one ', html), '|one', 'inn|er', null],
      ['into a label after the last text', box(attributed('one', labelled())), '|one', 'LAB|EL', [0, 3]],
    ])('%s', (_, element, from, to, expected) => {
      const root = show(element)
      select(from, to)
      expect(offsets(root)).toEqual(expected)
    })

    test('an item counts in other units', () => {
      const root = show(list(<li>😀 one</li>, red, blue, end))
      select('|one', 'r|ed')
      expect([offsets(root, 'codePoint'), offsets(root, 'utf8')]).toEqual([
        [2, 6],
        [5, 11],
      ])
    })
  })

  test.each([
    ['text', 'more', 'hello world', [6, 11]],
    ['a component', <Chip key="" />, 'hello world', [6, 11]],
    ['text, with a component of its own', 'more', [<Chip key="" />, ' world'], [2, 7]],
    ['a component, if its start has no offset', <Chip key="" />, [<br key="" />, ' world'], null],
  ])('a nested text counts from its own start, after %s', (_, before, content, expected) => {
    const root = show(
      <StyledText as="div">
        Intro {before}
        <StyledText as="p">{content}</StyledText>
      </StyledText>,
    ).querySelector('p')
    select('|world', 'world|')
    expect([offsets(root), offsets(root, 'codePoint')]).toEqual([expected, expected])
  })

  test('an element that is filled later is one character if a component renders it', () => {
    const Price = () => <span ref={(span) => span?.replaceChildren('1,234.00')} />
    const root = show(
      <StyledText>
        Price <Price /> per month
      </StyledText>,
    )
    select('|per', 'per|')
    expect(offsets(root)).toEqual([8, 11])
  })

  test('after text that a style hides, only UTF-16 can be known', () => {
    const root = show(<StyledText text="one 😀é two" ranges={[{ at: '😀é', style: masked() }]} />)
    select('|two', 'two|')
    expect(['utf16', 'codePoint', 'utf8', 'grapheme'].map((unit) => offsets(root, unit))).toEqual([
      [8, 11],
      null,
      null,
      null,
    ])
    select('|one', 'one|')
    expect(offsets(root, 'utf8')).toEqual([0, 3])
  })

  test('several ranges are one if they leave out no text', (context) => {
    skipIn(context, { chromium: 'a selection has one range', webkit: 'a selection has one range' })
    const root = show(withChip)
    const selectBoth = (...pairs) => {
      getSelection().removeAllRanges()
      for (const [from, to] of pairs) {
        const range = new Range()
        range.setStart(...point(from))
        range.setEnd(...point(to))
        getSelection().addRange(range)
      }
      return offsets(root)
    }
    expect(selectBoth(['|one', 'one |'], ['| two', 'two|'])).toEqual([0, 9])
    expect(selectBoth(['|one', 'on|e'], ['|two', 'two|'])).toBe(null)
  })

  test('in a shadow tree', () => {
    const host = document.body.appendChild(document.createElement('div'))
    onTestFinished(() => host.remove())
    const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
    render(styled, { container, baseElement: container })
    select('o|ne', 'two|', container)
    expect(offsets(container.firstChild)).toEqual([1, 7])
  })

  test('whatever the content, the result selects the same characters again or is null', () => {
    const part = fc.oneof(
      fc.constantFrom('a', 'é ', '😀', 'e\u0301b', '\n', '東京'),
      fc.constantFrom(
        <Chip />,
        <br />,
        <img alt="" />,
        <i />,
        <b>
          bold
          <br />
          <Chip />
        </b>,
        <em>x</em>,
      ),
      fc
        .constantFrom(labelled(), masked(), { link: '/a' }, { underline: true, strikethrough: true })
        .map((style) => attributed('😀é', style)),
    )
    const unit = fc.constantFrom('utf16', 'codePoint', 'utf8', 'grapheme')
    let known = 0
    const property = fc.property(
      fc.array(part, { maxLength: 5 }),
      fc.array(part, { maxLength: 5 }),
      unit,
      fc.constantFrom('', 'a', 'x'),
      (head, middle, unit, highlight) => {
        const text = [head, 'START', middle, 'END', head]
        const root = show(
          <StyledText text={text} highlight={highlight && { search: highlight, caseSensitive: true }} />,
        )
        select('|START', 'END|')
        const range = selectedRange(root, { unit })
        cleanup()
        if (!range && unit !== 'utf16') return
        const whole = computeRuns({ text })
          .map((run) => run.text)
          .join('')
        expect(findMatches(text, range)).toEqual([
          { start: whole.indexOf('START'), end: whole.indexOf('END') + 3 },
        ])
        known++
      },
    )
    fc.assert(property, { seed: 13, numRuns: 300 })
    expect(known).toBeGreaterThan(200)
  })
})

describe('in a RichText', () => {
  const paragraph = (text) => ({ type: 'paragraph', text })
  const blocks = [
    { type: 'heading', level: 1, text: 'Title' },
    paragraph(['first ', attributed('bold', { strong: true })]),
    { type: 'rule' },
    {
      type: 'list',
      checked: [true, null],
      items: [[paragraph('apple')], [paragraph('pear'), { type: 'quote', blocks: [paragraph('quoted')] }]],
    },
    { type: 'table', head: ['head', 'top'], rows: [['left', 'right']] },
    { type: 'code', text: 'code' },
  ]
  const Paragraph = ({ children }) => <p>¶ {children}</p>

  describe.each([
    ['plain', undefined],
    [
      'with components',
      {
        p: Paragraph,
        CodeBlock: ({ children }) => (
          <div>
            <button>Copy</button>
            {children}
          </div>
        ),
      },
    ],
  ])('%s', (_, components) => {
    test.each([
      ['T|itle', 'Titl|e', [0], 1, 4],
      ['bo|ld', 'fi|rst', [1], 2, 8],
      ['bef|ore', 'bo|ld', [0], 0, 5],
      ['bo|ld', 'af|ter', [1], 8, 10],
      ['bold|', 'app|le', [3, 0, 0], 0, 3],
      ['|quoted', 'quo|ted', [3, 1, 1, 0], 0, 3],
      ['r|ight', 'right|', [4, 1, 1], 1, 5],
      ['c|ode', 'af|ter', [5], 1, 4],
    ])('from %s to %s is in %j', (from, to, path, start, end) => {
      const root = show(<RichText blocks={blocks} components={components} />)
      select(from, to)
      expect(selectedRange(root)).toEqual({ start, end, unit: 'utf16', path })
    })
  })

  test('the result goes back in through ranges', () => {
    const { container, rerender } = render(<RichText blocks={blocks} />)
    select('p|ear', 'pear|')
    const range = selectedRange(container.firstChild, { unit: 'grapheme' })
    const ranges = (_, path) => [path.join() === range.path.join() && { at: range, style: { del: true } }]
    rerender(<RichText blocks={blocks} ranges={ranges} />)
    expect([...container.querySelectorAll('del')].map(({ textContent }) => textContent)).toEqual(['ear'])
  })

  test('one block of it has its path too', () => {
    const root = show(<RichText blocks={blocks} />)
    select('T|itle', 'fi|rst')
    expect(selectedRange(root.children[1])).toEqual({ start: 0, end: 2, unit: 'utf16', path: [1] })
  })

  test('a component that renders no element hides the path, so the result is null', () => {
    const root = show(<RichText blocks={blocks} components={{ hr: () => null }} />)
    select('p|ear', 'pear|')
    expect(selectedRange(root)).toBe(null)
  })
})
