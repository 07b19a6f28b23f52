// How people and programs quote: seeded passages of real text, as they are and damaged.
import { findMatches } from 'styled-text'
import { markdownBlocks } from 'styled-text/markdown'

/** A generator of whole numbers from 0 up to `limit`, the same for each `seed`. */
export function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * limit)
  }
}

const segmenter = new Intl.Segmenter('en', { granularity: 'word' })
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u
const LETTER = /[\p{L}\p{N}]/u

/** A document's blocks, its texts joined by newlines, its words, and where in that text a match lies. */
export function readForQuoting(source) {
  const blocks = markdownBlocks(source, { gfm: true })
  const starts = new Map()
  let text = ''
  const collect = (block, path) => {
    starts.set(path.join(), text.length)
    text += `${block.text.text ?? block.text}\n`
  }
  findMatches(blocks, null, { replacements: collect })
  const words = []
  for (const { 0: run, index: start } of text.matchAll(/\S+/g))
    for (const { segment, index } of UNSPACED.test(run)
      ? segmenter.segment(run)
      : [{ segment: run, index: 0 }])
      if (LETTER.test(segment)) words.push({ start: start + index, end: start + index + segment.length })
  const rangeOf = ({ parts }) => ({
    start: starts.get(parts[0].path.join()) + parts[0].start,
    end: starts.get(parts.at(-1).path.join()) + parts.at(-1).end,
  })
  return { source, blocks, text, words, rangeOf }
}

/** A passage of 30 words, and the ways to quote it. It is undefined if the document is shorter. */
export function pickPassage({ text, words }, random) {
  if (words.length < 30) return undefined
  const first = random(words.length - 29)
  const own = words.slice(first, first + 30)
  const { start } = own[0]
  const { end } = own[29]
  const one = random(30)
  const changed = [one, (one + 1 + random(29)) % 30].sort((a, b) => a - b).map((index) => own[index])
  const anyWord = () => {
    const word = words[random(words.length)]
    return text.slice(word.start, word.end)
  }
  const [a, b] = changed
  return {
    start,
    end,
    quotes: {
      exact: text.slice(start, end),
      'two words changed':
        text.slice(start, a.start) +
        anyWord() +
        text.slice(a.end, b.start) +
        anyWord() +
        text.slice(b.end, end),
      'middle left out': `${text.slice(start, own[9].end)} … ${text.slice(own[20].start, end)}`,
    },
  }
}

/** Where the passage that `quote` picks lies in the text, if it picks one. */
export function rangeFound({ blocks, rangeOf }, quote) {
  const [match] = findMatches(blocks, { quote })
  return match && rangeOf(match)
}

/** Whether two ranges of a document's text have the same letters and digits, in the same place or as a repetition. */
export function isSamePassage({ text }, a, b) {
  const letters = ({ start, end }) => text.slice(start, end).replace(/[^\p{L}\p{N}]/gu, '')
  return !!a && letters(a) === letters(b)
}
