import { act, render, renderHook, screen } from '@testing-library/react'
import { StrictMode, useRef, useState } from 'react'
import { useHighlight } from 'styled-text/dom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { addCss, frames } from '../support/browser'
import { find, painted } from '../support/find'
import { takeMessages } from '../support/helpers'

const injected = (html) => <div dangerouslySetInnerHTML={{ __html: html }} />

/** Makes a change from outside React, and waits for what follows. */
const change = (work) =>
  act(async () => {
    await work()
    await frames()
  })

describe('what is found', () => {
  test.each([
    ['Große Straße', 'STRASSE', ['Straße']],
    ['<b>sea</b>si<i>de</i>', 'easid', ['easid']],
    ['New\n     <b> York</b>', 'new york', ['New\n      York']],
    ['New<br>York', 'new york', ['NewYork']],
    ['New<br>York', /New[\s\ufffc]+York/, ['NewYork']],
    ['<progress value="1">cat</progress><meter value="1"><b>cat</b></meter>', 'cat', []],
    ['data<wbr>base', 'database', ['database']],
    ['car<!-- a comment -->pet', 'carpet', ['carpet']],
    ['car<img alt="">pet', 'carpet', []],
    ['<p>car</p><p>pet</p>', 'carpet', []],
    ['<p>car</p> <p>pet</p>', 'car pet', []],
    ['<p>car</p><p>pet</p>', /\w+/, ['car', 'pet']],
    ['<p>car</p><p>pet</p>', [() => /^pet|carp/y], ['pet']],
    ['<p>car</p><p>pet</p>', { start: 4, end: 6 }, ['et']],
    ['<ul><li>cat</li><li>dog</li></ul>', { search: 'cat', wholeWord: true }, ['cat']],
    ['<table><tr><td>car</td><td>pet</td></tr></table>', 'carpet', []],
    ['<span style="display: block">car</span>pet', 'carpet', []],
    ['<div style="display: flex"><b>car</b><b>pet</b></div>', 'carpet', []],
    ['<p style="display: inline">car</p><p style="display: contents">pet</p>', 'carpet', ['carpet']],
    ['<button>car</button>pet', 'carpet', ['carpet']],
    ['<script>cat</script><style>cat {}</style><noscript>cat</noscript><template>cat</template>', 'cat', []],
    ['<textarea>cat</textarea><select><option>cat</option></select><canvas>cat</canvas>', 'cat', []],
    ['<p hidden>cat</p><p hidden="until-found">cat</p><p style="display: none"><b>cat</b></p>', 'cat', []],
    ['<p style="visibility: hidden">cat <b style="visibility: visible">Cat</b></p>', 'cat', ['Cat']],
    ['<details><summary>Cat</summary>cat<summary>cat</summary></details>', 'cat', ['Cat']],
    ['<details open><summary>Cat</summary>cat</details>', 'cat', ['Cat', 'cat']],
    ['car<span hidden>x</span>pet', 'carpet', ['carxpet']],
    ['😀 cat', { start: 2, end: 5, unit: 'codePoint' }, ['cat']],
    ['cat', '  ', []],
  ])('in %s, %s finds %j', (html, query, expected) => {
    const { texts, seen } = find(injected(html), query)
    expect([texts(), seen.found.count]).toEqual([expected, expected.length])
  })

  test('text in components is found, and the DOM is left as it is', async () => {
    const Word = ({ children }) => <b>{children}</b>
    const { target, texts, update, unmount } = find(
      <p>
        a <Word>cat</Word>, a <Word>Ca</Word>t
      </p>,
      '',
    )
    const observer = new MutationObserver(() => {})
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true })
    update({ query: 'cat', activeIndex: 1 })
    expect([texts(), observer.takeRecords(), target.textContent]).toEqual([
      ['cat', 'Cat'],
      [],
      'a cat, a Cat',
    ])
    observer.disconnect()
    unmount()
  })

  test('a match passes over a ruby annotation, which is not painted and can be found alone', () => {
    const { seen, update, texts } = find(
      injected('<ruby>東<rt>とう</rt>京<rp>(</rp><rt>きょう</rt></ruby>'),
      '東京',
    )
    expect([seen.found.count, painted()]).toEqual([1, [['東', '京'], []]])
    update({ query: 'きょう' })
    expect(texts()).toEqual(['きょう'])
  })

  test('a wrong target, query or style is named', () => {
    expect(() => renderHook(() => useHighlight('#page', 'cat'))).toThrow('`target` takes an element')
    expect(() => find('cat', 7)).toThrow('`query` takes a selector')
    expect(() => find('cat', 'cat', { highlightStyle: 'red' })).toThrow('`highlightStyle` takes a style')
    expect(painted()).toEqual([])
    takeMessages('error')
  })
})

