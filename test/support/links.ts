import { expect } from 'vitest'
import { runsOf } from './helpers'

/** The text of `content`, with each link between ⟦ and ⟧, since addresses hold the usual brackets. */
export function showLinks(content, options) {
  const runs = runsOf({ text: content, ...options })
  return runs
    .map(({ text, style: { link } }, index) => {
      const opens = link && link !== runs[index - 1]?.style.link
      const closes = link && link !== runs[index + 1]?.style.link
      return `${opens ? '⟦' : ''}${text}${closes ? '⟧' : ''}`
    })
    .join('')
}

/** Checks that `format` finds just the links that `expected` shows. */
export function expectLinks(format, expected, options) {
  expect(showLinks(format(expected.replace(/[⟦⟧]/g, '')), options)).toBe(expected)
}
