import { hasData, readData } from '../support/data.js'
import { answer } from '../support/documents.js'

export const answers = hasData
  ? readData('answers/answers.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).text)
  : Array.from({ length: 500 }, (_, index) => answer(index + 1, 500 + index * 10))

export const answersName = `${answers.length} ${hasData ? 'real' : 'generated'} answers`

/** `count` answers of over 3,000 characters, evenly spread over the set. */
export function longAnswers(count) {
  const long = answers.filter(({ length }) => length > 3000)
  return Array.from({ length: count }, (_, index) => long[Math.floor((index * long.length) / count)])
}

/** `count` threads of `length` answers, each evenly spread over the set. */
export function threads(count, length) {
  const stride = Math.floor(answers.length / length)
  return Array.from({ length: count }, (_, first) =>
    Array.from({ length }, (__, index) => answers[(first + index * stride) % answers.length]),
  )
}

const endsOutsideCode = (source) => (source.match(/^\s*```/gm)?.length ?? 0) % 2 === 0

/** Whole blocks of the answers, one after the other, to just over `length` characters. */
export function settledDocument(length) {
  const all = answers.filter(endsOutsideCode).join('\n\n')
  let end = all.indexOf('\n\n', length)
  while (!endsOutsideCode(all.slice(0, end))) end = all.indexOf('\n\n', end + 2)
  return all.slice(0, end + 2)
}
