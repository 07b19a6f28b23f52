import { attributed } from 'styled-text'

/** The content of each paragraph, heading, code block and cell in `blocks`, in order. */
export function textsOf(blocks) {
  return blocks.flatMap((block) => {
    if (block.type === 'table') return [block.head, ...block.rows].flat()
    if (block.type === 'quote') return textsOf(block.blocks)
    if (block.items) return block.items.flatMap(textsOf)
    return block.type === 'rule' ? [] : [block.text]
  })
}

/** All that a reader sees of `blocks`. */
export function shownText(blocks) {
  return textsOf(blocks)
    .map((text) => attributed(text).text)
    .join('')
}

/** Where the links and images in `blocks` lead. */
export function addressesOf(blocks) {
  return textsOf(blocks).flatMap(({ ranges = [] }) =>
    ranges.flatMap(({ image, style }) => image?.src ?? style.link ?? []),
  )
}

/** `blocks` on one line, such as `h1(Title) ul(p(a); [x] p(b)) table(a|b; 1|2)`. */
export function sketch(blocks) {
  const plain = (content) => attributed(content).text
  const box = (checked) => (checked == null ? '' : checked ? '[x] ' : '[ ] ')
  const items = ({ items, checked }) =>
    items.map((item, index) => box(checked?.[index]) + sketch(item)).join('; ')
  const kinds = {
    paragraph: ({ text }) => `p(${plain(text)})`,
    heading: ({ level, text }) => `h${level}(${plain(text)})`,
    code: ({ text, language = 'code', complete = true }) =>
      `${language}(${plain(text)}${complete ? ')' : '…'}`,
    rule: () => 'hr',
    quote: (quote) => `quote(${sketch(quote.blocks)})`,
    list: (list) => `${list.ordered ? 'ol' : 'ul'}(${items(list)})`,
    table: ({ head, rows }) => `table(${[head, ...rows].map((row) => row.map(plain).join('|')).join('; ')})`,
    footnotes: (notes) => `notes(${items(notes)})`,
  }
  return blocks.map((block) => kinds[block.type](block)).join(' ')
}
