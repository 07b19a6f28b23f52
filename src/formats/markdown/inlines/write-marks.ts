// The second half of the inline stage: writes out a text with what each of its marks stands for.

import { linkTo, readStyle } from '../../../style/read-style.js'
import { NO_STYLE, type Style } from '../../../style/style.js'
import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../../../support/limits.js'
import { OBJECT_CHARACTER } from '../../../text/ranged-text.js'
import type { InlineImage } from '../../../text/styled-run.js'
import type { TextRange } from '../../../unicode/range.js'
import { SLOT } from '../../slot.js'
import type { DraftText } from '../draft.js'
import { ABOUT, ask, claim, claimAnchor, type Scope, transformUrl } from '../scope.js'
import { asWritten, fillString, hasSlot, missingInCode } from '../slots.js'
import { encodeDestination, type Target } from '../targets.js'
import { toAppTag } from './app-tag.js'
import { styleOfList } from './attribute-list.js'
import type { Effect, Mark, PairEnd } from './mark.js'
import { type OpenRange, Output } from './output.js'
import { STYLES } from './styles.js'
import { buildOwnMark } from './syntax.js'

const NEWLINES_AND_SLOTS: RegExp = new RegExp(`\\n|${SLOT}`, 'g')

/** Adds a range of code. Its newlines become `newline`. */
export function writeCode(
  output: Output,
  source: string,
  code: TextRange,
  newline: string,
  scope: Scope,
): void {
  const text = source.slice(code.start, code.end)
  let done = code.start
  if (hasSlot(text) || (newline !== '\n' && text.includes('\n'))) {
    for (const { index, 0: match } of text.matchAll(NEWLINES_AND_SLOTS)) {
      const shown = match === '\n' ? newline : missingInCode(match, scope)
      if (shown === undefined || shown === match) continue
      const start = code.start + index
      scope.tally.add()
      output.copy(done, start)
      output.put(shown, { start, end: (done = start + match.length) })
    }
  }
  output.copy(done, code.end)
}

/** The marks that add nothing of their own to an image's description. */
const UNDESCRIBED: readonly Mark['kind'][] = ['open', 'close', 'code', 'emptyTag', 'anchor']

const isDisplayFormula = (mark: Mark | undefined): boolean => mark?.kind === 'formula' && mark.formula.display

class MarkWriter {
  readonly output: Output
  readonly #text: DraftText
  readonly #marks: readonly Mark[]
  readonly #scope: Scope
  readonly #open: Map<Effect, OpenRange> = new Map()
  #openLinks: number = 0
  /** The next mark. */
  #index: number = 0
  /** How much of the source has been written. */
  #done: number = 0

  constructor(text: DraftText, marks: readonly Mark[], scope: Scope) {
    this.output = new Output(text.text)
    this.#text = text
    this.#marks = marks
    this.#scope = scope
  }

