const { act, createElement } = require('react')
const { RichText, StyledText } = require('styled-text')
const { StyledTextField } = require('styled-text/field')
const { linkify } = require('styled-text/links')
const { markdown, markdownBlocks } = require('styled-text/markdown')
const exportedNames = require('./exported-names.json')

/** Renders as each environment's users do: into the DOM where there is one, or else to a string. */
async function render(element) {
  if (typeof document === 'undefined') return require('react-dom/server').renderToStaticMarkup(element)
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const container = document.body.appendChild(document.createElement('div'))
  await act(async () => require('react-dom/client').createRoot(container).render(element))
  return container.innerHTML
}

test.each(Object.entries(exportedNames))('%s exports what its ES module does', (specifier, names) => {
  expect(Object.keys(require(specifier)).sort()).toEqual(names)
})

test('Markdown, links and a search combine', async () => {
  const text = linkify([markdown('**Crème** &amp; 👩‍👩‍👦'), ' at example.dev'])
  const html = await render(createElement(StyledText, { text, highlight: 'creme' }))
  expect(html).toContain('<mark data-match="0">Crème</mark>')
  expect(html).toContain(' &amp; 👩‍👩‍👦')
  expect(html).toContain('<a href="https://example.dev">')
})

test('a document renders', async () => {
  const blocks = markdownBlocks('# **重要。**です')
  expect(await render(createElement(RichText, { blocks }))).toMatch(/<h1.*<strong>重要。<\/strong>/)
})

test('the field renders', async () => {
  const field = createElement(StyledTextField, { defaultValue: 'Crème', highlight: 'creme' })
  expect(await render(field)).toMatch(/<input[^>]* value="Crème"/)
})

test('development checks are on', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  await render(createElement(StyledText, { text: 'a', textStyle: { colour: 'red' } }))
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('colour'))
})

test('a formula renders', async () => {
  const { Formula } = require('styled-text/math')
  expect(await render(createElement(Formula, { tex: 'x^2' }))).toContain('<msup>')
})