describe('web components', () => {
  /** Makes `host` a component that draws `html`. */
  const draw = (host, html) => Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: html })

  function findIn(shadow) {
    const page = find(injected('<x-box>cat <b slot="named">Cat</b></x-box>'), '')
    const tree = draw(page.target.querySelector('x-box'), shadow)
    page.update({ query: 'cat' })
    return { ...page, tree }
  }

  test.each([
    ['<slot></slot><slot name="named"></slot>', ['cat', 'Cat']],
    ['no slot', []],
    ['<slot name="named"></slot>', ['Cat']],
    ['<slot></slot><p hidden><slot name="named"></slot></p>', ['cat']],
    ['<p style="visibility: hidden"><slot></slot><slot name="named"></slot></p>', []],
    ['<details><summary><slot name="named"></slot></summary><slot></slot></details>', ['Cat']],
  ])('the children of one that draws %s show %j', (shadow, expected) => {
    expect(findIn(shadow).texts()).toEqual(expected)
  })

  test('a slot that is shown later is followed', async () => {
    const { tree, texts } = findIn('<p hidden style="position: absolute"><slot></slot></p>')
    expect(texts()).toEqual([])
    await change(() => (tree.firstChild.hidden = false))
    expect(texts()).toEqual(['cat'])
  })

  test('a target with no slot shows nothing, nor does the fallback of a filled slot', () => {
    const { target, tree } = findIn('<p><slot>dog</slot><slot name="unused">Dog</slot></p>')
    const found = (element, query) => renderHook(() => useHighlight(element, query)).result.current
    expect(found(target.querySelector('b'), 'cat').count).toBe(0)
    expect(found(tree.firstChild, 'dog').domRanges.map(String)).toEqual(['Dog'])
  })
})

describe('changes', () => {
  test('content that streams in is found, whoever adds it', async () => {
    const { target, texts, update } = find('a ca', 'cat')
    update({ children: 'a cat' })
    await change(() => {})
    expect(texts()).toEqual(['cat'])
    await change(() => target.insertAdjacentHTML('beforeend', '<p>Cat</p>'))
    expect([texts(), painted()[0]]).toEqual([
      ['cat', 'Cat'],
      ['cat', 'Cat'],
    ])
    await change(() => target.lastChild.remove())
    expect(painted()[0]).toEqual(['cat'])
  })

  test('a match follows its text when that is moved or set again', async () => {
    const { target, texts } = find(injected('<p>cat</p>'), 'cat')
    await change(() => target.append(target.querySelector('p')))
    expect(texts()).toEqual(['cat'])
    await change(() => (target.lastChild.firstChild.data = 'cat'))
    expect(painted()[0]).toEqual(['cat'])
  })

  test('what is hidden and shown is followed: by an attribute, from further out, or by a stylesheet', async () => {
    const { target, texts } = find(injected('<p>cat</p><details><summary>More</summary>Cat</details>'), 'cat')
    await change(() => (target.querySelector('details').open = true))
    expect(texts()).toEqual(['cat', 'Cat'])
    await change(() => (target.parentElement.hidden = true))
    expect(texts()).toEqual([])
    await change(() => (target.parentElement.hidden = false))
    expect(texts()).toEqual(['cat', 'Cat'])
    await change(() => addCss('p { display: none }'))
    expect(texts()).toEqual(['Cat'])
  })

  test('what a transition hides is followed', async () => {
    const { target, texts } = find(<p style={{ transition: 'visibility 200ms' }}>cat</p>, 'cat')
    await change(() => {
      target.firstChild.style.visibility = 'hidden'
      return new Promise((resolve) => target.addEventListener('transitionend', resolve))
    })
    expect(texts()).toEqual([])
  })

  test('a popover is followed, under the target or around it, and a new query sees it at once', async () => {
    const { target, texts, update } = find(injected('<div popover><p>cat dog</p></div>'), 'cat')
    const popover = target.querySelector('[popover]')
    const { result } = renderHook(() => useHighlight(popover.firstChild, 'cat'))
    await change(() => popover.showPopover())
    expect([texts(), result.current.count]).toEqual([['cat'], 1])
    await change(() => popover.hidePopover())
    expect([texts(), result.current.count]).toEqual([[], 0])
    popover.showPopover()
    update({ query: 'dog' })
    expect(texts()).toEqual(['dog'])
    await change(() => {})
  })

  test('what a checked field shows is followed', async () => {
    addCss('input:not(:checked) + p { visibility: hidden }')
    const { target, texts } = find(injected('<input type="checkbox"><p>cat</p>'), 'cat')
    await change(() => target.querySelector('input').click())
    expect(texts()).toEqual(['cat'])
  })

  test('a query that arrives with new content is sought in that content', () => {
    const { texts, update } = find('cat', 'cat')
    update({ children: 'a dog', query: 'dog' })
    expect(texts()).toEqual(['dog'])
  })
})

