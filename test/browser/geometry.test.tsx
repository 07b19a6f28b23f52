import { computePosition } from '@floating-ui/dom'
import { render } from '@testing-library/react'
import { createRef } from 'react'
import { createPortal } from 'react-dom'
import { defineStyle, RichText, StyledText } from 'styled-text'
import { anchorTo, rangeAt, selectedRange } from 'styled-text/dom'
import { Markdown } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import { describe, expect, onTestFinished, test } from 'vitest'
import { textNodes } from '../support/browser'
import { boxOf, expectNear, graphemesOf, middleOf, position } from '../support/geometry'

const BOX = { display: 'block', width: 200, font: '18px/30px sans-serif' }
const FAMILY = '👩‍👩‍👦'

const show = (element) => render(element).container.firstElementChild
const boxAt = (root, selector) => anchorTo(root, selector).getBoundingClientRect()
function offsetsAt(root, box, options?) {
  const range = rangeAt(root, middleOf(box), options)
  return range && [range.start, range.end]
}

const TEXTS = {
  English: 'The quick brown fox jumps over the lazy dog, and then rests.',
  Hebrew: 'כל בני האדם נולדו בני חורין ושווים בערכם ובזכויותיהם.',
  Arabic: 'يولد جميع الناس أحرارًا متساوين في الكرامة والحقوق.',
  'both directions': 'He said שלום לכולם 123 and left, מה זה Kubernetes?',
  emoji: `a ${FAMILY} b 🇩🇪🇸🇪 e\u0301 👍🏽 ${FAMILY}${FAMILY} and some more words`,
  Japanese: 'すべての人間は、生まれながらにして自由であり、平等である。',
}
const LAYOUTS = {
  wrapped: {},
  'right to left': { direction: 'rtl' },
  scaled: { transform: 'scale(1.5, 0.8)', transformOrigin: '0 0' },
  zoomed: { zoom: 1.25 },
  tight: { lineHeight: 0.8 },
  'in columns': { columns: 2, width: 360 },
}

describe.each(Object.keys(LAYOUTS))('%s', (layout) => {
  test.each(Object.keys(TEXTS))('each grapheme of %s is found where the browser draws it', (name) => {
    const text = TEXTS[name]
    const ranges = [{ at: /\S+ \S+ /, style: { color: 'red' } }]
    const root = show(<StyledText text={text} ranges={ranges} style={{ ...BOX, ...LAYOUTS[layout] }} />)
    let origin = 0
    for (const node of textNodes(root)) {
      for (const { segment, start, end } of graphemesOf(node.data)) {
        if (segment === ' ') continue
        const range = new Range()
        range.setStart(node, start)
        range.setEnd(node, end)
        const box = [...range.getClientRects()].findLast(({ width }) => width > 1)
        const at = { start: origin + start, end: origin + end }
        expect(rangeAt(root, middleOf(box))).toEqual({ ...at, unit: 'utf16' })
        expectNear(boxAt(root, at), box)
      }
      origin += node.length
    }
    expect(origin).toBe(text.length)
  })
})

