import { expect, test } from 'vitest'

test('a test imports each recipe of the manual', () => {
  const recipes = Object.keys(import.meta.glob('./recipes/**/*.tsx'))
  const tests = Object.values(
    import.meta.glob('./*.test.tsx', { query: '?raw', import: 'default', eager: true }),
  )
  const isImported = (path) => tests.some((code) => code.includes(`from '${path.replace(/\.tsx$/, '')}'`))
  expect(recipes.length).toBeGreaterThan(0)
  expect(recipes.filter((path) => !isImported(path))).toEqual([])
})
