import { fireEvent, render } from '@testing-library/react'
import { attributed, findMatches, RichText, StyledText } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { links, where } from '../../support/helpers'
import { bracketed, marksIn, RETRIES, toDom } from '../../support/passages'

const add = (at, content = '†') => ({ at, after: () => content })
const ACROSS = { quote: 'return at once. Never retry' }

describe('after', () => {
  test('keeps the match, and its matches may overlap', () => {
    const replacements = [add('one two', '¹'), add('two three', '²'), add('two', '³')]
    expect(attributed('one two three').replace(replacements).text).toBe('one two¹³ three²')
  })

  test('gets what `build` gets', () => {
    const after = vi.fn()
    attributed('see #42').replace([{ at: /#(\d+)/, after }])
    expect(after.mock.calls).toEqual([['#42', { start: 4, end: 7, groups: ['42'] }]])
  })

  test('follows a replacement that its match ends in', () => {
    expect(attributed('a :cat: b').replace([add('a :c'), { at: ':cat:', build: () => '🐈' }]).text).toBe(
      'a 🐈† b',
    )
  })

  test('lies in the styles that go on past it', () => {
    expect(where('bold', markdown('**a b** c').replace([add('a'), add('b')]))).toBe('[a† b]† c')
  })

  test.each(['jitter', 'ji', 'with jit'])(
    'is outside the link in which %j ends, and leaves it whole',
    (at) => {
      const text = markdown('with [**jit**ter](/j)[next](/n)').replace([add(at)])
      expect(text.text).toBe('with jitter†next')
      expect(links(text)).toEqual(['jitter → /j', 'next → /n'])
    },
  )

  test('stays in a block of JSX, and out of its links and buttons', () => {
    const root = toDom(
      <StyledText as="div" replacements={[add(/o|w/, <sup>†</sup>)]}>
        <ul>
          <li>
            <a href="/">one</a>
          </li>
          <li>
            <button>two</button>
          </li>
        </ul>
      </StyledText>,
    )
    expect(Array.from(root.querySelectorAll('sup'), (sup) => sup.parentElement.localName)).toEqual([
      'li',
      'li',
      'li',
    ])
  })

  test('is passed over by a search and a quote', () => {
    const props = { text: 'the cat sat down', replacements: [add('cat', '[note]')] }
    for (const highlight of ['cat sat', { quote: 'cat sat' }])
      expect(bracketed(toDom(<StyledText {...props} highlight={highlight} />))).toBe(
        'the ⟦cat⟧[note]⟦ sat⟧ down',
      )
    expect(findMatches(props.text, 'note', props)).toEqual([])
    expect(findMatches(props.text, { quote: 'the cat' }, props)).toEqual([{ start: 0, end: 7 }])
  })

  test('with `build` too is a TypeError, even if nothing matches', () => {
    const both = { ...add({ quote: 'absent' }), build: () => '' }
    expect(() => attributed('a').replace([both])).toThrow(/`build` or `after`, not both/)
    expect(() => toDom(<Markdown replacements={[both]}>a</Markdown>)).toThrow(TypeError)
  })
})

describe('passages in `ranges` and `replacements`', () => {
  const show = (props, selector) => bracketed(toDom(<Markdown {...props}>{RETRIES}</Markdown>), selector)

  test('`after` comes once, at the end', () => {
    expect(show({ replacements: [add(ACROSS)] })).toContain('at once.|Never retry† a POST')
  })

  test('`build` is called for each text', () => {
    const build = vi.fn((text) => text.toUpperCase())
    expect(show({ replacements: [{ at: ACROSS, build }], highlight: { quote: 'a post' } })).toContain(
      'RETURN AT ONCE.|NEVER RETRY ⟦a POST⟧',
    )
    expect(build).toHaveBeenCalledTimes(2)
  })

  test('a quote in `highlight` passes over what was added', () => {
    expect(show({ replacements: [add('once.', '[source one]')], highlight: ACROSS })).toContain(
      '⟦return at once.⟧[source one]|⟦Never retry⟧',
    )
  })

  test('one entry may hold passages and other selectors', () => {
    const ranges = [{ at: [ACROSS, /Log/, { quote: 'jitter' }], style: { className: 'on' } }]
    expect(marksIn(toDom(<Markdown ranges={ranges}>{RETRIES}</Markdown>), '.on')).toEqual([
      'jitter',
      'return at once.',
      'Never retry',
      'Log',
    ])
  })

  test('an entry may be a function of block and path, and the later lies over the earlier', () => {
    const items = (_, path) => path.length > 1 && [{ at: { start: 0 }, style: { className: 'on' } }]
    const off = { at: ACROSS, style: { className: null } }
    expect(show({ ranges: [items, false, off] }, '.on')).toContain(
      '|Never retry⟦ a POST.⟧|⟦Log every retry.⟧',
    )
    expect(show({ ranges: [off, items] }, '.on')).toContain('|⟦Never retry a POST.⟧|')
    const shout = ({ type }) => type === 'heading' && { Retries: () => 'RETRIES' }
    expect(show({ replacements: [shout, add(ACROSS)] })).toMatch(/^RETRIES\|.*retry†/)
  })

  test('a passage that a function returns is looked for in the whole document, and follows its changes', () => {
    const ranges = () => [
      { at: { quote: 'tide', suffix: ' turns' }, style: { className: 'on' } },
      { at: { quote: 'ebb and flow' }, style: { className: 'on' } },
    ]
    const blocks = markdownBlocks('tide turns, ebb\n\nand flow')
    const { container, rerender } = render(<RichText blocks={blocks.slice(0, 1)} ranges={ranges} />)
    expect(marksIn(container.firstChild, '.on')).toEqual(['tide'])
    rerender(<RichText blocks={blocks} ranges={ranges} />)
    expect(marksIn(container.firstChild, '.on')).toEqual(['tide', 'ebb', 'and flow'])
  })
})

describe('as a document changes', () => {
  test('a block that is as it was gains and loses its part of a passage', () => {
    const highlight = { quote: 'two three' }
    const blocks = markdownBlocks('one two\n\nthree')
    const { container, rerender } = render(<RichText blocks={blocks.slice(0, 1)} highlight={highlight} />)
    rerender(<RichText blocks={blocks} highlight={highlight} />)
    expect(bracketed(container.firstChild)).toBe('one ⟦two⟧|⟦three⟧')
    rerender(<RichText blocks={blocks.slice(0, 1)} highlight={highlight} />)
    expect(bracketed(container.firstChild)).toBe('one two')
  })

  test('streaming renders no settled block again, though the passages are written inline', () => {
    const renders = []
    const components = { p: (props) => (renders.push('p'), (<p {...props} />)) }
    const Cite = ({ n }) => (renders.push('cite'), (<sup>{n}</sup>))
    const answer = (more) => (
      <Markdown
        streaming
        components={components}
        highlight={{ quote: 'with jitter, so that the clients' }}
        ranges={[{ at: ACROSS, style: { underline: true } }]}
        replacements={[{ at: { quote: 'exponential backoff' }, after: () => <Cite n={1} /> }]}
      >
        {`${RETRIES}\n\n# More${more}`}
      </Markdown>
    )
    const { container, rerender } = render(answer(''))
    expect(renders).toEqual(['p', 'cite'])
    for (let length = 1; length < 20; length++) rerender(answer(' word'.repeat(length)))
    expect(renders).toEqual(['p', 'cite'])
    expect(container.querySelector('h1').textContent).toHaveLength(4 + 19 * 5)
  })

  test('what an inline builder makes gets its new props', () => {
    const clicks = []
    const answer = (n) => (
      <Markdown replacements={[add(ACROSS, <button onClick={() => clicks.push(n)}>cite</button>)]}>
        {RETRIES}
      </Markdown>
    )
    const { getByRole, rerender } = render(answer(1))
    const button = getByRole('button')
    rerender(answer(2))
    fireEvent.click(button)
    expect(clicks).toEqual([2])
  })
})
