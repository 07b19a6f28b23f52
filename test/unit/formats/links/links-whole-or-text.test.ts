import { linkify } from 'styled-text/links'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { links } from '../../../support/helpers'
import { expectLinks } from '../../../support/links'

// ⟦x⟧ is a link. A row without one is all text.
const rows = {
  'signs outside ASCII': [
    '⟦https://example.org/wiki/¡Hola!_(revista)⟧',
    '⟦https://example.org/wiki/Acme™_Tools⟧',
    '⟦https://example.org/wiki/¡Hola!⟧. ⟦https://example.org/wiki/¿Quién?⟧ ¡⟦https://example.org/wiki/Hola⟧!',
    '⟦https://example.org/wiki/Премия_«Оскар»⟧, ⟦https://example.org/wiki/«Заря»_(клуб)⟧ «⟦https://example.org/wiki/Заря⟧»',
    '⟦https://example.org/wiki/“Al”_Smith⟧ ⟦https://example.org/wiki/「海」_(1999)⟧ ⟦https://example.org/wiki/映画「海」_(1999)⟧',
    '⟦https://example.org/wiki/I_♥_NY⟧ ⟦https://example.org/wiki/I♥NY⟧ ⟦https://example.org/wiki/÷_(album)⟧ ⟦https://example.org/wiki/C♯⟧',
    '⟦https://example.org/wiki/Tea⟧👍 ⟦https://example.org/wiki/Tea⟧→next （⟦https://example.org/wiki/⟧）を見る',
    '⟦https://example.org/shop/Acme®-Tools/a⟧ ⟦https://example.org/Acme™.html⟧ ⟦https://example.org/Acme™Tools⟧ ⟦https://example.org/¿qué-es⟧',
    '⟦https://example.org/we-❤️-tea⟧ ⟦https://example.org/?q=a™&b=c⟧ ⟦https://example.org/a⟧❤️.Then',
    '⟦https://example.org/law/§175⟧ ⟦https://example.org/800×600.png⟧ ⟦https://example.org/it’s-here⟧ ⟦https://example.org/l’article⟧ ⟦https://example.org/docs⟧’s',
    '⟦https://example.org/«a»/b⟧ ⟦https://example.org/“a”.html⟧ ⟦https://example.org/⟧「海」を見る',
    '⟦https://example.org/wiki/‘Til_Noon⟧ ⟦https://example.org/wiki/…And_More⟧ ⟦https://example.org/wiki/A、B_(曲)⟧ ⟦https://example.org/wiki/A†B⟧',
  ],
  quotes: [
    "⟦https://example.org/?f=id%20eq%20guid'a-1'⟧ ⟦https://example.org/?f=Name%20eq%20'茶'⟧ ⟦https://example.org/?q='茶'⟧ '⟦https://example.org/?q=a⟧'を見る",
    "⟦https://example.org/Items?$filter=Name%20eq%20'Tea'⟧",
    "⟦https://example.org/?f=Name+eq+'O''Neil'⟧. ⟦https://example.org/?f=a%20eq%20'b'%20or%20c%20eq%20''⟧, ⟦https://example.org/?f=in:'a','b'⟧",
    "'⟦https://example.org/?f=a%20eq%20'Tea'⟧' 'see ⟦https://example.org/?f=a%20eq%20'Tea'⟧' 'see ⟦https://example.org/⟧'",
    `⟦https://example.org/?q=a%20"Tea"⟧ ⟦https://example.org/Items('a')⟧ ⟦https://example.org/wiki/'s-Hertogenbosch⟧ ⟦https://example.org/wiki/Rock_'n'⟧`,
  ],
  'zero-width joiners': [
    '⟦https://example.org/വാര്\u200dത്തകള്\u200d.html⟧',
    '⟦https://example.org/അവന്\u200d/a⟧ ⟦https://example.org/wiki/അവന്\u200d_(a)⟧ ⟦https://example.org/അവന്\u200d⟧. ⟦https://example.org/کتاب\u200c-\u200cها⟧',
    'https://example.org/a\u200e.html https://example.org\u200e/a',
  ],
  'a host or a name that goes on': [
    'https://example.org.:8443/status',
    'example.org.:8443/status www.example.org.:8443 https://example.org.?q=1',
    '~ana/dev@lists.example.org',
    'bounce+ana=example.com@example.org',
    'ana/dev@example.org ana!dev@example.org ana#dev@example.org ana$dev@example.org ana~dev@example.org',
    'list-ana=example.de@example.org bounce=example.com@example.org ana=example.de@example.org SRS0=a1=TT=example.com=ana@example.org',
    'email=⟦ana.li@example.org⟧ --reply-to=⟦ana@example.org⟧ user.email=⟦ana@example.org⟧ a=1&to=⟦ana@example.org⟧ Ana|⟦ana@example.org⟧',
  ],
  'a part to fill in': [
    'https://example.org/a_<id>',
    'https://example.org/users/{id}',
    'https://example.org/${name}/list',
    'https://example.org/{{ user.id }} https://example.org/?q={your query} https://example.org/${f(a, b)} https://example.org/{} https://example.org/$(name)',
    'https://example.org/v<n>/docs https://example.org/page-<n> https://example.org/?key=<your key> https://example.org/<用户名>',
    'https://example.org${path} https://api.example.{region}.org https://my.app.<region>.example.org http://localhost:<port> {name}.dev@example.org',
    'https://example.org/a<id> https://example.org/a.<ext> https://example.org/<path/to/file> https://example.org/<%= id %>',
    "https://example.org/{id:int} https://example.org/users{?q,page} https://example.org/{user['id']} https://example.org/{% id %}",
    '⟦https://example.org/?q={"a":1}⟧ ⟦https://example.org/?doc={0A1B2C3D-0000-4000-8000-0A1B2C3D4E5F}⟧ {⟦https://example.org/a⟧}',
    '⟦https://example.org/a⟧<sup>1</sup> ⟦https://example.org/a⟧<br/> ⟦https://example.org/⟧<br />',
    '⟦https://example.org/a⟧<br>b ⟦https://example.org/a⟧.<p>Next ⟦https://example.org⟧<sup>1</sup> <td>⟦https://example.org/⟧</td>',
  ],
  code: [
    'new Scanner(System.in)',
    'import java.io;',
    'import java.net; import java.net.*; package.json and System.in or java.io',
    'import shapes.io as sio',
    'from shapes.io import load',
    'new Reader(input.in) stream.pipe(child.in) readLine(input.in, 2)',
    'const socket = server.io;',
    'from ⟦example.io⟧, using ⟦example.io⟧; we import ⟦example.de⟧ orders (⟦Example.in⟧) Shop(⟦example.de⟧) ⟦example.io⟧;',
  ],
  'a scheme after a letter': [
    'look here⟦https://example.org/cat⟧',
    `HERE⟦HTTP://example.org⟧ done.See⟦https://example.org⟧ ${'a'.repeat(50)}⟦https://example.org⟧`,
    'hereftp://example.org git+https://example.org/a ssh://ahttps://example.org',
    'example.comhttps://example.org www.example.comhttps://example.org ana@example.comhttps://example.org',
    '⟦https://example.org/?to=ahttps://example.com⟧',
  ],
}

