import { act, fireEvent, render, screen } from '@testing-library/react'
import { createRef, Fragment, version } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToStaticMarkup, renderToString } from 'react-dom/server'
import { attributed, computeRuns, concat, findMatches, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { html, links, red, takeMessages } from '../../support/helpers'

/** The markup with brackets for marks, and none of our spans. */
const marks = (children, highlight, props) =>
  html({ children, highlight, ...props })
    .replace(/<\/?span[^>]*>/g, '')
    .replace(/<mark[^>]*>/g, '[')
    .replaceAll('</mark>', ']')

test('each project has its own React', ({ task }) => {
  expect(version).toMatch(task.file.projectName === 'react-18' ? /^18\./ : /^19\./)
})

describe('structure', () => {
  const Row = () => (
    <tr>
      <td>row</td>
    </tr>
  )
  const Part = () => <i>part</i>

  test.each([
    [
      'a table',
      <table key="">
        <tbody>
          <tr>
            <td>cat</td>
            <td>cat</td>
            <td />
          </tr>
          <Row />
        </tbody>
      </table>,
    ],
    [
      'a list',
      <ul key="">
        <li>cat</li> <li>cat</li>
      </ul>,
    ],
    [
      'a dl',
      <dl key="">
        <div>
          <dt>cat</dt>
          <dd>cat</dd>
        </div>
      </dl>,
    ],
  ])('%s hydrates with a base colour and matches in neighbours', (_, children) => {
    const view = (
      <StyledText as="div" textStyle={{ color: 'red', underline: true }} highlight={['cat', / /]}>
        {children}
      </StyledText>
    )
    const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(view) })
    const onRecoverableError = vi.fn()
    act(() => void hydrateRoot(container, view, { onRecoverableError }))
    expect(onRecoverableError).not.toHaveBeenCalled()
    expect(container.querySelectorAll('mark')).toHaveLength(2)
    expect(container.querySelector(':is(table, tbody, tr, ul, dl, dl > div) > :is(span, mark)')).toBeNull()
  })

  test('an empty cell and a component in a table have no wrapper, whatever lies over them', () => {
    const children = (
      <table>
        <tbody>
          <tr>
            <td />
          </tr>
          <Row />
        </tbody>
      </table>
    )
    expect(html({ children, ranges: [{ at: /.+/, style: { ...red, link: '/' } }] })).toBe(
      renderToStaticMarkup(children),
    )
  })

  test.each(['details', 'ruby', 'fieldset', 'figure', 'my-card'])('nor has a component in a <%s>', (Tag) => {
    expect(
      html({
        children: (
          <Tag>
            <Part />
          </Tag>
        ),
        textStyle: { underline: true },
      }),
    ).toBe(`<${Tag}><i>part</i></${Tag}>`)
    expect(html({ as: Tag, children: <Part />, textStyle: { underline: true } })).toContain('<i>part</i>')
    expect(html({ as: Tag, children: <Part />, textStyle: { underline: true } })).not.toContain('span')
  })

  test('raw text is left as it is, and its matches are not counted', () => {
    const children = (
      <datalist>
        <option>cat</option>
      </datalist>
    )
    expect(html({ children, highlight: 'cat', textStyle: { italic: true } })).toBe(
      renderToStaticMarkup(children),
    )
    expect(
      renderToStaticMarkup(
        <StyledText highlight="cat">
          <title>cat</title>
        </StyledText>,
      ),
    ).toContain('<title>cat</title>')
    expect(findMatches(children, 'cat')).toEqual([])
    const Word = () => 'dog'
    expect(html({ as: 'option', children: ['cat ', <Word key="" />], highlight: 'cat' })).toBe('cat dog')
    expect(html({ as: 'select', children: <StyledText as="option" text="cat" /> })).toBe(
      '<option>cat</option>',
    )
    expect(html({ as: 'option', text: markdown('**cat**'), highlight: 'a' })).toBe('cat')
  })

  test('rows in a root that is a component have no wrapper if they are host elements', () => {
    const Body = ({ children }) => <tbody>{children}</tbody>
    const children = ['cat', 'dog'].map((name) => (
      <tr key={name}>
        <td>{name}</td>
      </tr>
    ))
    expect(html({ as: Body, children, highlight: 'cat', textStyle: red })).toMatch(
      /^<tr>.*<\/tr><tr>.*<\/tr>$/,
    )
  })

  test('a range colours an icon', () => {
    const { container } = render(
      <StyledText ranges={[{ at: /\ufffc/, style: red }]}>
        <p>
          <Part />
          <svg />
          <i className="star" />
        </p>
      </StyledText>,
    )
    expect(container.querySelectorAll('p > [style*=red] > *')).toHaveLength(3)
  })

  test('a cell whose text is replaced by nothing stays', () => {
    const children = (
      <table>
        <tbody>
          <tr>
            <td>a</td>
            <td>b</td>
          </tr>
        </tbody>
      </table>
    )
    expect(marks(children, null, { replacements: { a: () => null } })).toContain(
      '<tr><td></td><td>b</td></tr>',
    )
  })
})

