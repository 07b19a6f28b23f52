import { attributed } from 'styled-text'

const KEYS = ['strong', 'em', 'del', 'ins', 'code', 'kbd', 'sub', 'sup', 'small']

const tagName = ({ name, complete }) => `<${name}${complete === false ? '…' : ''}>`

function writtenRun({ text, style, image, formula, node }) {
  const size = ['width', 'height'].map((side) => (image?.[side] ? ` ${side}=${image[side]}` : '')).join('')
  let shown = text
  if (image) shown = `img(${image.alt} ${image.src}${size})`
  if (formula) shown = formula.display ? `⟪${formula.tex}⟫` : `⟨${formula.tex}⟩`
  if (node) shown = `@(${node.props.children})`
  for (const key of KEYS) if (style[key]) shown = `${key}(${shown})`
  return style.link ? `a(${shown} → ${style.link})` : shown
}

/** Content on one line, with all that Markdown can put in it: `strong(a) ⟨x^2⟩ a(b → /c) img(alt /src)`. */
export function writtenText(content) {
  return attributed(content).runs.map(writtenRun).join('')
}

/** Blocks on one line, with their texts as `writtenText` gives them: `h1#title(Title) p:center(a) ul(p(b))`. */
export function written(blocks) {
  const items = (block) => block.items.map(written).join('; ')
  const row = (cells) => cells.map(writtenText).join('|')
  const align = (block) => (block.align ? `:${block.align}` : '')
  const kinds = {
    paragraph: (block) => `p${align(block)}(${writtenText(block.text)})`,
    heading: (block) =>
      `h${block.level}${block.id ? `#${block.id}` : ''}${align(block)}(${writtenText(block.text)})`,
    code: (block) => `${block.language ?? 'pre'}(${writtenText(block.text)})`,
    rule: () => 'hr',
    quote: (block) => `${block.alert ?? 'quote'}(${written(block.blocks)})`,
    details: (block) =>
      `details${block.open ? ':open' : ''}(${writtenText(block.summary)}: ${written(block.blocks)})`,
    list: (block) => `${block.ordered ? 'ol' : 'ul'}(${items(block)})`,
    table: (block) => `table(${row(block.head)} / ${block.rows.map(row).join('; ')})`,
    tag: (block) => `${tagName(block)}(${written(block.blocks)})`,
    raw: (block) => `${tagName(block)}«${block.content}»`,
    anchor: (block) => `#${block.id}`,
    footnotes: (block) => `notes(${items(block)})`,
  }
  return blocks.map((block) => kinds[block.type](block)).join(' ')
}

/** Every start of `source` that is not all of it. */
export function prefixesOf(source) {
  return Array.from({ length: source.length }, (_, length) => source.slice(0, length))
}