describe('rangeAt', () => {
  test('gives the same grapheme from its first pixel to its last, and nothing beside the text', () => {
    const root = show(<StyledText text="aWb" style={{ ...BOX, padding: 20 }} />)
    const { left, right, top, bottom } = boxOf('W')
    const at = (clientX, clientY = (top + bottom) / 2) => rangeAt(root, { clientX, clientY })?.start
    expect([at(left - 2), at(left + 2), at(right - 2), at(right + 2)]).toEqual([0, 1, 1, 2])
    expect([
      at(right + 50),
      at(left - 20),
      at(left + 2, top - 10),
      at(left + 2, bottom + 10),
      at(NaN),
    ]).toEqual(Array(5).fill(undefined))
  })

  test.each([
    ['utf16', [3, 11]],
    ['codePoint', [2, 7]],
    ['utf8', [6, 24]],
    ['grapheme', [2, 3]],
  ])('counts in %s, and anchorTo reads that back', (unit, offsets) => {
    const ref = createRef()
    render(<StyledText ref={ref} text={`😀é${FAMILY}!`} />)
    const range = rangeAt(ref, middleOf(boxOf(FAMILY)), { unit })
    expect(range).toEqual({ start: offsets[0], end: offsets[1], unit })
    expectNear(boxAt(ref, range), boxOf(FAMILY))
  })

  test('finds only what a box has scrolled into view, and looks through what lies on top', () => {
    const scroller = show(
      <div style={{ height: 60, overflow: 'auto', marginTop: 60 }}>
        <StyledText
          text={'one\ntwo\nthree\nfour\nfive'}
          style={{ ...BOX, whiteSpace: 'pre', pointerEvents: 'none' }}
        />
        <div style={{ position: 'fixed', inset: 0 }} />
      </div>,
    )
    scroller.scrollTop = 30
    const found = ['one', 'two', 'hre', 'our'].map((word) => offsetsAt(scroller.firstChild, boxOf(word)))
    expect(found).toEqual([null, [5, 6], [10, 11], null])
  })

  test('finds text that is positioned out of a box that clips', () => {
    const outer = show(
      <div style={{ height: 10, overflow: 'hidden' }}>
        <StyledText text="abc" style={{ position: 'absolute', top: 100 }} />
      </div>,
    )
    expect(offsetsAt(outer.firstChild, boxOf('b'))).toEqual([1, 2])
  })

  test('finds no hidden text', () => {
    const root = show(<StyledText text="abc" style={{ visibility: 'hidden' }} />)
    expect(offsetsAt(root, boxOf('b'))).toBe(null)
  })

  test('an inline node is one character, over all of its height', () => {
    const Tall = () => <b style={{ display: 'inline-block', width: 30, height: 80 }}>@ann</b>
    const root = show(
      <StyledText>
        a <Tall /> z
      </StyledText>,
    )
    const tall = root.querySelector('b').getBoundingClientRect()
    expect(rangeAt(root, { clientX: tall.x + 5, clientY: tall.bottom - 2 })).toMatchObject({
      start: 2,
      end: 3,
    })
    expectNear(boxAt(root, { start: 2, end: 3 }), tall)
    expect(offsetsAt(root, boxOf('z'))).toEqual([4, 5])
  })
})