describe('work', () => {
  test('a new query does not read an unchanged DOM again, and no query reads nothing', async () => {
    const reads = vi.spyOn(window, 'getComputedStyle')
    const { texts, update } = find(<p>cat dog</p>, '')
    await frames()
    expect(reads).not.toHaveBeenCalled()
    update({ query: 'cat' })
    expect(reads).toHaveBeenCalled()
    reads.mockClear()
    await frames()
    update({ query: 'dog' })
    await frames()
    expect([texts(), reads.mock.calls]).toEqual([['dog'], []])
  })

  test('a burst of changes costs one search; a new index, style or attribute costs none', async () => {
    const query = vi.fn(() => 'cat')
    const { target, seen, update } = find(<p />, query)
    query.mockClear()
    await change(async () => {
      for (let count = 0; count < 50; count++) await target.firstChild.append('cat ')
    })
    expect([seen.found.count, query.mock.calls.length]).toEqual([50, 1])

    const { found } = seen
    update({ activeIndex: 3 })
    update({ activeIndex: 4, highlightStyle: { color: 'red' } })
    await change(() => (target.title = 'Cats'))
    expect(query).toHaveBeenCalledTimes(1)
    expect(seen.found).toBe(found)
  })

  test('a query written inline does not render without end', async () => {
    const { target } = find('a cat', '')
    const hook = vi.fn(() => useHighlight(target, [() => 'cat', /a /, { search: 'x', normalize: (c) => c }]))
    const { result } = renderHook(hook)
    await frames()
    expect([result.current.count, hook.mock.calls.length]).toEqual([2, 2])
  })
})

describe('instances', () => {
  test('two leave each other alone, and unmounting leaves nothing behind', async () => {
    const sheets = [...document.adoptedStyleSheets]
    const query = vi.fn(() => 'cat')
    const cats = find('cat dog', query, { activeIndex: 0 })
    const dogs = renderHook(() => useHighlight(cats.target, 'dog'))
    expect(painted()).toEqual([[], ['cat'], ['dog'], []])
    cats.target.append(' cat')
    query.mockClear()
    dogs.unmount()
    expect(painted()).toEqual([[], ['cat']])
    cats.unmount()
    await frames()
    expect([painted(), [...document.adoptedStyleSheets], query.mock.calls]).toEqual([[], sheets, []])
  })

  test('a new one takes no name that is in use', () => {
    const [first] = [find('a', 'a'), find('b', 'b')]
    first.unmount()
    find('c', 'c')
    expect(painted().flat()).toEqual(['b', 'c'])
  })

  test('in Strict Mode there is one set of highlights, which follows changes', async () => {
    const { target, texts, unmount } = find(<p>cat</p>, 'cat', {}, { wrapper: StrictMode })
    expect(painted()).toEqual([['cat'], []])
    await change(() => target.append('Cat'))
    expect(texts()).toEqual(['cat', 'Cat'])
    unmount()
    expect(painted()).toEqual([])
  })

  test('an element that mounts late, is swapped and goes is passed from state', () => {
    function Page({ text }) {
      const [element, setElement] = useState(null)
      const { count } = useHighlight(element, 'cat')
      return (
        <>
          <output>{count}</output>
          {text && (
            <p key={text} ref={setElement}>
              {text}
            </p>
          )}
        </>
      )
    }
    const { rerender } = render(<Page />)
    const counts = ['cat', 'cat cat', null, 'cat'].map((text) => {
      rerender(<Page text={text} />)
      return [screen.getByRole('status').textContent, painted().flat().length]
    })
    expect(counts).toEqual([
      ['1', 1],
      ['2', 2],
      ['0', 0],
      ['1', 1],
    ])
  })

  test('a find bar may come before the element whose ref it is given', () => {
    const Bar = ({ target }) => <output>{useHighlight(target, 'cat').count}</output>
    function Page() {
      const target = useRef(null)
      return (
        <>
          <Bar target={target} />
          <p ref={target}>cat</p>
        </>
      )
    }
    render(<Page />)
    expect(screen.getByRole('status').textContent).toBe('1')
  })
})

