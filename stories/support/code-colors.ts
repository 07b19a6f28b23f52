import { common, createLowlight } from 'lowlight'
import { attributed, type StyleRange, type TextBlock } from 'styled-text'

type Tree = ReturnType<typeof lowlight.highlight>

const lowlight: ReturnType<typeof createLowlight> = createLowlight(common)

/** A range with the highlighter's classes for each token of a code block. */
export function codeColors(block: TextBlock): StyleRange[] {
  if (block.type !== 'code' || !block.language || !lowlight.registered(block.language)) return []
  const ranges: StyleRange[] = []
  let offset = 0
  const visit = (nodes: Tree['children'], className?: string): void => {
    for (const node of nodes) {
      if (node.type === 'element') visit(node.children, (node.properties.className as string[]).join(' '))
      if (node.type !== 'text') continue
      if (className) ranges.push({ at: { start: offset, length: node.value.length }, style: { className } })
      offset += node.value.length
    }
  }
  visit(lowlight.highlight(block.language, attributed(block.text).text).children)
  return ranges
}
