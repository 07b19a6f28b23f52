import { characterEntities } from 'character-entities'
import { markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'

test('each of the 2,125 names of HTML gives its characters', () => {
  const names = Object.keys(characterEntities)
  expect(names).toHaveLength(2125)
  const read = names.map((name) => [name, markdown(`a&${name};b`).text.slice(1, -1)])
  expect(Object.fromEntries(read)).toEqual(characterEntities)
})

test.each(['&COPy;', '&frac;', '&12;', '&constructor;', '&copy,COPY;'])('%s is no entity', (source) => {
  expect(markdown(source).text).toBe(source)
})
