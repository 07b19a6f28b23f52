import { fireEvent, render, screen } from '@testing-library/react'
import { memo, useState } from 'react'
import { markup, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { html, takeMessages } from '../../support/helpers'

const Link = ({ to, children }) => <a href={to}>{children}</a>
const tags = {
  a: <Link to="/terms" />,
  i: <i />,
  br: <br />,
  0: <hr />,
  1: { strong: true },
  link: <Link to="/home">Home</Link>,
  f: (children, { text }) => <q title={text}>{children}</q>,
}
const shown = (text) => html({ text }).replaceAll(/<\/?span[^>]*>/g, '')

test.each([
  [
    'Read <a>the terms</a>.<br/>Then <1>sign</1>.',
    'Read <a href="/terms">the terms</a>.<br/>Then <strong>sign</strong>.',
  ],
  ['<i>a</i><i>b <i>c</i></i>', '<i>a</i><i>b <i>c</i></i>'],
  ['<f>a <1>b</1></f>', '<q title="a b">a <strong>b</strong></q>'],
  ['a<br>b<br />c<br></br>d', 'a<br/>b<br/>c<br/>d'],
  ['a</br>b', 'a<br/>b'],
  ['a<br>b</br>c<0>d</0>', 'a<br/>bc<hr/>d'],
  ['<i>a<br>b</i>', '<i>a<br/>b</i>'],
  [
    '<link/> <link></link> <link>Back</link>',
    '<a href="/home">Home</a> <a href="/home">Home</a> <a href="/home">Back</a>',
  ],
  ['a<f/>', 'a<q title=""></q>'],
  ['<1/> \\<br/> <a>open', '&lt;1/&gt; &lt;br/&gt; &lt;a&gt;open'],
])('%j', (source, expected) => {
  expect(shown(markup(source, { tags }))).toBe(expected)
})

test('the text in a tag is searched, and a value stays text', () => {
  const text = markup('<i>{name}</i> wrote', { tags, values: { name: '<br>' } })
  expect(html({ text, highlight: '> w' })).toMatch(
    /^<i><span>&lt;br<\/span><mark[^>]*>&gt;<\/mark><\/i><mark/,
  )
})

test('no link is found inside an <a>', () => {
  const text = linkify(markup('<a>example.com</a>', { tags: { a: <a href="/own" /> } }))
  expect([shown(text), text.runs[0].style]).toEqual(['<a href="/own">example.com</a>', {}])
})

test('an element keeps its state in a translation that puts it elsewhere', () => {
  function Counter({ children }) {
    const [count, setCount] = useState(0)
    return (
      <button onClick={() => setCount(count + 1)}>
        {children}
        {count}
      </button>
    )
  }
  const view = (source) => <StyledText text={markup(source, { tags: { x: <Counter />, y: <Counter /> } })} />
  const { container, rerender } = render(view('<x>one</x> <y>two</y>'))
  fireEvent.click(screen.getByText('two'))
  rerender(view('<y>zwei</y> <x>eins</x>'))
  expect(container.textContent).toBe('zwei1 eins0')
})

test('JSON keeps the text of a tag, and warns that the element is left out', () => {
  expect(markup('<i>a</i>', { tags }).toJSON()).toEqual({ version: 1, text: 'a', ranges: [] })
  expect(takeMessages('warn')).toHaveLength(1)
})

test('a component in place of its element is a TypeError', () => {
  expect(() => markup('<a>b</a>', { tags: { a: memo(Link) } })).toThrow('`tags.a` takes an element')
})

test('Markdown passes over the styles in `tags`, so one object of options serves both', () => {
  const options = { tags: { b: { bold: true } } }
  expect([markup('<b>a</b>', options).text, markdown('<b>a</b>', options).text]).toEqual(['a', '<b>a</b>'])
  expect(takeMessages('warn')).toEqual([expect.stringContaining('`tags.b` is ignored')])
})
