import { render, screen } from '@testing-library/react'
import { Markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'

const texts = (root, selector) => Array.from(root.querySelectorAll(selector), (node) => node.textContent)

describe('components.Table', () => {
  const SOURCE = '| Name | *Sum* |\n|-|-|\n| ![Ana](a.png) | $x^2$ |\n| **Bo** | |'
  const spy = () => vi.fn(({ children }) => <figure>{children}</figure>)

  test('gets the cells as plain text, and the usual table with its matches', () => {
    const Table = spy()
    const view = (components) => (
      <Markdown math highlight="bo" components={components}>
        {SOURCE}
      </Markdown>
    )
    const { container } = render(view({ Table }))
    expect(Table.mock.lastCall[0]).toEqual({
      head: ['Name', 'Sum'],
      rows: [
        ['Ana', 'x^2'],
        ['Bo', ''],
      ],
      children: expect.anything(),
    })
    const usual = render(view()).container.firstChild.innerHTML
    const withoutPaths = (html) => html.replaceAll(/data-st-path=".*?"/g, '')
    expect(withoutPaths(container.querySelector('figure').innerHTML)).toBe(withoutPaths(usual))
  })

  test('runs again only when its table changes', () => {
    const Table = spy()
    const view = (source) => (
      <Markdown streaming components={{ Table }}>
        {source}
      </Markdown>
    )
    const { container, rerender } = render(view('| a |\n|-|\n| 1 |\n'))
    const figure = container.querySelector('figure')
    rerender(view('| a |\n|-|\n| 1 |\n| 2 |\n\nMore'))
    rerender(view('| a |\n|-|\n| 1 |\n| 2 |\n\nMore words'))
    expect(Table.mock.calls.map(([{ rows }]) => rows.join())).toEqual(['1', '1,2'])
    expect(container.querySelector('figure')).toBe(figure)
  })
})

test('components.InlineCode takes the code in a line, and `code` that in a fence', () => {
  const view = (components) => <Markdown components={components}>{'Run `a`.\n\n```\nb\n```'}</Markdown>
  const { container, rerender } = render(view({ InlineCode: 'samp' }))
  expect([texts(container, 'samp'), texts(container, 'code')]).toEqual([['a'], ['b']])
  rerender(view({ InlineCode: 'samp', code: 'var' }))
  expect([texts(container, 'samp'), texts(container, 'var')]).toEqual([['a'], ['b']])
})

describe('components.Alert', () => {
  const Alert = ({ kind, title, children }) => (
    <aside className={kind}>
      <b>{title}</b>
      {children}
    </aside>
  )

  test('gets its kind, title and blocks, and leaves quotes alone', () => {
    const { container } = render(
      <Markdown alerts components={{ Alert }} labels={{ tip: 'Tipp' }} highlight="tip">
        {'> [!TIP]\n> A tip\n\n> Said'}
      </Markdown>,
    )
    expect(texts(container, 'aside.tip > *')).toEqual(['Tipp', 'A tip'])
    expect([texts(container, 'mark'), texts(container, 'blockquote')]).toEqual([['tip'], ['Said']])
  })

  test('has blocks that run right to left, even if it ignores `dir`', () => {
    const { container } = render(
      <Markdown alerts components={{ Alert }}>
        {'> [!NOTE]\n> שלום לכולם\n>\n> - אחת'}
      </Markdown>,
    )
    expect(texts(container, 'aside > [dir=rtl]')).toEqual(['שלום לכולם', 'אחת'])
  })
})

test("components.input takes a task's checkbox, without our look", () => {
  const input = (props) => <input {...props} disabled={false} readOnly />
  render(<Markdown components={{ input }}>{'- [x] Done\n- [ ] Open'}</Markdown>)
  const boxes = ['Done', 'Open'].map((name) => screen.getByRole('checkbox', { name }))
  expect(boxes.map((box) => [box.checked, box.disabled, box.getAttribute('style')])).toEqual([
    [true, false, null],
    [false, false, null],
  ])
})
