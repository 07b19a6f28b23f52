// The inline stage: from the source of one text to the ranged text that shows it.

import type { AttributeRange, RangedText } from '../../../text/ranged-text.js'
import { type Edit, splice } from '../../../text/splice.js'
import type { TextRange } from '../../../unicode/range.js'
import type { DraftText, TextLine } from '../draft.js'
import type { Scope } from '../scope.js'
import { asWritten, hasSlot, valueEdits } from '../slots.js'
import { asTraced, type Origin, trace, type Traced, Tracer } from '../traced.js'
import { mayHoldAutolink, withAutolinks } from './autolink.js'
import { pairEmphasis } from './emphasis.js'
import { findMarks, mayHoldMark } from './find-marks.js'
import { LinkSearch } from './link-search.js'
import type { Mark } from './mark.js'
import { Output } from './output.js'
import { styled, STYLES } from './styles.js'
import { chooseOwnMarks, matchSyntax } from './syntax.js'
import { writeCode, writeMarks } from './write-marks.js'

/** A text as it is shown, and where in its draft each character came from. */
export interface ShownText extends RangedText, Traced {
  /** The ids of its anchors, if it is empty and so has no range to hold them. */
  readonly anchors?: readonly string[]
}

function marksOf(text: DraftText, links: LinkSearch, scope: Scope): readonly Mark[] {
  const matches = scope.settings.syntax.length && text.kind !== 'pre' ? matchSyntax(text.text, scope) : []
  if (!matches.length && !mayHoldMark(text.text)) return []
  const scan = findMarks(text, links, scope)
  // Which matches count depends on the code and the links around them, and the other marks depend on those matches.
  return pairEmphasis(matches.length ? findMarks(text, links, scope, chooseOwnMarks(matches, scan)) : scan)
}

/** Writes out code, or the TeX of a display formula. */
function writeVerbatim(text: DraftText, scope: Scope): Output {
  const output = new Output(text.text)
  const whole = { start: 0, end: text.text.length }
  if (text.kind === 'code') writeCode(output, text.text, whole, '\n', scope)
  else if (text.ending === 'closed' && text.text.trim())
    output.putObject(
      { kind: 'formula', formula: { tex: asWritten(text.text, scope).trim(), display: true } },
      whole,
    )
  return output
}

/** The origins of `written` once `edits` have been made to it. */
function originsAfter(written: Traced, edits: readonly Edit[]): readonly Origin[] {
  const tracer = new Tracer()
  let done = 0
  for (const edit of edits) {
    const { start, end } = trace(written.origins, edit)
    tracer.append(written, done, edit.start)
    tracer.put(edit.content.text, start, end)
    done = edit.end
  }
  tracer.append(written, done)
  return tracer.finish().origins
}

/** `written` with its values, and with `others` among the edits. Each takes the styles at its place. */
export function fillIn(
  written: Traced,
  ranges: readonly AttributeRange[],
  others: readonly Edit[],
  scope: Scope,
): ShownText {
  const { text, origins } = written
  const values = valueEdits(text, scope)
  if (!values.length && !others.length) return { text, ranges, origins }
  const edits = values.concat(others).sort((a, b) => a.start - b.start)
  return { ...splice({ text, ranges }, edits), origins: originsAfter(written, edits) }
}

const isFilled = ({ start, end }: AttributeRange): boolean => start < end

/** A range from each anchor to the next. One that nothing follows stands at the start of its text. */
function anchorRanges({ anchors, length }: Output): AttributeRange[] {
  let end = length
  const ranges: AttributeRange[] = []
  for (let index = anchors.length - 1; index >= 0; index--) {
    const { id, offset } = anchors[index]
    ranges.push({ start: offset < length ? offset : 0, end, attribute: { kind: 'anchor', id } })
    if (anchors[index - 1]?.offset < offset) end = offset
  }
  return ranges.reverse()
}

const INDENTS: RegExp = /(?<=\s) /g

/** `code` as it shows in a line of prose, where its layout has to be kept. */
function asInlineCode({ text, ranges, origins }: ShownText): ShownText {
  const breaks = Array.from(text.matchAll(/\n/g), ({ index }) => styled(index, index + 1, STYLES.lineBreak))
  const all = [styled(0, text.length, STYLES.code), ...ranges, ...breaks]
  return { text: text.replace(INDENTS, '\xa0'), ranges: all.filter(isFilled), origins }
}

/** Reads each of `lines` on its own, and shows them one below the other. */
function readLines(lines: readonly TextLine[], scope: Scope): ShownText {
  const tracer = new Tracer()
  const ranges: AttributeRange[] = []
  let from = 0
  for (const { lead, text } of lines) {
    const read = readText(text, scope)
    const shown = text.kind === 'html' ? read : asInlineCode(read)
    scope.tally.add(2 + 2 * shown.ranges.length)
    if (from) {
      ranges.push(styled(tracer.length, tracer.length + 1, STYLES.lineBreak))
      tracer.put('\n', from - 1, from)
    }
    tracer.put(lead, from, from + 1)
    for (const range of shown.ranges) ranges.push(shifted(range, tracer.length))
    tracer.append({ text: shown.text, origins: shown.origins.map((origin) => shifted(origin, from)) })
    from += text.text.length + 1
  }
  return { ...tracer.finish(), ranges }
}

function shifted<Range extends TextRange>(range: Range, by: number): Range {
  return { ...range, start: range.start + by, end: range.end + by }
}

/** Reads one text. */
export function readText(text: DraftText, scope: Scope): ShownText {
  if (text.lines) return readLines(text.lines, scope)
  const links = new LinkSearch(text.text, scope)
  const isVerbatim = text.kind === 'code' || text.kind === 'formula'
  const found = isVerbatim ? [] : marksOf(text, links, scope)
  const marks = text.around?.concat(found) ?? found
  // Much text shows just as it was typed.
  if (!isVerbatim && !marks.length && !hasSlot(text.text) && !mayHoldAutolink(text.text, scope))
    return { text: text.text, ranges: [], origins: asTraced(text.text).origins }
  const output = isVerbatim ? writeVerbatim(text, scope) : writeMarks(text, marks, scope)
  const written = output.finish()
  const marked = { text: written.text, ranges: output.ranges.filter(isFilled) }
  const isCode = text.kind === 'code' || text.kind === 'pre'
  const ranges = isCode ? marked.ranges : withAutolinks(marked, output.unlinkable, text.ending, links, scope)
  // Both ends of a range start a run, and each run is an element.
  scope.tally.add(2 * ranges.length)
  if (!output.anchors.length) return fillIn(written, ranges, output.edits, scope)
  if (!written.text) return { ...written, ranges, anchors: output.anchors.map(({ id }) => id) }
  return fillIn(written, ranges.concat(anchorRanges(output)), output.edits, scope)
}
