import { render } from '@testing-library/react'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { written, writtenText } from '../../../support/written'

const read = (source, options) => written(markdownBlocks(source, { gfm: true, html: true, ...options }))

describe('urlTransform', () => {
  const source =
    '[a](/1) ![b](/2) [c][r] <https://x.com/4> x.com/5 @e <a href="/6">f</a> <img src="/7" alt="g">\n\n[r]: /3'
  const autolink = { mention: (name) => `/${name}` }

  test('gives the address of every link and image', () => {
    expect(read(source, { autolink, urlTransform: (url, kind) => `/${kind}${url.at(-1)}` })).toBe(
      'p(a(a → /link1) img(b /image2) a(c → /link3) a(https://x.com/4 → /link4) a(x.com/5 → /link5) a(@e → /linke) a(f → /link6) img(g /image7))',
    )
  })

  test.each([null, undefined, ''])('leaves the text or the description for %j', (refusal) => {
    expect(read(source, { autolink, urlTransform: () => refusal })).toBe(
      'p(a b c https://x.com/4 x.com/5 @e f g)',
    )
  })

  test('does not let the text of a refused link become a link', () => {
    const urlTransform = (url) => (url.includes('good') ? url : null)
    expect(writtenText(markdown('[good.com](https://bad.com)', { urlTransform }))).toBe('good.com')
  })

  test('is not asked about images that are off', () => {
    const urlTransform = vi.fn((url) => url)
    expect(read('![a](/b)', { images: false, urlTransform })).toBe('p(a)')
    expect(urlTransform).not.toHaveBeenCalled()
  })

  test('cannot get past the check of schemes', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { container } = render(
      <Markdown urlTransform={() => 'javascript:alert(1)'}>{'[a](/b) ![c](/d)'}</Markdown>,
    )
    expect(container.innerHTML).not.toContain('javascript')
  })

  test('is followed when it changes', () => {
    const page = (host) => <Markdown urlTransform={(url) => host + url}>{'[a](/b)\n\nc'}</Markdown>
    const { container, rerender } = render(page('https://one.example'))
    rerender(page('https://two.example'))
    expect(container.querySelector('a').href).toBe('https://two.example/b')
  })

  test.each(['/proxy', () => true, async (url) => url])('of the wrong type throws: %s', (urlTransform) => {
    expect(() => markdown('[a](/b)', { urlTransform })).toThrow(/`urlTransform` takes a function/)
  })
})

describe('an anchor', () => {
  const show = (source, headingIds = 'doc-') =>
    render(
      <Markdown html headingIds={headingIds}>
        {`[go](#Top)\n\n${source}`}
      </Markdown>,
    ).container
  const ids = (container) => Array.from(container.querySelectorAll('[id]'), ({ id }) => id)

  test.each([
    '<a name="Top"></a>',
    '<a name="Top">\n\na',
    '<a id="Top"/>a',
    'a <a name="Top"></a>',
    'a <span id="Top">b</span>',
    '<img id="Top" src="/a.png">',
    '<div id="Top">\n\na\n\n</div>',
    '<ul><li id="Top">a</ul>',
    '<table><tr><td id="Top">a</table>',
    '<table><tr id="Top"><td>a</table>',
    '| a |\n|-|\n| <a name="Top"></a>b |',
  ])('%j is a target under the prefix', (source) => {
    const container = show(source)
    expect([ids(container), container.querySelector('a').getAttribute('href')]).toEqual([
      ['doc-Top'],
      '#doc-Top',
    ])
    expect(container.textContent).not.toContain('<')
    expect(ids(show(source, false))).toEqual([])
  })

  test('leaves a heading its slug', () => {
    expect(ids(show('<a name="top"></a>\n# Top\n## <a name="old"></a>New'))).toEqual([
      'doc-top',
      'doc-new',
      'doc-old',
    ])
  })

  test('does not cut a link that is found', () => {
    expect(read('<a name="a"></a>example.com', { headingIds: true })).toBe(
      'p(a(example.com → https://example.com))',
    )
  })
})

test.each([
  ['```ts title="a b.ts"  {1}\n', { language: 'ts', meta: 'title="a b.ts"  {1}' }],
  ['~~~ ts:a.ts \n', { language: 'ts:a.ts' }],
  ['```ts title="a', { language: 'ts' }],
])('the first line of the fence %j', (source, expected) => {
  expect(markdownBlocks(source, { streaming: true })).toEqual([
    { type: 'code', text: '', complete: false, ...expected },
  ])
})
