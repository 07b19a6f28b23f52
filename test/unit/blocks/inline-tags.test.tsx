import { render } from '@testing-library/react'
import { attributed, plainText, RichText, StyledText } from 'styled-text'
import { expect, test, vi } from 'vitest'
import { html } from '../../support/helpers'
import { toDom } from '../../support/passages'

const Mention = ({ children, attributes }) => <abbr title={attributes.id}>{children}</abbr>
const tags = { mention: { inline: Mention } }
const tag = { name: 'mention', attributes: { id: '7' } }
const strong = { strong: true }

const stored = (text, ...ranges) => ({ version: 1, text, ranges })
const view = (text, props) => <RichText blocks={[{ type: 'paragraph', text }]} tags={tags} {...props} />
const shown = (text, props) =>
  toDom(view(text, props)).firstChild.innerHTML.replaceAll(/<\/?span[^>]*>| data-match="0"/g, '')

test('a tag stands around its text, which a search goes through', () => {
  const text = stored('Ask Ana now', { start: 4, end: 7, tag })
  expect(shown(text, { highlight: 'ana now' })).toBe(
    'Ask <abbr title="7"><mark>Ana</mark></abbr><mark> now</mark>',
  )
})

test('with no component for its name, its bare content shows', () => {
  const text = stored('Ana\ufffc', { start: 0, end: 3, tag }, { start: 3, end: 4, emptyTag: tag })
  expect(shown(text, { tags: undefined })).toBe('Ana')
  expect(toDom(<StyledText text={text} />).textContent).toBe('Ana')
  expect(html({ text, as: 'option' })).toBe('Ana')
})

test('one that closes itself is one character, with no children and no plain text', () => {
  const text = stored('a\ufffcb', { start: 1, end: 2, emptyTag: tag })
  expect([shown(text), plainText([{ type: 'paragraph', text }])]).toEqual(['a<abbr title="7"></abbr>b', 'ab'])
})

test('emphasis stays on the side of the tag where it was written', () => {
  const [own, bold] = [
    { start: 0, end: 3, tag },
    { start: 0, end: 3, style: strong },
  ]
  expect(shown(stored('Ana', bold, own))).toBe('<strong><abbr title="7">Ana</abbr></strong>')
  expect(shown(stored('Ana', own, bold))).toBe('<abbr title="7"><strong>Ana</strong></abbr>')
})

test('its component stays mounted while its text arrives, and then the emphasis around it goes on', () => {
  const mounted = vi.fn()
  const spied = { mention: { inline: ({ children }) => <i ref={mounted}>{children}</i> } }
  const { rerender } = render(null)
  for (const text of ['A', 'Ana', 'Ana and', 'Ana and Bo']) {
    const ranges = [
      { start: 0, end: 10, style: strong },
      { start: 0, end: 3, tag },
      { start: 8, end: 10, tag },
    ]
    rerender(view(stored(text, ...ranges), { tags: spied }))
  }
  expect(mounted.mock.calls.map(([node]) => node?.textContent)).toEqual(['Ana', 'Bo'])
})

test('an anchor gives its id to one element, also where a link cuts its range', () => {
  const text = stored('a b c', { start: 0, end: 3, anchor: 'x' }, { start: 2, end: 5, style: { link: '/' } })
  expect(toDom(view(text)).querySelectorAll('#x')).toHaveLength(1)
})

test('tags and anchors survive JSON', () => {
  const text = stored(
    'a\ufffc',
    { start: 0, end: 1, tag },
    { start: 1, end: 2, emptyTag: tag },
    { start: 0, end: 1, anchor: 'x' },
  )
  expect(attributed(text).toJSON()).toEqual(text)
})
