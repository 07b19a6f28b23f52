import { render, renderHook, waitFor } from '@testing-library/react'
import { createRef } from 'react'
import { plainText, RichText, StyledText } from 'styled-text'
import { CodeBlock } from 'styled-text/code'
import { selectedQuote, selectedRange, useHighlight } from 'styled-text/dom'
import { Markdown, markdownBlocks } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import { describe, expect, test } from 'vitest'
import { addCss, frames, textNodes } from '../support/browser'
import { find, painted } from '../support/find'
import { bracketed, marksIn, RETRIES } from '../support/passages'
import { seeded } from '../support/quoting'

function select([startNode, start], [endNode, end]) {
  getSelection().setBaseAndExtent(startNode, start, endNode, end)
}

/** Selects from the start of `first` to the end of `last`, each of which is in one text node. */
function selectWords(root, first, last = first) {
  const [from, to] = [first, last].map((words) => textNodes(root).find(({ data }) => data.includes(words)))
  select([from, from.data.indexOf(first)], [to, to.data.indexOf(last) + last.length])
}

const stored = (value) => JSON.parse(JSON.stringify(value))
const formula = (before, tex, after) => ({
  version: 1,
  text: `${before}\ufffc${after}`,
  ranges: [{ start: before.length, end: before.length + 1, formula: { tex, display: false } }],
})

function OwnCodeBlock({ children }) {
  return (
    <div>
      <button type="button">Copy this code</button>
      {children}
    </div>
  )
}

describe('any selection, through selectedQuote, JSON and { quote }, marks what was selected', () => {
  const MIXED = `${RETRIES}

\`\`\`js
retry(() => a[i](x), { times: 3 }) // wait... 1) more
\`\`\`

| Code | Means |
| --- | --- |
| 429 | |
| | Slow down, *slow* down |

> 人人生而自由。 café 👩‍👩‍👦 (a) => (b)[^n] ![a map](/m.png), then
> a second line

1. one
   - [x] two

[^n]: The note.`
  const REPEATED = [
    'ha ha',
    '- ha\n- ha\n  - ha',
    '```\nha\n```',
    '| ha | ha |\n|-|-|\n| | ha |',
    '> ha, ha!',
  ].join('\n\n')
  const read = (source) => markdownBlocks(source, { gfm: true })
  const mixed = [
    ...read(MIXED).slice(0, -1),
    {
      type: 'quote',
      alert: 'note',
      blocks: [{ type: 'paragraph', text: formula('Area ', '\\pi r^2', ' grows.') }],
    },
    { type: 'details', summary: 'More', open: true, blocks: read('Folded text') },
    ...read(MIXED).slice(-1),
  ]
  const cited = [{ at: /ha ha|backoff|Never|一/, after: () => <sup>[source]</sup> }]

  test.each([
    ['a mixed document', { blocks: mixed, components: { CodeBlock, Formula } }],
    [
      'the same, unstyled and with citations',
      { blocks: mixed, unstyled: true, replacements: cited, components: { CodeBlock: OwnCodeBlock } },
    ],
    ['repeated text', { blocks: read(`${REPEATED}\n\n`.repeat(40)), components: { CodeBlock } }],
    [
      'repeated text with citations',
      {
        blocks: read(`${REPEATED}\n\n`.repeat(40)),
        replacements: cited,
        components: { CodeBlock: OwnCodeBlock },
      },
    ],
  ])('in %s', (_, props) => {
    const source = render(<RichText {...props} />).container.firstChild
    const copy = render(<RichText {...props} />)
    const isOwn = ({ parentElement }) =>
      parentElement.closest('[data-st-path]') && !parentElement.closest('[data-st-node], [data-st-added]')
    const segmenter = new Intl.Segmenter()
    const characters = textNodes(source)
      .filter(isOwn)
      .flatMap((node) =>
        Array.from(segmenter.segment(node.data), ({ segment, index }) => ({ node, index, segment })),
      )
    const bare = (text) => text.replace(/\s/g, '')
    const textOf = (some) => bare(some.map(({ segment }) => segment).join(''))
    const random = seeded(23)

    for (let round = 0; round < 120; round++) {
      const first = random(characters.length)
      const chosen = characters.slice(first, first + 1 + random([3, 20, 200][round % 3]))
      const last = chosen.at(-1)
      const ends = [
        [chosen[0].node, chosen[0].index],
        [last.node, last.index + last.segment.length],
      ]
      select(...(round % 2 ? ends : ends.reverse()))
      const quote = stored(selectedQuote(source))
      copy.rerender(<RichText {...props} highlight={quote} />)

      const nodes = textNodes(copy.container).filter(isOwn)
      const isMarked = ({ parentElement }) => !!parentElement.closest('mark')
      const join = (some) => bare(some.map(({ data }) => data).join(''))
      expect(join(nodes.filter(isMarked)), JSON.stringify(quote)).toBe(textOf(chosen))
      if (quote)
        expect(join(nodes.slice(0, nodes.findIndex(isMarked))), JSON.stringify(quote)).toBe(
          textOf(characters.slice(0, first)),
        )
    }
  })

  test('in any element, for useHighlight', () => {
    const page = Array.from({ length: 60 }, (_, key) => (
      <p key={key}>
        so <b>it</b> goes,
        <br />
        so it <img alt="goes" /> on
      </p>
    ))
    const { target, update, seen } = find(page, null)
    const nodes = textNodes(target).filter(({ data }) => data.trim().length > 1)
    const random = seeded(5)
    for (let round = 0; round < 40; round++) {
      const first = random(nodes.length - 8)
      const [from, to] = [nodes[first], nodes[first + random(8)]]
      select([from, 0], [to, to.length])
      update({ query: stored(selectedQuote(target)), scroll: false })
      const [range] = seen.found.domRanges
      expect([range.startContainer === from, range.endContainer === to, String(range)]).toEqual([
        true,
        true,
        String(getSelection().getRangeAt(0)),
      ])
    }
  })
})

