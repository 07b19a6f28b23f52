import { findMatches } from 'styled-text'
import { markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'

/** What `selectedQuote` gives for the part of `text` in brackets. */
function saved(text) {
  const [before, quote, after] = text.split(/[⟦⟧]/)
  return { quote, prefix: before.slice(-32), suffix: after.slice(0, 32), near: before.length }
}

function found(text, selector) {
  const [match] = findMatches(text, selector)
  return match
    ? `${text.slice(0, match.start)}⟦${text.slice(match.start, match.end)}⟧${text.slice(match.end)}`
    : text
}

/** The note saved in `before` is found where `after` has brackets, or nowhere if it has none. */
function expectFound(_, before, after) {
  expect(found(after.replace(/[⟦⟧]/g, ''), saved(before))).toBe(after)
}

const NORTH = 'The north shop sold forty loaves on Monday.'
const SOUTH = NORTH.replace('north', 'south')
const OPENING = 'Here is the weekly report of the bakery.'
const CLOSING = 'Flour was delivered late again this week.'
const OTHER = 'Meanwhile, across the river, trade picked up.'
const REPORT = `${OPENING} ⟦${NORTH}⟧ ${CLOSING}`
const INTRO = 'Wait, so that clients don’t all return at once.'

describe('a note on a passage that is deleted', () => {
  test.each([
    [
      'a lookalike elsewhere',
      `${REPORT} ${OTHER} ${SOUTH} All is well.`,
      `${OPENING} ${CLOSING} ${OTHER} ${SOUTH} All is well.`,
    ],
    [
      'a lookalike right after it',
      `${OPENING} ⟦${NORTH}⟧ ${SOUTH} ${CLOSING}`,
      `${OPENING} ${SOUTH} ${CLOSING}`,
    ],
    [
      'a lookalike right before it',
      `${OPENING} ${SOUTH} ⟦${NORTH}⟧ ${CLOSING}`,
      `${OPENING} ${SOUTH} ${CLOSING}`,
    ],
    ['a lookalike after it, at the start', `⟦${NORTH}⟧ ${SOUTH} ${CLOSING}`, `${SOUTH} ${CLOSING}`],
    ['a lookalike before it, at the end', `${OPENING} ${SOUTH} ⟦${NORTH}⟧`, `${OPENING} ${SOUTH}`],
    ['a lookalike, when its context went too', `${REPORT} ${OTHER} ${SOUTH}`, `${OTHER} ${SOUTH}`],
    ['the same word in the next item', 'Never ⟦retry⟧ a POST.\nLog every retry.', 'Log every retry.'],
    [
      'the same under a paragraph',
      `${INTRO}\nNever ⟦retry⟧ a POST.\nLog every retry.`,
      `${INTRO}\nLog every retry.`,
    ],
    [
      'the same at the start of an item',
      `${INTRO}\nNever ⟦retry⟧ a POST.\nRetry each GET.`,
      `${INTRO}\nRetry each GET.`,
    ],
    [
      'the same word after another number',
      `${INTRO}\nStep 1: ⟦retry⟧ now.\nStep 2: retry later.`,
      `${INTRO}\nStep 2: retry later.`,
    ],
    [
      'the same word after a like one',
      'Never ⟦retry⟧ a POST. However, retry a GET.',
      'However, retry a GET.',
    ],
    ['the same word after `the`', 'The ⟦cat⟧ sat on the mat. We fed the cat twice.', 'We fed the cat twice.'],
    [
      'the same word in a phrase that recurs',
      'It is clearly visible in the command ⟦line⟧ of each process. Avoid the command line for secrets.',
      'It is clearly visible in the command of each process. Avoid the command line for secrets.',
    ],
    ['what took its place', REPORT, `${OPENING} The ovens were cleaned on Sunday. ${CLOSING}`],
  ])('does not go to %s', expectFound)
})

describe('a note on a passage that is edited', () => {
  const inReport = (text) => `${OPENING} ${text} ${CLOSING}`

  test.each([
    [
      'a new word',
      'Never retry ⟦a POST.\nLog every retry⟧.',
      'Never retry ⟦a POST.\nLog every failed retry⟧.',
    ],
    [
      'a new word, at the start of the text',
      `⟦Log every retry⟧. ${CLOSING}`,
      `⟦Log every single failed retry⟧. ${CLOSING}`,
    ],
    [
      'a new item in it',
      `Wait, so that ⟦clients don’t all return at once.\nNever retry a POST.⟧\nLog every retry.`,
      `Wait, so that ⟦clients don’t all return at once.\nNever delay a POST.\nNever retry a POST.⟧\nLog every retry.`,
    ],
    ['half of its words', REPORT, inReport('⟦The north branch baked forty dozen buns for Monday.⟧')],
    ['its first and last words gone', REPORT, inReport('Our ⟦north shop sold forty loaves on⟧ Friday.')],
    [
      'new sentences around it that share its outer words',
      REPORT,
      inReport('The rain stopped. ⟦The north shop sold all of its forty loaves on Monday.⟧ What a Monday.'),
    ],
    [
      'new words on both sides of a short one',
      `${INTRO} Never ⟦retry⟧ a POST, whatever the server says.`,
      `${INTRO} Do not ⟦retry⟧ any POST, whatever the server says.`,
    ],
    [
      'edges inside words',
      `${OPENING} The nor⟦th shop sold forty loa⟧ves. ${CLOSING}`,
      `${OPENING} The nor⟦th shop has just sold forty loa⟧ves. ${CLOSING}`,
    ],
    [
      'a new clause in Chinese',
      '世界人权宣言的第一条是这样写的：⟦人人生而自由，在尊严和权利上一律平等⟧。他们赋有理性和良心，并应以兄弟关系的精神相对待。',
      '世界人权宣言的第一条是这样写的：⟦人人生而自由，不论来自哪个国家或者属于哪个民族，在尊严和权利上一律平等⟧。他们赋有理性和良心，并应以兄弟关系的精神相对待。',
    ],
    ['a changed word and a new ending', REPORT, `${OPENING} ⟦${SOUTH}⟧ ${OTHER}`],
    ['a move to another place', `${REPORT} ${OTHER}`, `${OPENING} ${CLOSING} ${OTHER} ⟦${NORTH}⟧`],
  ])('follows %s', expectFound)

  test('is lost with under half of its words', () => {
    expectFound('', REPORT, inReport('The north branch baked sixty dozen buns for Monday.'))
  })

  test.each([
    ['200 characters', NORTH, 200],
    ['twice its length', `${NORTH} ${OTHER} ${INTRO} ${SOUTH}`, 362],
  ])('may grow by %s, and no more', (_, quote, growth) => {
    const grown = (length) => inReport(quote.replace('Monday', `${'z'.repeat(length - 1)} Monday`))
    const selector = saved(inReport(`⟦${quote}⟧`))
    const whole = { start: OPENING.length + 1, end: OPENING.length + 1 + quote.length + growth }
    expect(findMatches(grown(growth), selector)).toEqual([whole])
    expect(findMatches(grown(growth + 1), selector)).not.toEqual([{ ...whole, end: whole.end + 1 }])
  })

  test('goes to an exact occurrence that still has one side of its context', () => {
    expectFound('', REPORT, `${inReport(SOUTH)} ${OTHER} ⟦${NORTH}⟧ ${CLOSING}`)
  })

  test('stays with what is left of it, when an exact copy has no side of its context', () => {
    expectFound('', REPORT, `${inReport(`⟦${SOUTH}⟧`)} ${OTHER} ${NORTH}`)
  })

  test('crosses the blocks of a document', () => {
    const blocks = markdownBlocks('- Never retry a POST.\n- Log every failed retry.')
    expect(findMatches(blocks, saved('Never retry ⟦a POST.\nLog every retry⟧.'))[0].parts).toEqual([
      { path: [0, 0, 0], start: 12, end: 19 },
      { path: [0, 1, 0], start: 0, end: 22 },
    ])
  })
})

test.each([
  [{ quote: 'retry', prefix: 'Log evry ' }, `${INTRO} Never retry. Log every ⟦retry⟧.`],
  [{ quote: 'retry', suffix: ' a' }, 'Log every retry. Never ⟦retry⟧ a POST.'],
  [{ quote: NORTH, prefix: 'In the bakery. ' }, `${OTHER} ${SOUTH}`],
  [{ quote: NORTH }, `${OTHER} ⟦${SOUTH}⟧`],
  [{ quote: NORTH, prefix: '', suffix: '' }, `${OTHER} ⟦${SOUTH}⟧`],
])('with one side of context or none, %j picks %s', (selector, expected) => {
  expect(found(expected.replace(/[⟦⟧]/g, ''), selector)).toBe(expected)
})
