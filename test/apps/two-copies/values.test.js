import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { describe, test } from 'node:test'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'

const require = createRequire(import.meta.url)
const specifiers = Object.keys(require('./exported-names.json'))
const copies = {
  CommonJS: Object.assign({}, ...specifiers.map((specifier) => require(specifier))),
  ESM: Object.assign({}, ...(await Promise.all(specifiers.map((specifier) => import(specifier))))),
}

const shout = (children) => createElement('kbd', null, children)

/** Each case builds an element in which `user` is handed a value of `maker`, and names a part of its HTML. */
const CASES = {
  'an AttributedText': {
    shows: '<strong><mark data-match="0">Crème</mark></strong>',
    element: (maker, user) =>
      createElement(user.StyledText, { text: maker.markdown('**Crème** brûlée'), highlight: 'creme' }),
  },
  'an AttributedText with what JSON cannot hold': {
    shows: '<hr/>',
    element: (maker, user) => {
      const text = maker.attributed([createElement('b', null, 'a'), createElement('hr')], { onClick() {} })
      return createElement(user.StyledText, { text })
    },
  },
  'an AttributedText that is joined, linked and sliced': {
    shows: '<a href="https://example.dev">',
    element: (maker, user) => {
      const joined = user.concat('xx', maker.attributed(' example.dev', { bold: true }))
      return createElement(user.StyledText, { text: user.linkify(joined).slice(1) })
    },
  },
  'a defineStyle key': {
    shows: '<kbd>',
    element: (maker, user) => {
      const style = maker.defineStyle('shout', shout)()
      return createElement(user.StyledText, { text: 'ab', ranges: [{ at: 'b', style }] })
    },
  },
  'a defineStyle key inside an AttributedText': {
    shows: '<kbd>',
    element: (maker, user) =>
      createElement(user.StyledText, { text: maker.attributed('ab', maker.defineStyle('shout', shout)()) }),
  },
  'a nested <StyledText>': {
    shows: '<mark data-match="0">',
    element: (maker, user) => {
      const nested = createElement(maker.StyledText, { textStyle: { bold: true } }, 'b')
      return createElement(user.StyledText, { highlight: 'ab' }, 'a', nested)
    },
  },
  blocks: {
    shows: '<em><mark data-match="0">quoted</mark></em>',
    element: (maker, user) => {
      const blocks = maker.markdownBlocks('# Title\n\n> *quoted*\n\n- [a](/a)')
      return createElement(user.RichText, { blocks, highlight: 'quoted' })
    },
  },
}

await test('there are two copies', () => {
  assert.notEqual(copies.CommonJS.StyledText, copies.ESM.StyledText)
})

for (const [format, copy] of Object.entries(copies)) {
  await test(`the ${format} entries share one core`, () => {
    const classes = [copy.attributed('a'), copy.linkify('a'), copy.markdown('a')].map(Object.getPrototypeOf)
    assert.equal(new Set(classes).size, 1)
  })
}

for (const [makerFormat, userFormat] of [
  ['CommonJS', 'ESM'],
  ['ESM', 'CommonJS'],
]) {
  const [maker, user] = [copies[makerFormat], copies[userFormat]]
  await describe(`made by ${makerFormat}, used by ${userFormat}`, () => {
    for (const [name, { element, shows }] of Object.entries(CASES)) {
      void test(name, () => {
        const html = renderToStaticMarkup(element(maker, user))
        assert.equal(html, renderToStaticMarkup(element(user, user)))
        assert.ok(html.includes(shows), html)
      })
    }
  })
}