describe('anchorTo', () => {
  test.each([
    ['two', 'two'],
    [['three', 'two'], 'two'],
    [/t\w+e/, 'three'],
    [{ search: 'THREE' }, 'three'],
    [{ quote: 'two three' }, 'two three'],
    [{ start: 4, length: 3 }, 'two'],
    [{ start: 8, end: 99 }, 'three two'],
    [() => 'one', 'one'],
  ])('takes the first range of %s', (selector, letters) => {
    const root = show(<StyledText text="one two three two" />)
    expectNear(boxAt(root, selector), boxOf(letters))
    expect(anchorTo(root, selector).contextElement).toBe(root)
  })

  test.each(
    ['TWO', 'four', '', null, [], position(9), position(-1), { start: 20, end: 30 }].map((one) => [one]),
  )('is null for %j', (selector) =>
    expect(anchorTo(show(<StyledText text="one two" />), selector)).toBe(null),
  )

  test('has one box for each line, however styles cut it', () => {
    const root = show(<StyledText text={'one two\nthree four'} highlight="o" style={{ whiteSpace: 'pre' }} />)
    const lines = anchorTo(root, 'two\nthree f').getClientRects()
    expect(lines).toHaveLength(2)
    expectNear(lines[1], boxOf('three f'))
    expectNear(boxAt(root, 'two\nthree f'), { top: lines[0].top, bottom: lines[1].bottom }, ['top', 'bottom'])
  })

  test('measures when asked: after a scroll, a new look and an edit', () => {
    const page = (props) => (
      <div style={{ height: 40, overflow: 'auto' }}>
        <StyledText text={TEXTS.English} style={BOX} {...props} />
      </div>
    )
    const { container, rerender } = render(page())
    const anchor = anchorTo(container.firstChild.firstChild, 'lazy')
    const { top } = anchor.getBoundingClientRect()
    container.firstChild.scrollTop = 20
    expectNear(anchor.getBoundingClientRect(), { top: top - 20 }, ['top'])
    rerender(page({ text: 'A lazy cat', highlight: 'cat' }))
    expectNear(anchor.getBoundingClientRect(), boxOf('lazy'))
    rerender(page({ text: 'Gone' }))
    expect([anchor.getClientRects(), anchor.getBoundingClientRect().height]).toEqual([[], 0])
  })

  test('Floating UI hangs a pop-over on it', async () => {
    const root = show(<StyledText text={TEXTS.English} style={BOX} />)
    const popover = show(<div style={{ position: 'fixed', width: 10 }} />)
    const { x, y } = await computePosition(anchorTo(root, 'lazy'), popover, {
      placement: 'bottom-start',
      strategy: 'fixed',
    })
    expectNear({ left: x, bottom: y }, boxOf('lazy'), ['left', 'bottom'])
  })

  test('reads the elements of JSX as `ranges` does', () => {
    const root = show(
      <StyledText as="div">
        <p>car</p>
        <p>
          pet
          <br />
          shop
        </p>
      </StyledText>,
    )
    expect(anchorTo(root, { search: 'carpet' })).toBe(null)
    expect(anchorTo(root, { search: 'pet shop' }).getClientRects()).toHaveLength(2)
  })

  test.each([
    ['‸ab', 'a', 'left'],
    ['a‸b', 'b', 'left'],
    ['ab‸', 'b', 'right'],
    ['ab‸\ncd', 'b', 'right'],
    ['ab\n‸cd', 'c', 'left'],
    ['aaaaaaaaaaaa ‸Wbbbbbbbbbbbb', 'W', 'left'],
    [`${FAMILY}‸`, FAMILY, 'right'],
    ['‸אב', 'א', 'right', 'rtl'],
    ['א‸ב', 'א', 'left', 'rtl'],
    ['אב‸', 'ב', 'left', 'rtl'],
    ['אב!‸', '!', 'left', 'rtl'],
    ['אב‸\nגד', 'ב', 'left', 'rtl'],
    ['אב\n‸גד', 'ג', 'right', 'rtl'],
    ['x אב‸ג y', 'ב', 'left'],
  ])('the caret in %j is beside %s, on its %s', (marked, letter, side, dir = 'ltr') => {
    const root = show(
      <StyledText dir={dir} text={marked.replace('‸', '')} style={{ ...BOX, whiteSpace: 'pre-wrap' }} />,
    )
    const box = boxOf(letter)
    const { top, bottom, [side]: x } = box
    expectNear(boxAt(root, position(marked.indexOf('‸'))), { top, bottom, left: x, right: x })
  })

  test('the caret has a place on an empty line, in collapsed spaces, beside an image and in an empty text', () => {
    const lines = show(<StyledText text={'a\n\nb'} style={{ ...BOX, whiteSpace: 'pre-wrap' }} />)
    expectNear(boxAt(lines, position(2)), { left: boxOf('a').left, top: boxOf('a').top + 30 }, [
      'left',
      'top',
    ])
    const spaces = show(<StyledText text="c    d" />)
    expectNear(boxAt(spaces, position(3)), boxOf('d'), ['left', 'top'])
    const picture = show(<StyledText text={<svg width={20} height={20} />} />)
    expectNear(boxAt(picture, position(1)), picture.querySelector('svg').getBoundingClientRect(), ['right'])
    const empty = show(<StyledText text="" style={{ ...BOX, height: 30 }} />)
    expectNear(boxAt(empty, position(0)), empty.getBoundingClientRect(), ['left', 'top', 'bottom'])
  })
})

