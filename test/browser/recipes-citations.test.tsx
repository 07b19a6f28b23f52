import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { textNodes } from '../support/browser'
import { ClaudeAnswer } from './recipes/chat/citations-from-anthropic'
import { GeminiAnswer } from './recipes/chat/citations-from-gemini'
import { OpenAIAnswer } from './recipes/chat/citations-from-openai'
import { Annotated } from './recipes/ranges/w3c-annotations'

const links = () =>
  screen.getAllByRole('link').map(({ textContent, pathname }) => `${textContent} ${pathname}`)
const press = (name) => userEvent.click(screen.getByRole('button', { name }))

/** The text of `root` up to the end of its only match, which is in brackets. */
function upToMatch(root) {
  const [mark, ...others] = root.querySelectorAll('mark')
  const before = document.createRange()
  before.setStart(root, 0)
  before.setEndBefore(mark)
  expect(others).toEqual([])
  return `${before.toString()}[${mark.textContent}]`
}

test("Gemini's bytes count from the start of their part", () => {
  const bytes = (text) => new TextEncoder().encode(text).length
  const candidate = {
    content: {
      parts: [
        { text: 'Hmm.', thought: true },
        { text: '**고래**는 포유류다. 🐋' },
        {},
        { text: ' 숨을 쉰다. 크다.' },
      ],
    },
    groundingMetadata: {
      groundingChunks: [{ web: { uri: '/one' } }, { web: { uri: '/two' } }, {}],
      groundingSupports: [
        { segment: { partIndex: 1, endIndex: bytes('**고래**는 포유류다.') }, groundingChunkIndices: [0] },
        {
          segment: { partIndex: 3, startIndex: 1, endIndex: bytes(' 숨을 쉰다.') },
          groundingChunkIndices: [1, 2],
        },
      ],
    },
  }
  const { container, rerender } = render(<GeminiAnswer candidate={candidate} />)
  expect(container.textContent).toBe('고래는 포유류다.[1] 🐋 숨을 쉰다.[2][3] 크다.')
  expect(links()).toEqual(['[1] /one', '[2] /two'])
  rerender(<GeminiAnswer candidate={{}} />)
  expect(container.textContent).toBe('')
})

test("OpenAI's characters become one link, also after an emoji", () => {
  const [before, cited] = ['🐋🐋 **Whales** breathe. ', '([example.org](https://example.org/whales))']
  const start_index = Array.from(before).length
  const annotations = [
    { type: 'file_citation', index: 3 },
    {
      type: 'url_citation',
      start_index,
      end_index: start_index + cited.length,
      url: 'https://example.org/whales',
      title: 'On whales',
    },
  ]
  render(<OpenAIAnswer part={{ text: `${before}${cited} They dive.`, annotations }} />)
  expect([links(), screen.getByTitle('On whales').textContent]).toEqual([
    ['(example.org) /whales'],
    '(example.org)',
  ])
})

test("Anthropic's citations follow their block, and point into the document", async () => {
  const documents = ['A report of 🐋 sightings.', 'At dawn: the ferry left. At dusk: the ferry left.']
  const blocks = [
    { text: '**Twice**, ', citations: null },
    {
      text: 'the ferry sailed',
      citations: [
        { type: 'char_location', cited_text: 'the ferry left.', document_index: 1, start_char_index: 34 },
        { type: 'page_location', cited_text: 'A report\r\nof', document_index: 0, start_page_number: 1 },
      ],
    },
    {
      text: ', on time',
      citations: [{ type: 'web_search_result_location', cited_text: 'On time', url: '/web' }],
    },
    { text: '.', citations: [] },
  ]
  const { container } = render(<ClaudeAnswer blocks={blocks} documents={documents} />)
  expect([container.textContent, links()]).toEqual([
    'Twice, the ferry sailed[1][2], on time[3].',
    ['[3] /web'],
  ])
  await press('[1]')
  expect(upToMatch(screen.getByRole('blockquote'))).toBe(
    'At dawn: the ferry left. At dusk: [the ferry left.]',
  )
  await press('[2]')
  expect(upToMatch(screen.getByRole('blockquote'))).toBe('[A report of]')
})

test('a W3C selector is written from a selection, and marks it', async () => {
  function App() {
    const [selectors, setSelectors] = useState([])
    return (
      <>
        <Annotated
          source="One *cat*, and another cat sat."
          selectors={selectors}
          onAdd={(one) => setSelectors([one])}
        />
        <output>{JSON.stringify(selectors)}</output>
      </>
    )
  }
  const { container } = render(<App />)
  const node = textNodes(container.querySelector('p')).at(-1)
  getSelection().setBaseAndExtent(node, node.data.indexOf('cat'), node, node.data.indexOf(' sat'))
  await press('Annotate the selection')
  expect(JSON.parse(screen.getByRole('status').textContent)).toEqual([
    { type: 'TextQuoteSelector', exact: 'cat', prefix: 'One cat, and another ', suffix: ' sat.\n' },
  ])
  expect(upToMatch(container.querySelector('p'))).toBe('One cat, and another [cat]')
})
