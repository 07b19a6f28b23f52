import { attributed, computeRuns, concat, excerpt } from 'styled-text'
import { markdown } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { bold, html, links, red, styles, takeMessages, where } from '../../support/helpers'

test('methods leave the value as it was', () => {
  const text = attributed('ab')
  text.style(red).concat('c')
  text.replace({ a: () => 'x' })
  expect(styles(text)).toEqual([['ab', {}]])
  expect(Object.isFrozen(text)).toBe(true)
})

test('an undefined selector selects nothing', () => {
  expect(styles(attributed('ab').style(red, undefined))).toEqual([['ab', {}]])
})

test('content of every kind is flattened', () => {
  expect(concat('a', 0, [null, false, ['b', 1n]], new Set(['c']), <>d</>).text).toBe('a0b1cd')
  expect(attributed(null, red).runs).toEqual([])
})

test('slice keeps styles and whole graphemes', () => {
  const text = attributed('a😀bc').style(red, '😀b')
  expect(where('color', text.slice(2))).toBe('[😀b]c')
  expect(where('color', text.slice(-5, 2))).toBe('a[😀]')
  expect(text.slice(9).text).toBe('')
})

test('5,000 chained calls are not nesting', () => {
  let text = attributed('')
  for (let index = 0; index < 5000; index++)
    text = text.concat('x').style({ tracking: index }, { start: index })
  expect(text.runs).toHaveLength(5000)
})

describe('replacements', () => {
  test('go by position, then longest first', () => {
    const source =
      'TextStyles let a Text in React restyle any parts of its text, and phrases wrap over several lines.'
    const keys = ['Text', 'TextStyles', 'React', 'restyle', 'par', 'wrap over several lines']
    const replaced = attributed(source).replace(
      Object.fromEntries(keys.map((key) => [key, (match) => attributed(match, red)])),
    )
    expect(where('color', replaced)).toBe(
      '[TextStyles] let a [Text] in [React] [restyle] any [par]ts of its text, and phrases [wrap over several lines].',
    )
  })

  test('skip overlaps, and are not searched again', () => {
    expect(attributed('abc c').replace({ bc: () => 'X', ab: () => 'c', c: () => 'ab' }).text).toBe('cab ab')
  })

  test('get offsets and groups', () => {
    const build = (match, { start, end, groups }) =>
      `${match}@${start}-${end}:${groups.join('|')}:${groups.unit}`
    expect(attributed('x 12px').replace([false, { at: /(?<length>\d+)(?<unit>px)/, build }]).text).toBe(
      'x 12px@2-6:12|px:px',
    )
  })

  test('sit inside the styles at their place, and move the ranges after them', () => {
    const runs = computeRuns({
      text: 'a :) b',
      ranges: [
        { at: 'a :', style: red },
        { at: { start: 5 }, style: bold },
      ],
      replacements: { ':)': () => attributed('smile', { italic: true }) },
      highlight: 'b',
    })
    expect(runs.map(({ text, style, matchIndex }) => [text, style, matchIndex])).toEqual([
      ['a ', red, undefined],
      ['smile', { ...red, italic: true }, undefined],
      [' ', {}, undefined],
      ['b', bold, 0],
    ])
  })

  test('that only restyle keep the styles inside the match', () => {
    expect(
      where(
        'color',
        attributed('abc')
          .style(red, 'b')
          .replace({ abc: (match) => attributed(match, bold) }),
      ),
    ).toBe('a[b]c')
  })

  test('can be nodes, or nothing, and can replace a node', () => {
    expect(html({ text: 'a::b', replacements: { ':': () => <hr />, b: () => null } })).toBe(
      '<span>a</span><span><hr/></span><span><hr/></span>',
    )
    expect(html({ text: ['a', <br key="" />], replacements: { '\ufffc': () => 'new' } })).toBe('anew')
  })
})

describe('JSON', () => {
  const travel = (text) => JSON.parse(JSON.stringify(text))

  test('holds all that Markdown produces', () => {
    const text = markdown('**a** *b* `c` ~~d~~ [e](myapp:x "t")\n![f](/f.png)![f](/f.png) example.com').style(
      { className: 'k' },
      'a',
    )
    expect(html({ text: travel(text), linkSchemes: ['myapp'] })).toBe(html({ text, linkSchemes: ['myapp'] }))
    expect(travel(text)).toStrictEqual(text.toJSON())
    expect(attributed(travel(text)).toJSON()).toEqual(text.toJSON())
  })

  test('keeps a null that clears what is under it', () => {
    const text = attributed('a', [{ color: null, className: null }, { className: 'y' }])
    expect(styles(attributed(travel(text), { ...red, className: 'x' }))).toEqual([['a', { className: 'y' }]])
  })

  test('version 1 keeps opening', () => {
    const stored =
      '{"version":1,"text":"Hi you \ufffc","ranges":[{"start":0,"end":2,"style":{"strong":true,"bold":true}},' +
      '{"start":3,"end":6,"style":[{"link":"/u","title":"T"}]},{"start":7,"end":8,"image":{"src":"/i.png","alt":"I"}}]}'
    expect(html({ text: JSON.parse(stored) }).replace(/<link[^>]*>|<\/?span>/g, '')).toContain(
      '<strong>Hi</strong> <a href="/u" title="T">you</a> <img src="/i.png" alt="I"',
    )
  })

  test('leaves out functions and nodes, with a warning', () => {
    const text = concat('a', <img alt="" />, attributed('b', { ...red, onClick() {} }), <b>c</b>)
    expect(text.toJSON()).toEqual({ version: 1, text: 'abc', ranges: [{ start: 1, end: 2, style: red }] })
    expect(takeMessages('warn')).toHaveLength(1)
  })

  test('is checked like any other input', () => {
    const ranges = [
      { start: -4, end: 99, style: { link: 'javascript:x' } },
      { start: 0, end: 1, image: { src: '/x', alt: '' } },
    ]
    expect(links({ version: 1, text: 'ab', ranges })).toEqual([])
    expect(html({ text: { version: 1, text: 'ab', ranges } })).toBe('ab')
    expect(() => attributed({ version: 2, text: '', ranges: [] })).toThrow(/version 1/)
  })
})

describe('excerpt', () => {
  const prose =
    'A lone whale swam past. Days went by with nothing to see at all. Then whale after whale rose near the ship, and the crew cheered.'

  test('centres on the densest matches, cuts at words and keeps styles', () => {
    expect(where('bold', excerpt(attributed(prose).style(bold, 'after'), 'WHALE', { length: 36 }))).toBe(
      '…Then whale [after] whale rose near…',
    )
  })

  test('gives the beginning without a match, and short text whole', () => {
    expect(excerpt(prose, 'squid', { length: 15 }).text).toBe('A lone whale…')
    expect(excerpt('short', 'x').text).toBe('short')
    expect(excerpt(prose, 'cheered', { length: 20 }).text).toBe('…the crew cheered.')
  })

  test('counts graphemes, and cuts a word that is too long', () => {
    expect(excerpt(`${'👩‍👩‍👦'.repeat(9)}x${'👩‍👩‍👦'.repeat(9)}`, 'x', { length: 3 }).text).toBe('…👩‍👩‍👦x👩‍👩‍👦…')
    expect(excerpt(`${'a'.repeat(50)}x${'a'.repeat(50)}`, 'x', { length: 5 }).text).toBe('…aaxaa…')
  })
})
