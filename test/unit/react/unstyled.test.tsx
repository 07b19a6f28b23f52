import { render } from '@testing-library/react'
import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, RichText } from 'styled-text'
import { Markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { hasData, readData } from '../../support/data'
import { red } from '../../support/helpers'

const paragraph = (text, rest) => ({ type: 'paragraph', text, ...rest })
const rootOf = (element) =>
  Object.assign(document.createElement('div'), { innerHTML: renderToStaticMarkup(element) }).firstChild
const unstyled = (source, props) =>
  rootOf(
    <Markdown unstyled {...props}>
      {source}
    </Markdown>,
  )
const all = (root, selector, read = (element) => element.textContent) =>
  Array.from(root.querySelectorAll(selector), read)
const styled = (root) => all(root.parentNode, '[style]', (element) => element.outerHTML)

describe('unstyled', () => {
  test('makes a line break a <br>, also in a link and a match', () => {
    const root = unstyled('a  \n[b\\\nc](/x)\nd', { highlight: 'b c', breaks: false })
    expect(all(root, 'br', (br) => br.parentElement.closest('p, mark').localName)).toEqual(['p', 'mark'])
    expect(root.textContent).toBe('abc d')
    expect(styled(root)).toEqual([])
  })

  test('makes alignment an attribute', () => {
    const blocks = [
      paragraph('a', { align: 'center' }),
      { type: 'heading', level: 2, text: 'b', align: 'right' },
      ...markdownBlocks('| c | d |\n|:-|-|\n| e | f |', { gfm: true }),
      paragraph('g', { align: 'red;x:y' }),
    ]
    const root = rootOf(<RichText unstyled blocks={blocks} />)
    expect(all(root, '[align]', (element) => element.textContent + element.getAttribute('align'))).toEqual([
      'acenter',
      'bright',
      'cleft',
      'eleft',
    ])
    expect(all(rootOf(<RichText blocks={blocks} />), '[align]')).toEqual([])
  })

  test('gives a class to the parts that have no element of their own', () => {
    const source = '- [x] a[^1]\n- b\n\n| c |\n|-|\n\n[^1]: d'
    const blocks = [{ type: 'quote', alert: 'tip', blocks: [] }, ...markdownBlocks(source, { gfm: true })]
    const root = rootOf(<RichText unstyled blocks={blocks} />)
    expect(all(root, '[class]', ({ localName, className }) => `${localName} ${className}`)).toEqual([
      'div st-alert st-alert-tip',
      'p st-alert-title',
      'li st-task',
      'div st-table',
      'section st-footnotes',
      'a st-footnote-back',
    ])
  })

  test.each(['a cat, a cat', 'a cat, *a c*`at`'])(
    'says only that each mark of a match is current: %s',
    (source) => {
      const root = unstyled(source, { highlight: 'cat', activeIndex: 1 })
      expect(all(root, 'mark[aria-current][data-match="1"]').join('')).toBe('cat')
      expect(styled(root)).toEqual([])
    },
  )

  test('keeps the styles of the user', () => {
    const root = unstyled('a cat', {
      style: { margin: 0 },
      ranges: [{ at: /^a/, style: red }],
      highlight: 'cat',
      activeIndex: 0,
      activeStyle: { color: 'blue' },
    })
    expect(all(root.parentNode, '[style]', (element) => element.getAttribute('style'))).toEqual([
      'margin:0',
      'color:red',
      'color:blue',
    ])
  })

  test('can be turned on and off', () => {
    const view = (isUnstyled) => (
      <Markdown unstyled={isUnstyled} highlight="a" activeIndex={0}>
        {'a\n\n> b  \nc'}
      </Markdown>
    )
    const { container, rerender } = render(view(false))
    const counts = () => ['[style]:not([style=""])', 'br'].map((selector) => all(container, selector).length)
    expect(counts()).toEqual([4, 0])
    rerender(view(true))
    expect(counts()).toEqual([0, 1])
    rerender(view(false))
    expect(counts()).toEqual([4, 0])
  })

  const everything = { math: true, html: true, alerts: true, headingIds: true }

  test('leaves no style attribute, whatever the Markdown and the search', () => {
    const marks = fc.constantFrom(
      ...'a|cat| |*|**|~~|`|[|](/a "t")|![a](/a)|![a](x:y)|[^1]|[^2]|$x$|$$y$$|a.com|שלום'.split('|'),
      ...[
        '\n',
        '  \n',
        '\n\n',
        '\n> ',
        '\n> [!TIP]\n> ',
        '\n- [x] ',
        '\n1. ',
        '\n# ',
        '\n```\n',
        '\n\n[^1]: ',
      ],
      ...['\n\n|a|b|\n|:-:|-:|\n|', '|', '<br>', '<img src="/a" width="1" height="1">', '\n\n<center>'],
      ...['\n\n<details>\n\n', '\n\n<pre>', '<ul><li>a</li></ul>'],
    )
    const tags = 'b i u ins s code kbd samp tt sub sup small span'.split(' ')
    const { source } = fc.letrec((tie) => ({
      source: fc
        .array(fc.oneof({ maxDepth: 3 }, marks, marks, tie('tagged')), { maxLength: 8, size: 'max' })
        .map((parts) => parts.join('')),
      tagged: fc
        .tuple(fc.constantFrom(...tags), tie('source'))
        .map(([tag, inner]) => `<${tag}>${String(inner)}</${tag}>`),
    }))
    const props = fc.record({
      highlight: fc.constantFrom('a', 'at c', /[^]{3}/),
      activeIndex: fc.nat(2),
      streaming: fc.boolean(),
      breaks: fc.boolean(),
    })
    fc.assert(
      fc.property(source, props, (text, given) => {
        expect(styled(unstyled(text, { ...everything, ...given }))).toEqual([])
      }),
      { seed: 1851, numRuns: 400 },
    )
  })

  test.skipIf(!hasData)('leaves no style attribute in the real answers', () => {
    for (const line of readData('answers/answers.jsonl').trim().split('\n')) {
      const html = renderToStaticMarkup(
        <Markdown unstyled {...everything} highlight={/\p{Lu}.{9}/u} activeIndex={1}>
          {JSON.parse(line).text}
        </Markdown>,
      )
      expect(html).not.toContain(' style="')
    }
  })

  test('of the wrong type is a TypeError', () => {
    expect(() => unstyled('a', { unstyled: 'false' })).toThrow(/`unstyled` takes a boolean/)
  })
})

describe('the looks as they come', () => {
  test('set a colour wherever they set a background', () => {
    const root = rootOf(
      <Markdown highlight="cat" activeIndex={1}>
        {'a c`at` cat\n\n```\ncat\n```\n\n| cat |\n|-|'}
      </Markdown>,
    )
    const painted = all(root, '[style*=background]', (element) => element)
    expect(painted.map(({ localName }) => localName)).toEqual(['code', 'mark', 'pre', 'code', 'th'])
    expect(painted.filter(({ style }) => !style.color)).toEqual([])
  })

  test("keep the page's colours for other elements off the text of a mark", () => {
    const root = rootOf(<Markdown highlight="cat dog">{'*c*at **d**og'}</Markdown>)
    expect(all(root, 'mark :is(em, strong)', ({ style }) => style.color)).toEqual(['inherit', 'inherit'])
  })

  test('put a mark inside the class of a token', () => {
    const text = attributed('let a').style({ className: 'keyword' }, 'let')
    const root = rootOf(<RichText blocks={[{ type: 'code', text }]} highlight="t a" />)
    expect([all(root, '.keyword mark'), all(root, 'mark .keyword')]).toEqual([['t'], []])
  })
})