// A brace would start a placeholder.
const inlineMarkdown = (text) => markdown(text.replaceAll('{', '\\{'))
const inDocument = (text) => markdownBlocks(text)[0].text

describe.each(Object.entries({ linkify, inlineMarkdown, inDocument }))('%s', (_name, format) => {
  describe.each(Object.entries(rows))('%s', (_, lines) => {
    test.each(lines)('%s', (expected) => expectLinks(format, expected))
  })
})

test.each([
  ...rows['signs outside ASCII'],
  ...rows.quotes,
  'https://example.org/a_<id> https://example.org/${name}/list https://example.org/${a}${b} https://example.org/$(name)',
  "⟦https://example.org/Items?$filter=Name%20eq%20'Tea'&$top=2⟧ and ⟦https://example.org/Items?$select=a⟧",
  '⟦https://example.org/$metadata⟧ or ⟦https://example.org/$batch⟧',
  '⟦https://example.org/?$a=1&$=2⟧ ⟦https://example.org/a/$b$/c⟧ ⟦https://example.org/$_a$⟧',
])('with formulas and HTML: %s', (expected) =>
  expectLinks((text) => markdownBlocks(text, { math: true, html: true })[0].text, expected),
)

test("a scheme of the app's that ends in http is the app's", () => {
  const { ranges } = linkify('myhttp://example.org', { schemes: ['myhttp'] }).toJSON()
  expect(ranges.map(({ style }) => style.link)).toEqual(['myhttp://example.org'])
})

test('a part that has its value is filled in', () => {
  expect(links(markdown('https://example.org/users/{id}', { values: { id: '7' } }))).toEqual([
    'https://example.org/users/7',
  ])
})

// To CommonMark, this part is an address in angle brackets.
test('a part to fill in may name its type', () => expectLinks(linkify, 'https://example.org/<int:id>/a'))