describe('scrolling', () => {
  const BOX = { height: 100, width: 300, overflow: 'auto' }
  const LONG = `cat ${'and so on '.repeat(300)} Cat ${'and so on '.repeat(300)}`

  function isInside(range, element) {
    const [inner, outer] = [range.getBoundingClientRect(), element.getBoundingClientRect()]
    return (
      inner.top >= outer.top &&
      inner.bottom <= outer.bottom &&
      inner.left >= outer.left &&
      inner.right <= outer.right
    )
  }

  test('a new index or query brings the match into view, in the middle of a long paragraph', () => {
    const { target, seen, update } = find(<p>{LONG}</p>, 'cat', { style: BOX, activeIndex: 0 })
    expect(target.scrollTop).toBe(0)
    update({ activeIndex: 1 })
    expect(isInside(seen.found.domRanges[1], target)).toBe(true)
    target.scrollTop = 0
    update({ query: 'CAT' })
    expect(isInside(seen.found.domRanges[1], target)).toBe(true)
  })

  test.each([
    ['smooth scrolling', { scrollBehavior: 'smooth' }],
    ['right-to-left text', { direction: 'rtl' }],
    ['a transform', { transform: 'scale(0.5)' }],
  ])('every scrolling ancestor and the window scroll, both ways, with %s', (_, style) => {
    onTestFinished(() => scrollTo(0, 0))
    const content = (
      <div style={{ ...BOX, ...style, margin: '2000px 0' }}>
        <pre style={{ overflow: 'auto', margin: '900px 0' }}>{LONG}</pre>
      </div>
    )
    const { target, seen } = find(content, 'cat', { activeIndex: 1 })
    const range = seen.found.domRanges[1]
    const { top, bottom } = range.getBoundingClientRect()
    expect([isInside(range, target.firstChild), top >= 0, bottom <= innerHeight]).toEqual([true, true, true])
  })

  test('a match is reached in sections that are not laid out yet', async () => {
    const style = { contentVisibility: 'auto', containIntrinsicSize: 'auto 50px' }
    const sections = Array.from({ length: 60 }, (_, index) => (
      <p key={index} style={style}>
        {'and so on '.repeat(30)}
        {index === 50 && 'cat'}
      </p>
    ))
    const { target, seen } = find(sections, 'cat', { style: BOX, activeIndex: 0 })
    await change(frames)
    expect(isInside(seen.found.domRanges[0], target)).toBe(true)
  })

  test('a match under the scroll padding counts as out of view', () => {
    const { target, update } = find(<p style={{ margin: '200px 0' }}>cat</p>, 'cat', {
      style: { ...BOX, scrollPaddingTop: 40 },
    })
    target.scrollTop = 195
    update({ activeIndex: 0 })
    expect(target.scrollTop).toBeLessThanOrEqual(160)
  })

  test.each(['calc(10% + 30px)', 'max(40%, 10px)'])(
    'so does one under a padding of %s',
    (scrollPaddingTop) => {
      const { target, update } = find(<p style={{ margin: '200px 0' }}>cat</p>, 'cat', {
        style: { ...BOX, scrollPaddingTop },
      })
      target.scrollTop = 170
      update({ activeIndex: 0 })
      expect(target.scrollTop).toBeLessThanOrEqual(160)
    },
  )

  test('in Strict Mode too, a match is reached in sections that are not laid out yet', async () => {
    const style = { contentVisibility: 'auto', containIntrinsicSize: 'auto 100px' }
    const sections = Array.from({ length: 30 }, (_, index) => (
      <p key={index} style={style}>
        {'and so on '.repeat(200)}
        {index === 20 && 'cat'}
      </p>
    ))
    const { target, seen } = find(sections, 'cat', { style: BOX, activeIndex: 0 }, { wrapper: StrictMode })
    await change(frames)
    await change(frames)
    expect(isInside(seen.found.domRanges[0], target)).toBe(true)
  })

  test.each([
    ['an ellipsis', { textOverflow: 'ellipsis', whiteSpace: 'nowrap' }],
    ['a line clamp', { display: '-webkit-box', WebkitBoxOrient: 'vertical', WebkitLineClamp: 2 }],
  ])('text that %s cuts short stays as it is, and its box comes into view', (_, style) => {
    const content = (
      <div style={{ width: 9000, padding: '3000px 0' }}>
        <p style={{ ...style, width: 200, overflow: 'hidden' }}>{LONG}</p>
      </div>
    )
    const { target } = find(content, 'cat', { style: BOX, activeIndex: 1 })
    const box = target.querySelector('p')
    expect([box.scrollLeft, box.scrollTop, isInside(box, target)]).toEqual([0, 0, true])
  })

  test('a box with an ellipsis scrolls the way that the reader can', () => {
    const style = { ...BOX, overflow: 'hidden auto', textOverflow: 'ellipsis', whiteSpace: 'pre' }
    const { target } = find('\n'.repeat(50) + LONG, 'cat', { style, activeIndex: 1 })
    expect([target.scrollLeft, target.scrollTop > 0]).toEqual([0, true])
  })

  test('what a fixed match does not move with stays where it is', () => {
    const fixed = <p style={{ position: 'fixed', top: 500 }}>dog</p>
    expect(
      find([<p key="text">{LONG}</p>, <div key="fixed">{fixed}</div>], 'dog', { style: BOX, activeIndex: 0 })
        .target.scrollTop,
    ).toBe(0)
  })

  test('a new scrollKey scrolls back to the same match, and the same key does not', () => {
    const { target, seen, update } = find(LONG, 'cat', { style: BOX, activeIndex: 1, scrollKey: 0 })
    target.scrollTop = 0
    update({ highlightStyle: { color: 'red' } })
    expect(target.scrollTop).toBe(0)
    update({ scrollKey: 1 })
    expect(isInside(seen.found.domRanges[1], target)).toBe(true)
  })

  test.each([
    ['scroll: false', { activeIndex: 1, scroll: false }],
    ['a new scrollKey with scroll: false', { activeIndex: 1, scroll: false, scrollKey: 1 }],
    ['no current match', { query: 'Cat ' }],
    ['an index past the end', { activeIndex: 2 }],
  ])('%s does not scroll', (_, props) => {
    const { target, update } = find(LONG, 'cat', { style: BOX })
    update(props)
    expect(target.scrollTop).toBe(0)
  })

  test.each([
    ['a string', () => 'cat'],
    ['an object written inline', () => ({ search: ['cat'] })],
    ['a function written inline', () => () => /cat/i],
  ])('a change of the DOM or of a style never scrolls, with %s as the query', async (_, query) => {
    const { target, seen, update } = find(LONG, query(), { style: BOX, activeIndex: 1 })
    expect(target.scrollTop).toBeGreaterThan(0)
    target.scrollTop = 0
    await change(() => update({ children: `a ${LONG} cat`, query: query(), activeStyle: { color: 'red' } }))
    expect([seen.found.count, target.scrollTop]).toEqual([3, 0])
  })

  test('a function that finds something else scrolls', () => {
    const { target, update } = find(LONG, () => 'cat', { style: BOX, activeIndex: 0 })
    update({ query: () => /Cat/ })
    expect(target.scrollTop).toBeGreaterThan(0)
  })

  test('a browser without the API still counts and scrolls', () => {
    const { highlights } = CSS
    vi.spyOn(CSS, 'highlights', 'get').mockReturnValue(undefined)
    const { target, seen } = find(LONG, 'cat', { style: BOX, activeIndex: 1 })
    expect([seen.found.count, isInside(seen.found.domRanges[1], target), highlights.size]).toEqual([
      2,
      true,
      0,
    ])
  })
})
