import type { Style } from '../../../style/style.js'
import type { RangedText } from '../../../text/ranged-text.js'
import type { TextRange } from '../../../unicode/range.js'
import { COST } from '../../effort.js'
import { Writer } from '../../writer.js'
import type { Context } from '../context.js'
import { attributesStyle, linkStyle, MARKS, noteStyle, readTarget } from './token-styles.js'
import type { Marks, Token } from './token.js'

/** A text as its tokens give it. */
export interface Written {
  readonly content: RangedText
  /** Where no link may be found: the numbers of footnotes, and the labels of links that are not whole yet. */
  readonly unlinkable: readonly TextRange[]
}

function writeStyled(writer: Writer, text: string, style: Style, { effort }: Context): void {
  effort.spend(2 * COST.token)
  writer.open(style)
  writer.write(text)
  writer.close()
}

function writeMarks(writer: Writer, { closes, character, unused, opens }: Marks): void {
  for (let left = closes; left > 0; left--) writer.close()
  if (unused) writer.write(character.repeat(unused))
  for (let index = opens.length - 1; index >= 0; index--) writer.open(MARKS[opens[index]])
}

function writeImage(
  writer: Writer,
  { target, description }: Extract<Token, { kind: 'image' }>,
  context: Context,
): void {
  if (context.options.images === false) return writer.write(description)
  const { url, title } = readTarget(target, context)
  writer.writeImage({ src: url, alt: context.slots.fillString(description), ...(title && { title }) })
}

/** Writes out inline tokens. Values are still slots in the text. */
export function writeTokens(tokens: readonly Token[], context: Context): Written {
  const writer = new Writer()
  const unlinkable: TextRange[] = []
  const labelStarts: number[] = []

  for (const token of tokens) {
    switch (token.kind) {
      case 'text':
        writer.write(token.text)
        break
      case 'code':
        writeStyled(writer, context.slots.markAsCode(token.text), MARKS.code, context)
        break
      case 'break':
        if (!token.isHard && context.options.breaks === false) writer.write(' ')
        else writeStyled(writer, '\n', MARKS.br, context)
        break
      case 'marks':
        writeMarks(writer, token)
        break
      case 'link':
        writer.open(linkStyle(token.target, context))
        break
      case 'attributes':
        writer.open(attributesStyle(token.list, context))
        break
      case 'close':
        writer.close()
        break
      case 'image':
        writeImage(writer, token, context)
        break
      case 'note': {
        const start = writer.length
        const note = context.definitions!.note(token.label)
        context.effort.spend(COST.element)
        writeStyled(writer, String(note.number), noteStyle(note), context)
        unlinkable.push({ start, end: writer.length })
        break
      }
      case 'labelStart':
        labelStarts.push(writer.length)
        break
      case 'labelEnd':
        unlinkable.push({ start: labelStarts.pop()!, end: writer.length })
    }
  }
  // A label that was never closed runs to the end.
  if (labelStarts.length) unlinkable.push({ start: labelStarts[0], end: writer.length })
  return { content: writer.finish(), unlinkable }
}
