import type { Token } from 'markdown-it'
import { toAttributedText } from '../../attributed/attributed-text.js'
import type { Block } from '../../blocks/block.js'
import type { Content } from '../../text/content.js'
import { plainText, type RangedText } from '../../text/ranged-text.js'
import { isPlainData, writeJSON } from '../../text/write-json.js'
import { toSource, tryParse } from '../source.js'
import { languageOf, tokenizeBlocks } from './block-parser.js'
import { type Context, createContext } from './context.js'
import { readInline } from './inline.js'
import { cleanSource } from './markdown.js'
import type { MarkdownOptions } from './options.js'

/** The plainest content that holds all of `content`. Only the caller's own functions and nodes are not data. */
function toContent(content: RangedText): Content {
  if (!content.ranges.length) return content.text
  return isPlainData(content) ? writeJSON(content) : toAttributedText(content)
}

function codeBlock(token: Token, { slots }: Context): Block {
  const code = slots.markAsCode(token.content.replace(/\n$/, ''))
  const language = slots.fillString(slots.markAsCode(languageOf(token)))
  return { type: 'code', text: toContent(slots.fill(plainText(code))), ...(language && { language }) }
}

function toBlocks(tokens: readonly Token[], context: Context): Block[] {
  const top: Block[] = []
  const containers = [top]
  const lists: Block[][][] = []
  tokens.forEach((token, index) => {
    const blocks = containers.at(-1)!
    const text = (): Content => toContent(readInline(tokens[index + 1].content, context))
    const inner: Block[] = []
    switch (token.type) {
      case 'paragraph_open':
        blocks.push({ type: 'paragraph', text: text() })
        break
      case 'heading_open':
        blocks.push({ type: 'heading', level: Number(token.tag[1]), text: text() })
        break
      case 'fence':
      case 'code_block':
        blocks.push(codeBlock(token, context))
        break
      case 'hr':
        blocks.push({ type: 'rule' })
        break
      case 'blockquote_open':
        blocks.push({ type: 'quote', blocks: inner })
        containers.push(inner)
        break
      case 'bullet_list_open':
      case 'ordered_list_open': {
        const ordered = token.tag === 'ol'
        const items: Block[][] = []
        blocks.push({
          type: 'list',
          ordered,
          ...(ordered && { start: Number(token.attrGet('start') ?? 1) }),
          items,
        })
        lists.push(items)
        break
      }
      case 'list_item_open':
        lists.at(-1)!.push(inner)
        containers.push(inner)
        break
      case 'blockquote_close':
      case 'list_item_close':
        containers.pop()
        break
      case 'bullet_list_close':
      case 'ordered_list_close':
        lists.pop()
    }
  })
  return top
}

/** A Markdown document as blocks for `<RichText>`. They are plain data, so a server can send them. */
export function markdownBlocks(source: string | null | undefined, options: MarkdownOptions = {}): Block[] {
  const context = createContext(options)
  const { slots } = context
  const text = slots.takePlaceholders(toSource('markdownBlocks', source), options.values)
  const blocks = tryParse(text, () => toBlocks(tokenizeBlocks(cleanSource(text), context), context))
  return blocks ?? [{ type: 'paragraph', text: toContent(slots.fill(plainText(text))) }]
}
