import { fireEvent, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { forwardRef, StrictMode, useDeferredValue } from 'react'
import { attributed, RichText, StyledText, useStyledRuns } from 'styled-text'
import { Markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { mount, Stall } from '../../support/abandon'

describe('a render that React throws away', () => {
  test('leaves what was typed in a CodeBlock, and the focus', async () => {
    const seen = new Set()
    const CodeBlock = ({ code }) => (seen.add(code), (<input />))
    const page = mount(
      (source) => <Markdown components={{ CodeBlock }}>{source}</Markdown>,
      'intro\n\n```\nkept\n```',
    )
    const input = screen.getByRole('textbox')
    input.focus()
    fireEvent.change(input, { target: { value: 'typed' } })

    await page.abandon('```\nother\n```')
    await page.refresh()
    expect([...seen]).toEqual(['kept', 'other'])
    expect(screen.getByRole('textbox')).toBe(input)
    expect([input.value, document.activeElement]).toEqual(['typed', input])
  })

  test('of a deferred value leaves the paragraph that it would have dropped', async () => {
    const seen = []
    function Answer({ source }) {
      const deferred = useDeferredValue(source)
      seen.push(deferred)
      return (
        <>
          <Markdown>{deferred}</Markdown>
          <Stall when={deferred === 'intro'} />
        </>
      )
    }
    const page = mount((source) => <Answer source={source} />, 'intro\n\nsecond')
    const second = screen.getByText('second')
    await page.commit('intro')
    await page.commit('intro\n\nsecond')
    expect(seen).toContain('intro')
    expect(screen.getByText('second')).toBe(second)
  })

  const link = attributed('a', { link: '#a' })
  describe.each([
    ['Markdown', (onLinkClick) => <Markdown onLinkClick={onLinkClick}>[a](#a)</Markdown>],
    [
      'RichText',
      (onLinkClick) => <RichText blocks={[{ type: 'paragraph', text: link }]} onLinkClick={onLinkClick} />,
    ],
    ['StyledText', (onLinkClick) => <StyledText text={link} onLinkClick={onLinkClick} />],
  ])('of %s', (_, view) => {
    test.each(['another onLinkClick', 'none'])('with %s leaves the committed one', async (kind) => {
      const clicks = []
      const page = mount(view, () => clicks.push('committed'))
      await page.abandon(kind === 'none' ? undefined : () => clicks.push('abandoned'))
      fireEvent.click(screen.getByRole('link'))
      await page.commit(() => clicks.push('next'))
      fireEvent.click(screen.getByRole('link'))
      expect(clicks).toEqual(['committed', 'next'])
    })
  })

  test('opens no details', async () => {
    const blocks = [{ type: 'details', summary: 'More', blocks: [{ type: 'paragraph', text: 'cat' }] }]
    const page = mount((index) => <RichText blocks={blocks} highlight="cat" activeIndex={index} />, null)
    await page.abandon(0)
    await page.commit(1)
    expect(page.container.querySelector('details').open).toBe(false)
  })

  test('leaves useStyledRuns its array', async () => {
    const seen = []
    const Probe = ({ text }) => void seen.push(useStyledRuns({ text, highlight: 'a' }))
    const page = mount((text) => <Probe text={text} />, 'a b')
    await page.abandon('c')
    await page.commit('a b')
    expect(seen.some(([{ text }]) => text === 'c')).toBe(true)
    expect(seen.at(-1)).toBe(seen[0])
  })

  test('makes no settled block render again', async () => {
    const p = vi.fn((props) => <p {...props} />)
    const page = mount((source) => <Markdown components={{ p }}>{source}</Markdown>, '*a*\n\nb')
    await page.abandon('# c')
    p.mockClear()
    await page.commit('*a*\n\nb\n\n# d')
    expect(p).not.toHaveBeenCalled()
  })
})

test('props of the root that are not ours are compared as React does', () => {
  const Box = forwardRef(({ innerRef, children }, ref) => (
    <p ref={ref}>
      <span ref={innerRef}>{children}</span>
    </p>
  ))
  const given = []
  const Spy = ({ innerRef, children }) => (given.push(innerRef), children)
  const [a, b] = [{ current: null }, { current: null }]
  render(<StyledText as={Spy} innerRef={a} text="x" />).rerender(
    <StyledText as={Spy} innerRef={b} text="x" />,
  )
  expect(given.at(-1)).toBe(b)

  const { rerender, container } = render(<StyledText as={Box} innerRef={a} text="x" />)
  rerender(<StyledText as={Box} innerRef={b} text="x" />)
  expect([a.current, b.current]).toEqual([null, container.firstChild.firstChild])
})

describe('any mix of committed and abandoned renders leaves the nodes that the committed ones alone would', () => {
  /** Gives each DOM node a number when it is first seen, and lists the numbers of those in `root`. */
  function numbering(root) {
    const numbers = new Map()
    const visit = (node) => {
      if (!numbers.has(node)) numbers.set(node, numbers.size)
      return [
        `${node.nodeValue ?? node.nodeName} ${numbers.get(node)}`,
        ...[...node.childNodes].flatMap(visit),
      ]
    }
    return () => visit(root)
  }
  // Each root has ids of its own.
  const markupOf = ({ container }) => container.innerHTML.replace(/[:_«]r[\w]+?[:_»](?=note|reference)/g, '')

  const search = fc.record({
    highlight: fc.constantFrom(undefined, 'cat', 'a', /t\b/),
    activeIndex: fc.option(fc.nat(3)),
  })
  const word = fc.constantFrom('a', 'cat', 'dog', 'שלום', attributed('a cat', { link: '/a' }))
  const { block } = fc.letrec((tie) => {
    const blocks = fc.array(tie('block'), { maxLength: 3 })
    const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields })
    return {
      block: fc.oneof(
        { maxDepth: 2 },
        of('paragraph', { text: word }),
        of('code', { text: word }),
        of('table', { head: fc.constant(['a']), rows: fc.array(fc.tuple(word), { maxLength: 2 }) }),
        of('quote', { blocks, alert: fc.constantFrom(undefined, 'tip') }),
        of('details', { summary: word, blocks }),
        of('list', { items: fc.array(blocks, { maxLength: 2 }) }),
      ),
    }
  })
  const line = fc.constantFrom(
    ...'a cat|**a** dog|# cat|- a\n- cat|- a\n\n  dog|> cat|```\ncat\n```|[a](/a) `cat'.split('|'),
    '| a |\n|-|\n| cat |',
    'cat[^1]',
    '[^1]: a note',
    '[dog]',
    '[dog]: /dog',
  )
  const child = fc.constantFrom(
    'a cat ',
    'dog',
    <b key="b">cat</b>,
    <input key="i" />,
    attributed('a', { em: true }),
  )
  const Cat = () => <i>meow</i>
  const replacements = { dog: () => <Cat /> }

  test.each([
    [
      'Markdown',
      fc.record({
        children: fc.array(line, { maxLength: 5 }).map((lines) => lines.join('\n\n')),
        streaming: fc.boolean(),
      }),
      Markdown,
    ],
    ['RichText', fc.record({ blocks: fc.array(block, { maxLength: 4 }) }), RichText],
    ['StyledText', fc.record({ text: fc.uniqueArray(child, { maxLength: 4 }) }), StyledText],
  ])('%s', async (_, content, Component) => {
    const props = fc.tuple(content, search).map((parts) => Object.assign({ replacements }, ...parts))
    const steps = fc.array(fc.tuple(fc.constantFrom('commit', 'abandon', 'return'), props), { maxLength: 8 })
    const view = (given) => <Component {...given} />
    await fc.assert(
      fc.asyncProperty(props, steps, fc.boolean(), async (first, later, isStrict) => {
        const pages = [mount(view, first, isStrict ? StrictMode : undefined), mount(view, first)]
        const [mixed, calm] = pages
        const [mixedNodes, calmNodes] = pages.map(({ container }) => numbering(container))
        let committed = first
        expect(mixedNodes()).toEqual(calmNodes())
        for (const [kind, next] of later) {
          if (kind === 'commit') committed = next
          else await mixed.abandon(next)
          if (kind !== 'abandon') for (const page of pages) await page.commit(committed)
          expect(mixedNodes()).toEqual(calmNodes())
          expect(markupOf(mixed)).toBe(markupOf(calm))
        }
        for (const page of pages) page.unmount()
      }),
      { seed: 1851, numRuns: 60 },
    )
  })
})
