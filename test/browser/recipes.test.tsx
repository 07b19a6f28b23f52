// The files in ./recipes are the code of docs/recipes.md, written when the tests start.
import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { useState } from 'react'
import { describe, expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss, frames, holderOf, styleOf, textNodes } from '../support/browser'
import { Searchable } from './recipes/a-find-bar'
import { respond } from './recipes/a-strict-csp'
import { Answer } from './recipes/an-assistants-answer'
import { CitedAnswer } from './recipes/citations-by-offset'
import { Commented } from './recipes/comments'
import { Fragment } from './recipes/elasticsearch-and-algolia'
import { Page } from './recipes/html-from-a-cms'
import { Result } from './recipes/search-results'
import { Article } from './recipes/tailwind-and-dark-mode'
import tailwind from './recipes/tailwind-and-dark-mode.css?inline'

const all = (selector, root = document) => [...root.querySelectorAll(selector)]
const texts = (selector, root) => all(selector, root).map(({ textContent }) => textContent)
const press = (name) => userEvent.click(screen.getByRole('button', { name }))

test('each recipe on the page is tested here', () => {
  expect(Object.keys(import.meta.glob('./recipes/*.tsx'))).toHaveLength(9)
})

describe("an assistant's answer", () => {
  const urls = ['https://example.org/one', 'javascript:void 0']
  const text = [
    String.raw`Wait \(2^n\) **seconds** [1][2][3], as [the guide](https://example.org/guide) says.[^a]`,
    'Read `delays[1]`. ![a chart](https://example.org/chart.png)',
    '```js\nconst wait = delays[1]\n```',
    '[^a]: A note',
  ].join('\n\n')

  test('has code, formulas, citations and links in a new tab', () => {
    const { container } = render(<Answer text={text} urls={urls} done />)
    expect(all('a', container).map(({ textContent, target }) => `${textContent} ${target}`)).toEqual([
      '[1] _blank',
      'the guide _blank',
      '1 ',
      expect.stringMatching(/^↩\S* $/),
    ])
    expect(screen.getByText('[1]').closest('a').href).toBe(urls[0])
    expect(container.textContent).toContain('seconds [1][2][3], as')
    expect(texts('.katex annotation')).toEqual(['2^n'])
    expect(texts('code')).toEqual(['delays[1]', 'const wait = delays[1]'])
    expect(styleOf('const').color).not.toBe(styleOf('wait =').color)
    expect([all('img').length, screen.getByRole('button').textContent]).toEqual([0, 'Copy'])
  })

  test.each([
    ['Both agree [1, 2], and [2,1].', ['1 /1', '2 /2', '2 /2', '1 /1']],
    ['**Yes**[1], (twice)[2]. 고래다[1][2]', ['[1] /1', '[2] /2', '[1] /1', '[2] /2']],
    ['Read arr[1], grid[i][2], m2[1][2] and x in [0, 1] or [7].', []],
    ['Call model.ai, or see www.example.org/ai', ['www.example.org/ai /ai']],
  ])('links citations and addresses, and nothing else: %s', (source, links) => {
    const { container } = render(<Answer text={source} urls={['/1', '/2']} done />)
    expect(all('a', container).map(({ textContent, pathname }) => `${textContent} ${pathname}`)).toEqual(
      links,
    )
    expect(container.textContent).toBe(source.replaceAll('*', ''))
  })

  test('shows no half mark while it streams, and ends as a whole one does', () => {
    const { container, rerender } = render(<Answer text="" urls={urls} done={false} />)
    for (let length = 1; length <= text.length; length++) {
      rerender(<Answer text={text.slice(0, length)} urls={urls} done={false} />)
      expect(container.textContent).not.toMatch(/\*|\\\(|`|https/)
    }
    rerender(<Answer text={text} urls={urls} done />)
    expect(container.textContent).toBe(render(<Answer text={text} urls={urls} done />).container.textContent)
  })
})

test('citations by offset follow their bytes, and wait for them', () => {
  const [first, second] = ['**고래**는 포유류다.', ' 숨을 쉰다.']
  const bytes = (text) => new TextEncoder().encode(text).length
  const supports = [
    { start: 0, end: bytes(first), url: '/one' },
    { start: bytes(first), end: bytes(first + second), url: '/two' },
  ]
  const { container, rerender } = render(
    <CitedAnswer text={`${first} 숨을`} done={false} supports={supports} />,
  )
  expect(container.textContent).toBe('고래는 포유류다.[1] 숨을')
  rerender(<CitedAnswer text={first + second} done supports={supports} />)
  expect(container.textContent).toBe('고래는 포유류다.[1] 숨을 쉰다.[2]')
  expect(all('a', container).map(({ pathname }) => pathname)).toEqual(['/one', '/two'])
})

test.each([
  ['light', /^rgb\(255, 255, 255\)/],
  ['dark', /^oklch\(0\.2/],
])('with Tailwind, a %s document is dressed and readable', async (scheme, background) => {
  addCss(tailwind)
  const { container } = render(
    <div className={scheme}>
      <Article source={'# Tides\n\n- a [link](/a) and `code`\n\n```js\nlet tide\n```'} />
    </div>,
  )
  expect(getComputedStyle(container.querySelector('.styled-text')).backgroundColor).toMatch(background)
  expect([styleOf('Tides').fontFamily, styleOf('a ').listStyleType]).toEqual([
    expect.stringContaining('ui-serif'),
    'disc',
  ])
  const { violations, passes } = await axe.run(container, { runOnly: ['color-contrast'] })
  expect([violations, passes.length]).toEqual([[], 1])
})

test('under a strict policy, a page has no style to refuse', async () => {
  const response = respond('one  \ntide\n\n| a |\n| --: |\n| `b` |\n\n- [x] c', 'tide')
  const policy = `<meta http-equiv="Content-Security-Policy" content="${response.headers.get('Content-Security-Policy')}">`
  const html = (await response.text()).replace('<head>', `<head>${policy}`)
  const frame = render(<iframe srcDoc={`${html}<hr style="width:1px">`} />).container.firstChild
  await new Promise((resolve) => frame.addEventListener('load', resolve))
  const page = frame.contentDocument
  // The rule's style is refused, so the policy is in force.
  expect(page.querySelector('hr').offsetWidth).toBeGreaterThan(100)
  expect(all('.styled-text [style], .styled-text[style], style', page)).toEqual([])
  expect([all('p br', page).length, texts('mark[aria-current]', page)]).toEqual([1, ['tide']])
  expect(frame.contentWindow.getComputedStyle(page.querySelector('td')).textAlign).toMatch(/right$/)
})

test('a find bar counts, steps round, scrolls, and follows the page', async () => {
  onTestFinished(() => scrollTo(0, 0))
  const page = (places) => (
    <Searchable>
      {places.map((place) => (
        <p key={place} style={{ height: 1500 }}>
          Café {place}
        </p>
      ))}
    </Searchable>
  )
  const { rerender } = render(page([1, 2, 3]))
  const status = () => screen.getByRole('status').textContent
  await userEvent.fill(screen.getByLabelText('Find'), 'cafe')
  await expect.poll(status).toBe('1 of 3')
  await userEvent.keyboard('{Enter}')
  await frames()
  expect([status(), scrollY > 1000]).toEqual(['2 of 3', true])
  await press('Previous')
  await press('Previous')
  expect(status()).toBe('3 of 3')
  rerender(page([1, 2]))
  await expect.poll(status).toBe('2 of 2')
  await userEvent.type(screen.getByLabelText('Find'), '{Shift>}{Enter}{/Shift}')
  expect(status()).toBe('1 of 2')
  await userEvent.fill(screen.getByLabelText('Find'), 'cafe 2')
  await expect.poll(status).toBe('1 of 1')
  scrollTo(0, 0)
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => scrollY).toBeGreaterThan(1000)
  await userEvent.fill(screen.getByLabelText('Find'), 'tea')
  await expect.poll(status).toBe('No matches')
})

test('a search result shows a snippet, and more if there is more', async () => {
  const filler = 'Nothing of note stands in this paragraph. '.repeat(10)
  const body = `# Start\n\n${filler}\n\n- The **white whale** was seen.\n\n${filler}`
  const { container, rerender } = render(<Result title="Whales" body={body} query="whale white" />)
  expect(texts('mark')).toEqual(['Whale', 'white', 'whale'])
  expect([texts('li strong'), texts('h1'), container.textContent.length < 200]).toEqual([
    ['white whale'],
    [],
    true,
  ])
  await press('Show more')
  expect([texts('h1'), texts('mark').length]).toEqual([['Start'], 3])
  await press('Show less')
  expect(texts('h1')).toEqual([])
  rerender(<Result title="Whales" body="A *short* one" query="whale" />)
  expect(screen.queryByRole('button')).toBe(null)
})

test.each([
  [String.raw`C:\<em>Users</em>\{id} &lt;b&gt;`, String.raw`C:\Users\{id} <b>`],
  [String.raw`App\<mark>Users</mark> &amp; &quot;{0}&quot;`, String.raw`App\Users & "{0}"`],
])("a search engine's fragment: %s", (fragment, shown) => {
  const { container } = render(<Fragment fragment={fragment} />)
  expect([container.textContent, texts('.hit'), styleOf('Users').fontWeight]).toEqual([
    shown,
    ['Users'],
    '700',
  ])
})

test("a CMS's HTML keeps its elements, and is searched across them", () => {
  const html =
    '<h2 class="lead">Crème <em>brûlée</em></h2>\n<table><tr><td>crème</td><td>brûlée</td></tr></table>'
  const { container, rerender } = render(<Page html={html} query="creme brulee" />)
  expect([texts('output'), texts('h2.lead mark').join(''), texts('td mark')]).toEqual([
    ['1 found'],
    'Crème brûlée',
    [],
  ])
  const cell = container.querySelector('td')
  rerender(<Page html={html} query="creme" />)
  expect([texts('output'), texts('mark', cell), cell.isConnected]).toEqual([['2 found'], ['crème'], true])
})

test('a comment spans blocks, is stored as JSON, and stays through edits', async () => {
  function App({ source }) {
    const [stored, store] = useState('[]')
    const onChange = (notes) => store(JSON.stringify(notes))
    return <Commented source={source} notes={JSON.parse(stored)} onChange={onChange} />
  }
  const source = 'Wait, so that clients do not all return at once.\n\n- Never retry a POST.'
  const { rerender } = render(<App source={source} />)
  const [first, last] = ['Wait', 'Never'].map((word) => textNodes(holderOf(word))[0])
  getSelection().setBaseAndExtent(first, 'Wait, '.length, last, 'Never retry'.length)
  await press('Comment on the selection')
  await userEvent.fill(screen.getByRole('textbox'), 'Why?')
  expect(texts('mark')).toEqual(['so that clients do not all return at once.', 'Never retry'])

  rerender(<App source={`# Retries\n\n${source.replace('clients', 'callers')}`} />)
  expect(texts('mark')).toEqual(['so that callers do not all return at once.', 'Never retry'])
  rerender(<App source="Another text altogether." />)
  expect([texts('mark'), texts('del').length, screen.getByRole('textbox').value]).toEqual([[], 1, 'Why?'])
})
