import { act, fireEvent, render, screen } from '@testing-library/react'
import { common, createLowlight } from 'lowlight'
import { renderToStaticMarkup } from 'react-dom/server'
import { createHighlighterCore } from 'shiki/core'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'
import javascript from 'shiki/langs/javascript.mjs'
import python from 'shiki/langs/python.mjs'
import dark from 'shiki/themes/github-dark.mjs'
import light from 'shiki/themes/github-light.mjs'
import { RichText } from 'styled-text'
import { CodeBlock, codeColors } from 'styled-text/code'
import { Markdown } from 'styled-text/markdown'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { takeMessages } from '../../support/helpers'

const newShiki = (...themes) =>
  createHighlighterCore({ themes, langs: [javascript], engine: createJavaScriptRegexEngine() })
const lowlight = createLowlight(common)
const shiki = await newShiki(light, dark)
afterAll(() => shiki.dispose())
const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``

/** A highlighter for one test. Shiki warns of its tenth live instance, and counts those of all files in a worker. */
async function createShiki(...themes) {
  const highlighter = await newShiki(...themes)
  onTestFinished(() => highlighter.dispose())
  return highlighter
}

/** The text and style of each token. */
function tokens(highlighter, text, language = 'js') {
  return codeColors(highlighter)({ type: 'code', text, language }).map(({ at, style }) => [
    text.slice(at.start, at.end).trim(),
    style.className ?? style.color,
  ])
}

describe.each([
  ['lowlight', lowlight, 'hljs-keyword'],
  ['Shiki', shiki, 'light-dark(#D73A49, #F97583)'],
])('codeColors with %s', (_, highlighter, keyword) => {
  const colors = codeColors(highlighter)

  test.each(['\n', '\r\n', '\n\n\t'])('tokens keep their place after an emoji and %j', (newline) => {
    const found = tokens(highlighter, `'👩‍👩‍👦 <&>'${newline}return`)
    expect(found.at(-1)).toEqual(['return', keyword])
  })

  test('a language may be in capitals', () => {
    expect(tokens(highlighter, 'return', 'JavaScript')).toEqual([['return', keyword]])
  })

  test.each(['js:a.ts', 'js{1,3}', 'JS:src/a.js{2}', 'js:'])('the language of %j is js', (language) => {
    expect(tokens(highlighter, 'return', language)).toEqual([['return', keyword]])
  })

  test.each(['nonesuch', 'constructor', '__proto__', ''])('the language %j is plain code', (language) => {
    const source = fence(language, 'return 1')
    expect(renderToStaticMarkup(<Markdown ranges={colors}>{source}</Markdown>)).toBe(
      renderToStaticMarkup(<Markdown>{source}</Markdown>),
    )
  })

  test('only blocks of code are coloured, and a search runs across their tokens', () => {
    const { container } = render(
      <Markdown ranges={colors} highlight="return 1">{`return 2\n\n${fence('js', 'return 1')}`}</Markdown>,
    )
    expect(container.querySelectorAll('p span[class], p span[style]')).toHaveLength(0)
    expect(container.querySelectorAll('pre span').length).toBeGreaterThan(1)
    expect([...container.querySelectorAll('mark')].map((mark) => mark.textContent).join('')).toBe('return 1')
  })

  test('very long code stays plain', () => {
    expect(tokens(highlighter, 'return 1\n'.repeat(12_000))).toEqual([])
  })
})

test('lowlight’s innermost scope wins', () => {
  expect(tokens(lowlight, '`a${b}c`')).toEqual([
    ['`a', 'hljs-string'],
    ['${b}', 'hljs-subst'],
    ['c`', 'hljs-string'],
  ])
})

test('Shiki with one theme gives its colours, and with none plain code', async () => {
  expect(tokens(await createShiki(dark), 'return')).toEqual([['return', '#F97583']])
  expect(tokens(await createShiki(), 'return')).toEqual([])
})

test.each(['MyDSL', 'mydsl', 'MYDSL', 'Mine'])('Shiki finds its language MyDSL as %s', async (language) => {
  const highlighter = await createShiki(light)
  const patterns = [{ match: 'go', name: 'keyword' }]
  await highlighter.loadLanguage({ name: 'MyDSL', aliases: ['mINE'], scopeName: 'source.mine', patterns })
  expect(tokens(highlighter, 'go', language)).toEqual([['go', '#D73A49']])
})

test('Shiki keeps the italics of a dark theme, and the bold of a light one', async () => {
  const theme = (type, fontStyle) => ({
    name: type,
    type,
    settings: [{ scope: 'comment', settings: { foreground: '#808080', fontStyle } }],
  })
  const colors = codeColors(await createShiki(theme('light', 'bold'), theme('dark', 'italic')))
  const styles = colors({ type: 'code', text: 'a // b', language: 'js' }).map(({ style }) => style)
  expect(styles.at(0)).toMatchObject({ italic: undefined, bold: undefined })
  expect(styles.at(-1)).toMatchObject({ italic: true, bold: true })
})

test('Shiki gives the same colours however slow the machine is', () => {
  let now = 0
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000))
  expect(tokens(shiki, '// slow\nreturn').at(-1)).toEqual(['return', 'light-dark(#D73A49, #F97583)'])
})

