import { render } from '@testing-library/react'
import { expect, test } from 'vitest'
import { Diff } from './recipes/ranges/a-diff'

const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent)

test('a diff has its changes as elements, and is searched across them', () => {
  const changes = [
    { value: 'The ferry leaves at ', added: false, removed: false },
    { value: 'six', added: false, removed: true },
    { value: '<noon>', added: true, removed: false },
    { value: '.\nDaily.', added: false, removed: false },
  ]
  const { container, rerender } = render(<Diff changes={changes} />)
  expect([texts('del'), texts('ins')]).toEqual([['six'], ['<noon>']])
  expect(container.firstChild.innerText).toBe('The ferry leaves at six<noon>.\nDaily.')
  rerender(<Diff changes={changes} query="AT SIX" />)
  expect([texts('mark').join(''), texts('del')]).toEqual(['at six', ['six']])
})