describe('SVG', () => {
  const inSvg = (props) => {
    const { container } = render(
      <svg>
        <StyledText {...props} />
      </svg>,
    )
    return container.firstChild
  }
  const tags = (svg) => [...new Set(Array.from(svg.querySelectorAll('*'), ({ localName }) => localName))]

  test.each(['text', 'tspan', 'textPath'])('a match in <%s> is a tspan', (as) => {
    expect(inSvg({ as, text: 'Sales 2024', highlight: 'les' }).firstChild.innerHTML).toBe(
      '<tspan>Sa</tspan><tspan data-match="0">les</tspan><tspan> 2024</tspan>',
    )
  })

  test('so is every other element of ours but a link', () => {
    const text = concat(
      markdown('**a** *b* `c` ~~d~~ [e](/e)'),
      attributed('f', { underline: true, strikethrough: true, onClick() {} }),
      attributed('1', { footnote: 1 }),
      <tspan dy={2}>g</tspan>,
    )
    const svg = inSvg({ as: 'text', text, highlight: 'g', activeIndex: 0 })
    expect(tags(svg)).toEqual(['text', 'tspan', 'a'])
    expect(svg.textContent).toBe('a b c d ef1g')
  })

  test.each(['g', 'svg'])('a <%s> holds its shapes and texts directly', (as) => {
    const Dot = () => <circle r={1} />
    const svg = inSvg({ as, text: [<Dot key="dot" />, <text key="text">Sales</text>], highlight: 'les' })
    expect(tags(svg.firstChild)).toEqual(['circle', 'text', 'tspan'])
    expect(svg.querySelector('circle').parentNode).toBe(svg.firstChild)
    expect(svg.querySelector('[data-match]').textContent).toBe('les')
  })
})

describe('state', () => {
  const type = (name, value) => fireEvent.change(screen.getByLabelText(name), { target: { value } })
  const values = () => screen.getAllByRole('textbox').map(({ value }) => value)

  test('an input keeps its text and focus when a sibling comes and goes', () => {
    const Spinner = () => <i>…</i>
    const view = (busy) => (
      <StyledText>
        {busy && <Spinner />}
        <input aria-label="a" />
      </StyledText>
    )
    const { rerender } = render(view(false))
    const input = screen.getByLabelText('a')
    input.focus()
    for (const busy of [true, false]) {
      rerender(view(busy))
      expect(document.activeElement).toBe(input)
    }
  })

  test.each([
    ['children', (children) => children],
    ['linkify', linkify],
    ['concat', (children) => concat(children, '!')],
    ['a nested text', (children) => <StyledText textStyle={red}>{children}</StyledText>],
  ])('what was typed stays in its own input, through %s', (_, pass) => {
    const view = (more) => (
      <StyledText
        text={pass(
          <>
            {more && <input aria-label="a" />}
            <input aria-label="b" />
          </>,
        )}
      />
    )
    const { rerender } = render(view(false))
    type('b', 'typed')
    rerender(view(true))
    expect(values()).toEqual(['', 'typed'])
  })

  test('it moves with a keyed fragment', () => {
    const view = (names) => (
      <StyledText highlight="a">
        {names.map((name) => (
          <Fragment key={name}>
            {name}
            <input aria-label={name} />
          </Fragment>
        ))}
      </StyledText>
    )
    const { rerender } = render(view(['a', 'b']))
    type('a', 'typed')
    rerender(view(['b', 'a']))
    expect(values()).toEqual(['', 'typed'])
  })

  test('it survives in a text that grows by concat', () => {
    const view = (names) => (
      <StyledText text={names.reduce((text, name) => concat(text, <input aria-label={name} />), '')} />
    )
    const { rerender } = render(view(['a']))
    type('a', 'typed')
    rerender(view(['a', 'b']))
    expect(values()).toEqual(['typed', ''])
  })

  test('refs reach hosts, empty hosts and nested texts', () => {
    const refs = [createRef(), createRef(), createRef()]
    render(
      <StyledText>
        <b ref={refs[0]}>a</b>
        <u ref={refs[1]} />
        <StyledText ref={refs[2]}>c</StyledText>
      </StyledText>,
    )
    expect(refs.map(({ current }) => current.localName)).toEqual(['b', 'u', 'span'])
  })
})