test('what a custom style adds is at no offset, and in no box', () => {
  const labelled = defineStyle('labelled', (children) => (
    <u>
      {children}
      <sup>LABEL</sup>
    </u>
  ))
  const root = show(<StyledText text="one two six" ranges={[{ at: 'two', style: labelled(true) }]} />)
  expect([offsetsAt(root, boxOf('LABEL')), offsetsAt(root, boxOf('x'))]).toEqual([null, [10, 11]])
  expectNear(boxAt(root, 'two'), boxOf('two'))
  expect([anchorTo(root, 'LABEL'), anchorTo(root, 'two six').getClientRects().length]).toEqual([null, 2])
})

describe('in a document', () => {
  const SOURCE = '# Title\n\nSome **bold** words\n\n- first\n- second item\n\n| a | b |\n|-|-|\n| c | wxyz |'

  test.each([
    ['T', [0], 0],
    ['w', [1], 10],
    ['ite', expect.arrayContaining([2, 1]), 8],
    ['z', expect.arrayContaining([3]), 3],
  ])('%s has its path, as in a selection, and anchorTo goes back to it', (letters, path, start) => {
    const root = show(<Markdown>{SOURCE}</Markdown>)
    const point = middleOf(boxOf(letters))
    const range = rangeAt(root, point)
    expect(range).toEqual({ start, end: start + 1, unit: 'utf16', path })
    expect(rangeAt(root, middleOf(boxAt(root, range)))).toEqual(range)

    const node = textNodes(root).find(({ data }) => data.includes(letters))
    const offset = node.data.indexOf(letters)
    getSelection().setBaseAndExtent(node, offset, node, offset + letters.length)
    onTestFinished(() => getSelection().removeAllRanges())
    expect(selectedRange(root).path).toEqual(range.path)
    expectNear(boxAt(root, selectedRange(root)), boxOf(letters))
  })

  test('a selector with no path goes to each text in turn, and a quote crosses blocks', () => {
    const root = show(<Markdown>{SOURCE}</Markdown>)
    expectNear(boxAt(root, 'item'), boxOf('item'))
    expectNear(boxAt(root, { start: 5, end: 9 }), boxOf('bold'))
    expectNear(boxAt(root, [{ quote: 'second item' }, 'bold']), boxOf('bold'))
    expectNear(boxAt(root, [{ quote: 'Some bold' }, 'item']), boxOf('bold'), ['top', 'right'])
    const lines = anchorTo(root, { quote: 'words\nfirst' }).getClientRects()
    expect(lines).toHaveLength(2)
    expectNear(lines[1], boxOf('first'))
    expect(anchorTo(root, { start: 0, end: 1, path: [9] })).toBe(null)
  })

  test('a formula is one character, and an empty block has a caret', () => {
    const root = show(
      <Markdown math components={{ Formula }}>
        {'So $x^2$ is'}
      </Markdown>,
    )
    expect(rangeAt(root, middleOf(boxOf('2', root.querySelector('.katex-html'))))).toMatchObject({
      start: 3,
      end: 4,
    })
    const blocks = show(
      <RichText
        blocks={[
          { type: 'paragraph', text: 'a' },
          { type: 'paragraph', text: '' },
        ]}
      />,
    )
    expectNear(boxAt(blocks, { ...position(0), path: [1] }), blocks.lastChild.getBoundingClientRect(), [
      'left',
      'top',
    ])
  })

  test('the text that a closed `details` folds away is under no point', () => {
    const root = show(
      <Markdown html>
        {'<details><summary>More</summary>\n\nHidden words\n\n</details>\n\nShown words'}
      </Markdown>,
    )
    expect(rangeAt(root, middleOf(boxOf('S')))).toMatchObject({ start: 0, path: [1] })
  })
})

test('both work in a shadow tree', () => {
  const shadow = show(<div />).attachShadow({ mode: 'open' })
  render(createPortal(<StyledText text="one two" />, shadow))
  expect(offsetsAt(shadow.firstChild, boxOf('w', shadow))).toEqual([5, 6])
  expectNear(boxAt(shadow.firstChild, 'two'), boxOf('two', shadow))
})
