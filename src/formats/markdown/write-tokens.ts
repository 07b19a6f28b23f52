import type { Token } from 'markdown-exit/core'
import type { Style } from '../../style/style.js'
import type { RangedText } from '../../text/ranged-text.js'
import type { TextRange } from '../../unicode/range.js'
import { COST } from '../effort.js'
import { Writer } from '../writer.js'
import type { Context } from './context.js'
import { MARKS, noteStyle, styleOf, targetOf } from './token-styles.js'

/** A text as its tokens give it. */
export interface Written {
  readonly content: RangedText
  /** Where no link may be found: the numbers of footnotes, and the labels of links that are not whole yet. */
  readonly unlinkable: readonly TextRange[]
}

function descriptionOf({ children }: Token): string {
  const textOf = (token: Token): string =>
    token.children ? descriptionOf(token) : token.tag === 'br' ? '\n' : token.content
  return children?.map(textOf).join('') ?? ''
}

function writeImage(writer: Writer, token: Token, context: Context): void {
  const description = descriptionOf(token)
  if (context.options.images === false) return writer.write(description)
  const { url, title } = targetOf(token, context)
  writer.writeImage({ src: url, alt: context.slots.fillString(description), ...(title && { title }) })
}

/** Writes out inline tokens. Values are still slots in the text. */
export function writeTokens(tokens: readonly Token[], context: Context): Written {
  const writer = new Writer()
  const unlinkable: TextRange[] = []
  const labelStarts: number[] = []
  const writeStyled = (text: string, style: Style): void => {
    context.effort.spend(2 * COST.token)
    writer.open(style)
    writer.write(text)
    writer.close()
  }

  for (const token of tokens) {
    switch (token.type) {
      case 'softbreak':
      case 'hardbreak':
        if (token.type === 'softbreak' && context.options.breaks === false) writer.write(' ')
        else writeStyled('\n', MARKS.br)
        break
      case 'code_inline':
        writeStyled(context.slots.markAsCode(token.content), MARKS.code)
        break
      case 'image':
        writeImage(writer, token, context)
        break
      case 'note': {
        const start = writer.length
        context.effort.spend(COST.element)
        writeStyled(String(token.meta.number), noteStyle(token.meta))
        unlinkable.push({ start, end: writer.length })
        break
      }
      case 'label_start':
        labelStarts.push(writer.length)
        break
      case 'label_end':
        unlinkable.push({ start: labelStarts.pop()!, end: writer.length })
        break
      default:
        if (token.nesting > 0) writer.open(styleOf(token, context))
        else if (token.nesting < 0) writer.close()
        else writer.write(token.content)
    }
  }
  // A label that was never closed runs to the end.
  if (labelStarts.length) unlinkable.push({ start: labelStarts[0], end: writer.length })
  return { content: writer.finish(), unlinkable }
}
