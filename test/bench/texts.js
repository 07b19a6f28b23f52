import { hasData, readData } from '../support/data.js'

function seededProse(length) {
  const common = 'the whale of and a sea to in ship that his it “old” man’s boat—then'.split(' ')
  let seed = 1851
  const next = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit
  const coin = () => Array.from({ length: 3 + next(6) }, () => 'etaoinshrdlucmwfgypb'[next(20)]).join('')
  const rare = Array.from({ length: 8000 }, coin)
  let text = ''
  while (text.length < length)
    text += `${next(40) ? rare[next(rare.length)] : common[next(common.length)]}${next(12) ? ' ' : '.\n'}`
  return text
}

export const book = hasData ? readData('text/moby-dick.txt') : seededProse(1_200_000)
export const bookName = hasData ? 'Moby-Dick' : 'seeded prose'
export const words = ['whale', 'ship', 'sea']

/** A flat copy, so that no contender pays for joining or slicing a string. */
const flat = (text) => JSON.parse(JSON.stringify(text))

/** `length` characters from a place in the book that depends on the round: no cache has seen the string. */
export function passage(round, length = book.length, transform = (text) => text) {
  const start = (round * 50_021 + 7) % book.length
  return flat(transform((book.slice(start) + book.slice(0, start)).slice(0, length)))
}

export function rows(round, count, length, transform = (row) => row) {
  const text = passage(round, count * length)
  return Array.from({ length: count }, (_, index) =>
    flat(transform(text.slice(index * length, (index + 1) * length), index)),
  )
}

export function accent(text) {
  return text.replace(/[aeiou]/g, (vowel) => 'áèîõü'['aeiou'.indexOf(vowel)])
}

export function manyWords(round, count) {
  return [
    ...new Set(
      passage(round)
        .toLowerCase()
        .match(/[a-z]{5,}/g),
    ),
  ].slice(0, count)
}

export function chatMessage(row, index) {
  const parts = row
    .replace(/[^\w ,]+|_/g, ' ')
    .trim()
    .split(/ +/)
  const marks = [
    (word) => `**${word}**`,
    (word) => `*${word}*`,
    (word) => `\`${word}\``,
    (word) => `[${word}](https://example.com/${index})`,
  ]
  return parts.map((word, place) => (place % 5 === 1 ? marks[(place + index) % 4](word) : word)).join(' ')
}