describe('selectedQuote', () => {
  test('keeps its passage as the source is edited', () => {
    const root = createRef()
    const { rerender } = render(<Markdown ref={root}>{RETRIES}</Markdown>)
    selectWords(root.current, 'so that', 'Never retry')
    const quote = stored(selectedQuote(root))
    expect(quote).toEqual({
      quote: 'so that clients don’t all return at once.\nNever retry',
      prefix: 'xponential backoff with jitter, ',
      suffix: ' a POST.\nLog every retry.\n',
      near: plainText(markdownBlocks(RETRIES)).indexOf('so that'),
    })
    rerender(
      <Markdown
        ref={root}
        highlight={quote}
      >{`A new paragraph.\n\n${RETRIES.replace('clients', 'callers')}`}</Markdown>,
    )
    expect(marksIn(root.current)).toEqual(['so that callers don’t all return at once.', 'Never retry'])
  })

  test('is clipped to the element, and null when no text of it is selected', () => {
    const { container } = render(
      <>
        <p>before</p>
        <Markdown components={{ CodeBlock: OwnCodeBlock }}>{'a b\n\n```\nc\n```'}</Markdown>
      </>,
    )
    const root = container.lastChild
    selectWords(container, 'before', 'a')
    expect(selectedQuote(root)).toMatchObject({ quote: 'a', prefix: '' })
    for (const words of ['before', 'Copy this']) {
      selectWords(container, words)
      expect(selectedQuote(root)).toBeNull()
    }
    getSelection().removeAllRanges()
    expect([selectedQuote(root), selectedQuote(null)]).toEqual([null, null])
    expect(() => selectedQuote('p')).toThrow(TypeError)
  })

  test('takes in what a closed details hides, as the highlight prop does', () => {
    const blocks = [
      ...markdownBlocks('start'),
      { type: 'details', summary: 'More', blocks: markdownBlocks('hidden words') },
      ...markdownBlocks('end'),
    ]
    const root = render(<RichText blocks={blocks} />).container.firstChild
    selectWords(root, 'start', 'end')
    expect(selectedQuote(root).quote).toBe('start\nMore\nhidden words\nend')
  })

  test('reads the code of a CodeBlock that draws it itself', () => {
    const components = {
      CodeBlock: ({ code }) => (
        <pre>
          <i>{code}</i>
        </pre>
      ),
    }
    const root = render(<Markdown components={components}>{'Run\n\n```\nnpm ci\n```'}</Markdown>).container
      .firstChild
    selectWords(root, 'Run', 'npm')
    expect(selectedQuote(root).quote).toBe('Run\nnpm')
  })

  test('leaves out the middle of a selection past the limit', () => {
    const text = Array.from({ length: 9000 }, (_, index) => `w${index}`).join(' ')
    const { container, rerender } = render(<StyledText text={text} />)
    selectWords(container, 'w10 ', 'w8990')
    rerender(<StyledText text={text} highlight={stored(selectedQuote(container))} />)
    expect(bracketed(container.firstChild)).toBe(text.replace('w10 ', '⟦$&').replace('w8990', '$&⟧'))
  })
})

describe('what is one character, or none', () => {
  const area = <StyledText text={formula('Area ', 'x^2', ' grows')} components={{ Formula }} />

  test('a formula is one, to selectedRange and useHighlight', () => {
    const { target, update, seen, texts } = find(area, 'x')
    expect(seen.found.count).toBe(0)
    update({ query: { start: 7, end: 12 } })
    expect(texts()).toEqual(['grows'])
    update({ query: { quote: 'area $x^2$ grows' } })
    expect(seen.found.count).toBe(1)
    selectWords(target.querySelector('.katex-html'), 'x')
    expect(selectedRange(target.firstChild)).toMatchObject({ start: 5, end: 6 })
    expect(selectedQuote(target).quote).toBe('x^2')
  })

  test('a line break of an unstyled document is a newline', () => {
    const { target, seen } = find(<Markdown unstyled>{'é\nb'}</Markdown>, /é\nb/)
    expect(target.querySelectorAll('br')).toHaveLength(1)
    expect(seen.found.count).toBe(1)
    selectWords(target, 'b')
    expect(selectedRange(target.firstChild, { unit: 'utf8' })).toMatchObject({ start: 3, end: 4 })
  })

  test('data-st-skip is not found, and not painted', () => {
    const { update, seen } = find(
      <Markdown components={{ CodeBlock }}>{'Run\n\n```sh\nnpm ci\n```'}</Markdown>,
      ['copy', 'sh'],
    )
    expect(seen.found.count).toBe(0)
    update({ query: { quote: 'Run npm' } })
    expect(painted().flat()).toEqual(['Run', 'npm'])
  })

  test('what `after` added is passed over', () => {
    find(
      <StyledText text="the cat sat" replacements={[{ at: 'cat', after: () => <sup>cat</sup> }]} />,
      'cat sat',
    )
    expect(painted().flat()).toEqual(['cat', ' sat'])
  })
})

test('useHighlight on a <span> notices a new stylesheet', async () => {
  const span = render(
    <span>
      tide <b className="gone">tide</b>
    </span>,
  ).container.firstChild
  const { result } = renderHook(() => useHighlight(span, 'tide'))
  await frames()
  expect(result.current.count).toBe(2)
  addCss('.gone { display: none }')
  await waitFor(() => expect(result.current.count).toBe(1))
})