  writeAll(): void {
    while (this.#index < this.#marks.length) {
      const mark = this.#marks[this.#index++]
      if (mark.kind === 'typed' || mark.kind === 'tag' || (mark.kind === 'note' && this.#openLinks)) continue
      this.output.copy(this.#done, mark.start)
      this.#done = mark.end
      this.#write(mark)
    }
    this.output.copy(this.#done, this.#text.text.length)
    for (const range of this.#open.values()) range.end = this.output.length
  }

  #write(mark: Mark): void {
    const { output } = this
    const scope = this.#scope
    switch (mark.kind) {
      case 'open':
        return this.#openPair(mark)
      case 'close': {
        const range = this.#open.get(mark.effect)
        if (range) range.end = output.length
        // `<cite id="1"></cite>` has no text to stand around, and is shown as `<cite id="1" />` is.
        if (mark.effect.kind === 'tag' && range?.start === output.length)
          output.putObject({ kind: 'emptyTag', tag: toAppTag(mark.effect.tag, scope) }, mark)
        if (this.#open.delete(mark.effect) && mark.effect.kind === 'link') this.#openLinks--
        return
      }
      case 'emptyTag':
        return output.putObject({ kind: 'emptyTag', tag: toAppTag(mark.tag, scope) }, mark)
      case 'anchor': {
        const id = claimAnchor(scope, fillString(mark.name, scope))
        if (id) output.anchors.push({ id, offset: output.length })
        return
      }
      case 'text':
        return output.put(mark.text, mark)
      case 'break':
      case 'newline':
        return this.#writeLineEnd(mark)
      case 'edge':
        output.leaveGap(mark, true)
        while (this.#text.text[this.#done] === ' ') this.#done++
        return output.put(mark.lead, mark)
      case 'code': {
        const range = output.open(STYLES.code)
        writeCode(output, this.#text.text, mark.code, ' ', scope)
        range.end = output.length
        return
      }
      case 'formula': {
        const formula = { ...mark.formula, tex: asWritten(mark.formula.tex, scope) }
        return output.putObject({ kind: 'formula', formula }, mark)
      }
      case 'image': {
        const { target, alt, width, height } = mark
        const shown = this.#resolve(target, 'image')
        if (!shown) return output.put(alt, mark)
        return this.#writeImage(shown, alt, mark, { ...(width && { width }), ...(height && { height }) })
      }
      case 'note': {
        claim(scope, { note: mark.label })
        const footnote = ask(scope, ABOUT.noteNumber, mark.label)
        const range = output.open(mark.isDefined ? readStyle({ footnote }, 'markdown') : STYLES.awaitedNote)
        output.put(String(footnote), mark)
        range.end = output.length
        output.unlinkable.push(range)
        return
      }
      case 'own': {
        output.put(OBJECT_CHARACTER, mark)
        const range = { start: output.length - 1, end: output.length }
        output.edits.push({ ...range, content: buildOwnMark(mark, scope), path: `syntax${mark.rule}/` })
        output.unlinkable.push(range)
        return
      }
      case 'typed':
      case 'tag':
      case 'delimiters':
        return output.copy(mark.start, mark.end)
    }
  }

  #writeLineEnd(mark: Mark): void {
    const { output } = this
    const { breaks, html } = this.#scope.settings
    const [previous, next]: (Mark | undefined)[] = [this.#marks[this.#index - 2], this.#marks[this.#index]]
    const before = previous?.end === mark.start ? previous : undefined
    // After `<br>` or a comment, the line has been broken already.
    if (mark.kind === 'newline' && (this.#text.kind === 'html' || (html && before && output.isAtLineStart)))
      output.leaveGap(mark, false)
    else if (mark.kind === 'newline' && !breaks) output.put(' ', mark)
    // A display formula has its own line, so a break beside it would add an empty one.
    else if (isDisplayFormula(before) || (next?.start === mark.end && isDisplayFormula(next)))
      output.put('\n', mark)
    else output.putBreak(mark)
  }

  #openPair(mark: PairEnd): void {
    const { output } = this
    const { effect } = mark
    if (effect.kind === 'image' || effect.kind === 'hidden') return this.#openImage(mark)
    if (this.#open.size >= MAX_DEPTH) return reportLimit(DEPTH_LIMIT)
    const range = this.#openRange(effect)
    this.#open.set(effect, range)
    // The text of a link that the app has refused must not become another.
    if (effect.kind === 'label' || (effect.kind === 'link' && this.#scope.settings.urlTransform))
      output.unlinkable.push(range)
    if (effect.kind === 'link') this.#openLinks++
  }

  #openRange(effect: Effect): OpenRange {
    if (effect.kind !== 'tag') return this.output.open(this.#styleOf(effect))
    return this.output.openAttribute({ kind: 'tag', tag: toAppTag(effect.tag, this.#scope, effect.complete) })
  }

  #styleOf(effect: Effect): Style {
    if (effect.kind === 'style') return effect.style
    if (effect.kind === 'attributes') return styleOfList(effect.list, this.#scope)
    const target = effect.kind === 'link' && this.#resolve(effect.target, 'link')
    if (!target) return NO_STYLE
    const { url, title } = target
    const isToHeading = url[0] === '#' && this.#scope.settings.headingIds
    return linkTo(
      isToHeading ? `#${ask(this.#scope, ABOUT.fragment, url.slice(1))}` : url,
      title || undefined,
    )
  }

  /** `target` as it goes on the page, unless the app refuses it. A value goes into an address as it is. */
  #resolve({ url, title }: Target, kind: 'link' | 'image'): Target | undefined {
    const scope = this.#scope
    if (kind === 'image' && !scope.settings.images) return undefined
    const written = hasSlot(url) ? fillString(url, scope) : encodeDestination(url)
    scope.tally.addRepeated(written.length + title.length)
    const address = transformUrl(written, kind, scope)
    return address === undefined ? undefined : { url: address, title: fillString(title, scope) }
  }

  #openImage({ effect, start }: PairEnd): void {
    const target = effect.kind === 'image' && this.#resolve(effect.target, 'image')
    if (effect.kind === 'image' && !target) return this.#describe(effect, this.output)
    const description = new Output(this.#text.text)
    this.#describe(effect, description)
    if (target) this.#writeImage(target, description.finish().text, { start, end: this.#done })
  }

  #writeImage(
    { url: src, title }: Target,
    description: string,
    origin: TextRange,
    size?: Partial<InlineImage>,
  ): void {
    const image = { src, alt: fillString(description, this.#scope), ...(title && { title }), ...size }
    this.output.putObject({ kind: 'image', image }, origin)
  }

  /** Writes the plain text up to the end of the pair that has `effect`. */
  #describe(effect: Effect, output: Output): void {
    const source = this.#text.text
    while (this.#index < this.#marks.length) {
      const mark = this.#marks[this.#index++]
      const shown = this.#describeMark(mark)
      if (shown === undefined) continue
      output.copy(this.#done, mark.start)
      this.#done = mark.end
      if (mark.kind === 'code') writeCode(output, source, mark.code, ' ', this.#scope)
      else output.put(shown, mark)
      if (mark.kind !== 'close') continue
      if (mark.effect === effect) return
      // A tag that opened before the image may close in it.
      this.#write(mark)
    }
    output.copy(this.#done, (this.#done = source.length))
  }

  /** What `mark` shows in an image's description, or undefined if it shows as typed. */
  #describeMark(mark: Mark): string | undefined {
    if (mark.kind === 'text') return mark.text
    if (mark.kind === 'break' || mark.kind === 'newline') return '\n'
    if (mark.kind === 'image') return mark.alt
    return UNDESCRIBED.includes(mark.kind) ? '' : undefined
  }
}

/** Writes out `text` with its `marks`. */
export function writeMarks(text: DraftText, marks: readonly Mark[], scope: Scope): Output {
  const writer = new MarkWriter(text, marks, scope)
  writer.writeAll()
  return writer.output
}
