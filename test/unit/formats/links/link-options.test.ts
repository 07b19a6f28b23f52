import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { links } from '../../../support/helpers'
import { expectLinks } from '../../../support/links'

const names = { mention: (name) => `/u/${name}`, hashtag: (tag) => `/t/${tag}` }

describe.each([
  ['linkify', linkify],
  ['markdown', (source, autolink) => markdown(source, { autolink })],
])('%s', (_, format) => {
  const check = (options, expected, props) => expectLinks((text) => format(text, options), expected, props)

  test('a kind that is off is text, and so is all inside it', () => {
    check(
      { ...names, urls: false },
      'https://a.com/?to=joe@b.com&by=@ana a.com/?#top www.a.com ⟦joe@b.com⟧ ⟦@ana⟧ ⟦#top⟧',
    )
    check({ ...names, emails: false }, 'joe.de@b.com mailto:joe@b.com?cc=@ana ⟦b.com⟧')
    check({ bareDomains: false }, 'a.com a.com/b ⟦www.a.com⟧ ⟦https://a.com⟧ ⟦joe@a.com⟧')
  })

  test('an option that is undefined has its default', () => {
    check({ urls: undefined, phones: undefined, schemes: undefined }, '⟦a.com⟧ +1 202 555 0100 myapp://a')
  })

  test.each([
    'call ⟦+1 202 555 0100⟧. +1 for 2024',
    '⟦+12025550100⟧, ⟦+1 (202) 555-0100⟧; ⟦+1.202.555.0100⟧ (⟦+49 30 901820⟧) ⟦(+44) 20 7946 0958⟧',
    '電話は⟦+81-3-1234-5678⟧まで ⟦+33\u00a01\u00a023\u00a045\u00a067\u00a089⟧ tel:⟦+12025550100⟧',
    '⟦+1 202 555 0100⟧ 24 hours, ⟦+44 20 7946 0958⟧ (2 lines), ⟦+44 20 7946 0958⟧\n1. Next',
    '+1234567, ⟦+12345678⟧, ⟦+123456789012345⟧, +1234567890123456, +1 234 567 890 123 456 789',
    '2+12345678, +12345678abc, +0123456789, +40.7127753, +12 345 678 €, +10.000.000, +1 2024-01-15',
    '⟦https://example.com/+12025550100⟧ ⟦a+12025550100@example.com⟧',
  ])('phones: %s', (expected) => check({ phones: true }, expected))

  test('a phone number is dialled by its digits', () => {
    expect(links(format('call +1 202 555 0100. Or +44 (0)20 7946 0958', { phones: true }))).toEqual([
      '+1 202 555 0100 → tel:+12025550100',
      '+44 (0)20 7946 0958 → tel:+442079460958',
    ])
  })

  test('more schemes are found, and rendered where they are allowed', () => {
    const options = { schemes: ['myapp', 'Spotify:', 'web+notes://'] }
    const linkSchemes = ['myapp', 'spotify', 'web+notes']
    check(
      options,
      '(⟦myapp://open/a?b=1⟧), ⟦MYAPP://a⟧. ⟦spotify:track:1⟧ ⟦web+notes://a⟧ myapp: myapp:// notmyapp://a',
      { linkSchemes },
    )
    check({ ...options, urls: false }, '⟦myapp://a⟧ https://a.com', { linkSchemes })
    check(options, 'myapp://example.com')
  })

  test('a package, a handle elsewhere and a domain are no mentions', () => {
    check(names, '@types/node @ana@social.example @ana.bsky.social @example.com ⟦@ana⟧. ⟦@bo⟧/ ⟦@_al_⟧')
  })

  test.each([
    [/[\w-]+/, '⟦@ana-maria⟧, @josé @types/node a@b-c ⟦@ana⟧さん @-/x'],
    [/^[a-z.]+$/gi, '⟦@Ana.Maria⟧. ⟦@ana.bsky.social⟧ @...'],
    [/\w{3,5}/, '@ab ⟦@abc⟧ @abcdef'],
    [/\w+@[\w.]+/, '⟦@ana@social.example⟧ @ana'],
    [/\w*/, '@ ⟦@a⟧'],
  ])('mentionPattern %s', (mentionPattern, expected) => check({ ...names, mentionPattern }, expected))

  test('a function gets each name once', () => {
    const seen = []
    const mention = (name) => void seen.push(name)
    format('@ana-maria and *then* @bo', { mention, mentionPattern: /[a-z-]+/ })
    expect(seen).toEqual(['ana-maria', 'bo'])
  })

  test.each([
    [{ urls: 'no' }, '`urls` takes true or false, but got string'],
    [{ emails: 0 }, '`emails` takes true or false'],
    [{ bareDomains: [] }, '`bareDomains` takes true or false'],
    [{ phones: 'US' }, '`phones` takes true or false'],
    [{ schemes: 'myapp' }, '`schemes` takes an array of names'],
    [{ schemes: [1] }, '`schemes` takes an array of names'],
    [{ schemes: ['my app'] }, "'my app' cannot be one"],
    [{ schemes: ['JavaScript'] }, "'JavaScript' cannot be one"],
    [{ mention: '/u/' }, '`mention` takes a function'],
    [{ hashtag: true }, '`hashtag` takes a function'],
    [{ mentionPattern: '\\w+' }, '`mentionPattern` takes a regular expression'],
  ])('%j is refused, whatever the text', (options, message) => {
    expect(() => format('plain', options)).toThrow(message)
  })
})
