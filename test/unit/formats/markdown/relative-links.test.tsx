import { expect, test } from 'vitest'
import { html, takeMessages } from '../../../support/helpers'

const linked = (link) => html({ text: 'a', ranges: [{ at: 'a', style: { link } }] })

test.each(['Chapter 1: intro', 'see also: x', 'note :x'])('%j is relative, as URL reads it', (link) => {
  expect(new URL(link, 'https://example.org/').origin).toBe('https://example.org')
  expect(linked(link)).toContain(`href="${link}"`)
})

test.each([' \0 javascript:x', 'j\ta\nv\rascript:x', '\n \tDATA:x'])(
  '%j has a scheme, as URL reads it',
  (link) => {
    expect(new URL(link, 'https://example.org/').origin).toBe('null')
    expect(linked(link)).toBe('a')
    takeMessages('warn')
  },
)