describe('boundaries', () => {
  const ruby = (
    <ruby>
      東<rp>(</rp>
      <rt>とう</rt>
      <rp>)</rp>京<rt>きょう</rt>
    </ruby>
  )

  test.each([
    [
      <>
        <p>car</p>
        <p>pet</p>
      </>,
      'carpet',
      '<p>car</p><p>pet</p>',
      0,
    ],
    [
      <>
        car<div>pet</div>
      </>,
      'carpet',
      'car<div>pet</div>',
      0,
    ],
    [
      <>
        <p>New </p>
        <p>York</p>
      </>,
      'new york',
      '<p>New </p><p>York</p>',
      0,
    ],
    [
      <>
        <li>cat</li>
        <li>dog</li>
      </>,
      { search: 'cat', wholeWord: true },
      '<li>[cat]</li><li>dog</li>',
      1,
    ],
    [
      <>
        New
        <br />
        York
      </>,
      'new york',
      '[New]<br/>[York]',
      1,
    ],
    [
      <>
        data
        <wbr />
        base
      </>,
      'database',
      '[data]<wbr/>[base]',
      1,
    ],
    [
      <>
        data
        <wbr />
        base
      </>,
      { search: 'base', wholeWord: true },
      'data<wbr/>base',
      0,
    ],
    [ruby, '東京', '<ruby>[東]<rp>(</rp><rt>とう</rt><rp>)</rp>[京]<rt>きょう</rt></ruby>', 1],
    [ruby, 'とう', '<ruby>東<rp>(</rp><rt>[とう]</rt><rp>)</rp>京<rt>きょう</rt></ruby>', 1],
    [ruby, ['東京', 'と'], '<ruby>[東]<rp>(</rp><rt>[と]う</rt><rp>)</rp>[京]<rt>きょう</rt></ruby>', 1],
    [ruby, '東と', '<ruby>東<rp>(</rp><rt>とう</rt><rp>)</rp>京<rt>きょう</rt></ruby>', 0],
    [
      <>
        <p>car</p>
        <p>pet</p>
      </>,
      /rp/,
      '<p>ca[r]</p><p>[p]et</p>',
      1,
    ],
  ])('%#: %j', (children, highlight, expected, count) => {
    expect(marks(children, highlight)).toBe(expected)
    expect(findMatches(children, highlight)).toHaveLength(count)
  })

  test('hidden text is counted', () => {
    expect(findMatches(<span hidden>cat</span>, 'cat')).toHaveLength(1)
  })

  test('a search in ranges has them too', () => {
    const runs = computeRuns({ text: ruby, ranges: [{ at: { search: '東京' }, style: red }] })
    expect(runs.filter(({ style }) => style.color).map(({ text }) => text)).toEqual(['東', '京'])
  })

  test('a link ends with its paragraph', () => {
    const text = linkify(
      <>
        <p>https://example.com</p>
        <p>Home</p>
      </>,
    )
    expect(links(text)).toEqual(['https://example.com'])
    expect(text.text).toBe('https://example.comHome')
  })
})

test('both text and children draw a warning', () => {
  expect(html({ text: 'a', children: 'b' })).toBe('a')
  expect(takeMessages('warn')).toEqual([expect.stringContaining('`text` and children')])
})

test('an attributed text is its text as a string', () => {
  expect(String(attributed('a', red).concat('b'))).toBe('ab')
})

test('a title with no link is a tooltip', () => {
  expect(html({ text: attributed('ab').style({ title: 'T' }, 'b') })).toBe(
    '<span>a</span><span title="T">b</span>',
  )
})

test('an image is loaded lazily, and never preloaded', () => {
  const markup = renderToString(<StyledText text={markdown('![a](https://example.com/a.png)')} />)
  expect(markup).toContain('loading="lazy"')
  expect(markup).not.toContain('<link')
})
