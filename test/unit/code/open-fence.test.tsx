import { render } from '@testing-library/react'
import { common, createLowlight } from 'lowlight'
import { createHighlighterCore } from 'shiki/core'
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript'
import html from 'shiki/langs/html.mjs'
import python from 'shiki/langs/python.mjs'
import dark from 'shiki/themes/github-dark.mjs'
import light from 'shiki/themes/github-light.mjs'
import { codeColors } from 'styled-text/code'
import { Markdown, markdownBlocks } from 'styled-text/markdown'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { hasData, readAnswers } from '../../support/data'

const lowlight = createLowlight(common)
const shiki = await createHighlighterCore({
  themes: [light, dark],
  langs: [html, python],
  engine: createJavaScriptRegexEngine(),
})
afterAll(() => shiki.dispose())

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('')
const PROGRAM = lines(200, (index) => `const value${index} = call("text", ${index}) // why`)
const open = (text, language = 'js') => ({ type: 'code', text, language, complete: false })

/** The style of each code unit that is no space. */
function stylesOf(colors, block) {
  const styles = Array.from(block.text.split(''), () => '')
  for (const { at, style } of colors(block)) styles.fill(JSON.stringify(style), at.start, at.end)
  return styles.filter((_, index) => block.text[index].trim())
}

describe.each([
  ['lowlight', lowlight, 'highlight', 1],
  ['Shiki', shiki, 'codeToTokensWithThemes', 0],
])('an open fence with %s', (_, highlighter, method, codeArgument) => {
  /** Colours that have seen no code yet. */
  const freshColors = () => codeColors({ ...highlighter })

  test('a step colours only its end again, and keeps the ranges before that', () => {
    const spy = vi.fn(highlighter[method])
    const colors = codeColors({ ...highlighter, [method]: spy })
    let before = colors(open(PROGRAM.slice(0, 6000)))
    for (let length = 6020; length < 7500; length += 20) {
      spy.mockClear()
      const ranges = colors(open(PROGRAM.slice(0, length)))
      expect(spy.mock.calls.map((call) => call[codeArgument]).join('').length).toBeLessThan(700)
      const settled = before.filter(({ at }) => at.end < length - 700)
      expect(settled.every((range, index) => range === ranges[index])).toBe(true)
      before = ranges
    }
  })

  test('its colours depend on its text alone', () => {
    const colors = freshColors()
    for (let length = 1; length < 3000; length += 37) colors(open(PROGRAM.slice(0, length)))
    for (const text of [PROGRAM.slice(0, 3000), `/* ${PROGRAM.slice(3, 3000)}`, PROGRAM.slice(0, 900)])
      expect(colors(open(text))).toEqual(freshColors()(open(text)))
  })

  test.each([
    ['a last line with no end', 'js', `${PROGRAM}return 1`],
    ['a long comment', 'js', `let a\n/* start\n${lines(90, () => "if it's 1")}*/\nreturn 1`],
    ['a long template', 'js', `f(\`a\${b}\n${lines(90, () => 'if ${1} else')}\`)\nreturn 1`],
    ['a long docstring', 'python', `def f():\n  """Start\n${lines(90, () => '  if "a" or 1')}  """\n  pass`],
    [
      'a page with a long style and script',
      'html',
      `<style>\n${lines(60, () => 'a { top: 0 }')}</style>\n<script>\n${'\n'.repeat(1200)}${PROGRAM}</script>\n<p id="a">if</p>`,
    ],
    ['one long line', 'js', `f(${'"if a, or b", 12, '.repeat(400)}null)\nreturn 1`],
  ])('%s has the colours that it will have when closed', (_name, language, text) => {
    const colors = freshColors()
    const exact = stylesOf(colors, { type: 'code', text, language })
    expect(exact.at(-1)).not.toBe('')
    expect(stylesOf(colors, open(text, language))).toEqual(exact)
  })

  test('once closed, it is as if it had never streamed', () => {
    const source = `\`\`\`js\nlet a = (\n<p>\n${lines(150, () => 'if only')}</p>)\n\`\`\`\n`
    const view = (colors, text) => (
      <Markdown streaming ranges={colors}>
        {text}
      </Markdown>
    )
    const colors = freshColors()
    const { container, rerender } = render(view(colors, ''))
    for (let length = 100; length < source.length + 100; length += 100)
      rerender(view(colors, source.slice(0, length)))
    expect(container.innerHTML).toBe(render(view(freshColors(), source)).container.innerHTML)
  })
})

test('lowlight does not colour all of one long line again', () => {
  const highlight = vi.fn(lowlight.highlight)
  const colors = codeColors({ ...lowlight, highlight })
  const line = '{"a":[1,2]},'.repeat(2000)
  colors(open(line.slice(0, -20), 'json'))
  highlight.mockClear()
  colors(open(line, 'json'))
  expect(highlight.mock.calls.map(([, code]) => code).join('').length).toBeLessThan(2100)
})

test('a Shiki that cannot go on from where it stopped still colours all of an open fence', () => {
  const getLastGrammarState = () => {
    throw new Error('Plain language does not have grammar state')
  }
  expect(codeColors({ ...shiki, getLastGrammarState })(open(PROGRAM))).toEqual(
    codeColors(shiki)(open(PROGRAM)),
  )
})

test.skipIf(!hasData)('in real answers, lowlight gives open fences nearly all their final colours', () => {
  const colors = codeColors(lowlight)
  const fences = readAnswers()
    .flatMap(({ text }) => markdownBlocks(text))
    .filter(({ type, language }) => type === 'code' && lowlight.registered(language ?? ''))
    .map(({ text, language }) => ({ type: 'code', text: String(text), language }))
    .filter(({ text }) => text.length > 1000)
  const agreements = fences.flatMap((block) => {
    const exact = stylesOf(colors, block)
    return stylesOf(colors, { ...block, complete: false }).map((style, index) => style === exact[index])
  })
  expect(fences.length).toBeGreaterThan(40)
  expect(agreements.filter(Boolean).length / agreements.length).toBeGreaterThan(0.99)
})