test('Shiki leaves a very long line plain, and goes on after it', () => {
  expect(tokens(shiki, `${'1 + '.repeat(500)}1\nreturn`).filter(([, color]) => color)).toEqual([
    ['return', 'light-dark(#D73A49, #F97583)'],
  ])
})

test('a language that is loaded later is coloured from then on', async () => {
  const highlighter = await createShiki(light)
  expect(tokens(highlighter, 'pass', 'py')).toEqual([])
  await highlighter.loadLanguage(python)
  expect(tokens(highlighter, 'pass', 'py')).toEqual([['pass', '#D73A49']])
})

test('a settled block is highlighted once while a long one streams, with `codeColors` called in each render', () => {
  const highlighter = { registered: () => true, highlight: vi.fn(() => lowlight.highlight('js', 'if')) }
  for (let length = 10_000; length < 10_200; length++) {
    tokens(highlighter, 'if (settled)')
    tokens(highlighter, 'i'.repeat(length))
  }
  expect(highlighter.highlight.mock.calls.filter(([, code]) => code === 'if (settled)')).toHaveLength(1)
})

test('a highlighter that throws leaves plain code, with a warning', () => {
  const highlighter = createLowlight({ broken: () => ({ contains: [{ begin: '(' }] }) })
  expect(tokens(highlighter, 'a', 'broken')).toEqual([])
  expect(takeMessages('warn')).toEqual([expect.stringContaining('failed on some broken')])
})

test.each([undefined, {}, Promise.resolve(shiki)])('codeColors(%o) is a TypeError', (value) => {
  expect(() => codeColors(value)).toThrow(/`codeColors` takes a lowlight instance or an awaited Shiki/)
})

describe('CodeBlock', () => {
  function setClipboard(clipboard) {
    vi.stubGlobal('navigator', { clipboard })
    onTestFinished(() => void vi.unstubAllGlobals())
  }
  const show = (props, source = fence('js', 'copy(js)\n  <b>')) => (
    <Markdown components={{ CodeBlock }} {...props}>
      {source}
    </Markdown>
  )
  const click = () => act(async () => fireEvent.click(screen.getByRole('button')))
  const label = () => screen.getByRole('button').textContent

  test('Copy copies the code, and says Copied for a moment', async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const writeText = vi.fn(async () => {})
    setClipboard({ writeText })
    render(show())
    await click()
    expect([writeText.mock.calls, label()]).toEqual([[['copy(js)\n  <b>']], 'Copied'])
    await act(() => vi.advanceTimersByTimeAsync(2000))
    expect(label()).toBe('Copy')
  })

  test.each([
    ['refuses', { writeText: () => Promise.reject(new DOMException('No', 'NotAllowedError')) }],
    ['is missing', undefined],
  ])('a clipboard that %s leaves Copy', async (_, clipboard) => {
    setClipboard(clipboard)
    render(show())
    await click()
    expect(label()).toBe('Copy')
  })

  test('a search finds neither the language nor the button', () => {
    const { container } = render(show({ highlight: ['js', 'copy'] }))
    expect(screen.getByRole('group', { name: 'js' }).textContent).toBe('jsCopy')
    expect([...container.querySelectorAll('mark')].map((mark) => !!mark.closest('pre'))).toEqual([true, true])
  })

  test.each([
    ['ts', 'title="a b.ts" {1}', 'ts', 'a b.ts'],
    ['ts', "{1, 2} title='a.ts'", 'ts', 'a.ts'],
    ['ts', 'title=a.ts wrap', 'ts', 'a.ts'],
    ['ts:app/[id]/a.ts', undefined, 'ts', 'app/[id]/a.ts'],
    ['ts:a.ts{1,3-4}', undefined, 'ts', 'a.ts'],
    ['ts:a.ts', 'title="b.ts"', 'ts', 'b.ts'],
    ['ts{1:2}', undefined, 'ts', undefined],
    ['ts', 'subtitle="a" note="a title=b" title=""', 'ts', undefined],
    ['ts', 'title="<b>"', 'ts', '<b>'],
    ['{r}', undefined, '{r}', undefined],
    [undefined, 'title="a.ts"', undefined, 'a.ts'],
  ])('the language %j with the meta %j shows %j and the file %j', (language, meta, name, file) => {
    const blocks = [{ type: 'code', text: 'a', language, meta }]
    const { container } = render(<RichText blocks={blocks} components={{ CodeBlock }} />)
    const shown = (part) => container.querySelector(`.st-code-${part}`)?.textContent
    expect([shown('language'), shown('file')]).toEqual([name, file])
    expect(screen.getByRole('group').ariaLabel).toBe([name, file].filter(Boolean).join(', '))
  })

  test('the button waits for the fence to close', () => {
    const { rerender } = render(show({ streaming: true }, '```js\nlet a'))
    const button = screen.getByRole('button')
    expect(button.disabled).toBe(true)
    rerender(show({ streaming: true }, '```js\nlet a\n```\n'))
    expect([button.isConnected, button.disabled]).toEqual([true, false])
  })

  test('it takes `labels` and `unstyled` from the document', async () => {
    setClipboard({ writeText: async () => {} })
    const { container } = render(show({ unstyled: true, labels: { copy: 'Kopieren', copied: 'Kopiert' } }))
    expect([label(), container.querySelector('[style]')]).toEqual(['Kopieren', null])
    await click()
    expect(screen.getByRole('button', { name: 'Kopiert' }).textContent).toBe('Kopiert')
  })
})
