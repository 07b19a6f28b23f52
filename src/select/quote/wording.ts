import type { TextRange } from '../../unicode/range.js'
import type { Rewritten } from '../../unicode/rewrite.js'
import type { Boundary } from '../boundary.js'

/**
 * A way to write out a text that has boundaries. People quote it with the descriptions of its images and the TeX of
 * its formulas (`described`), without them (`bare`), or with all that components add to it on the page (`drawn`).
 * `near` counts in the `plain` one.
 */
export type Wording = 'bare' | 'described' | 'drawn' | 'plain'

interface Rewording extends TextRange {
  readonly text: string
}

/** What a wording has for an object that it does not describe. */
export const OBJECT: string = '\ufffc'

/** What takes the place of `boundary`, unless it stays as it is. */
function textFor({ kind, plain }: Boundary, wording: Wording): string | undefined {
  switch (kind) {
    case 'addition':
      return ''
    case 'object':
      if (wording === 'bare') return OBJECT
      if (wording === 'plain') return plain ?? OBJECT
      return plain || (wording === 'drawn' ? undefined : OBJECT)
    case 'extra':
      return wording === 'drawn' ? undefined : ''
    case 'separator':
      return wording === 'plain' ? plain : undefined
    case 'space':
      return '\n'
    case 'nothing':
    case 'annotation':
      return wording === 'plain' ? undefined : ''
    case 'block':
      return undefined
  }
}

/** Whether `wording` has nothing in the place of `boundary`. */
export function isLeftOut(boundary: Boundary, wording: Wording): boolean {
  return textFor(boundary, wording) === ''
}

function changesFor(boundary: Boundary, wording: Wording): Rewording[] {
  const { start, end } = boundary
  if (boundary.kind === 'block' && wording !== 'plain')
    return [start, end].map((edge) => ({ start: edge, end: edge, text: '\n' }))
  const text = textFor(boundary, wording)
  return text === undefined ? [] : [{ start, end, text }]
}

/** `text` in one of its wordings, with the way back. */
export function writeOut(text: string, boundaries: readonly Boundary[], wording: Wording): Rewritten {
  const isInsertion = ({ start, end }: Rewording): number => Number(start === end)
  const changes = boundaries
    .flatMap((boundary) => changesFor(boundary, wording))
    .sort(
      (a, b) =>
        a.start - b.start ||
        isInsertion(b) - isInsertion(a) ||
        b.end - a.end ||
        a.text.length - b.text.length,
    )
  const output: Rewritten = { text: '', from: [], to: [] }
  let done = 0
  let lastInsertion = 0
  for (const change of changes) {
    // Where blocks meet, one line ends.
    const isRepeated = wording !== 'plain' && isInsertion(change) && change.start === lastInsertion
    if (change.start < done || isRepeated) continue
    if (isInsertion(change)) lastInsertion = change.start
    output.text += text.slice(done, change.start)
    output.from.push(output.text.length, output.text.length + change.text.length)
    output.to.push(change.start, change.end)
    output.text += change.text
    done = change.end
  }
  output.text += text.slice(done)
  return output
}
