/** Where a line of text starts and ends, in pixels from the left of its element. */
interface LineEdges {
  left: number
  right: number
}

const MOST_DRIFT: number = 1.25

/** Whether an element's edge lies between two characters of one word. */
function cutsAWord(text: HTMLElement): boolean {
  const walker = text.ownerDocument.createTreeWalker(text, NodeFilter.SHOW_TEXT)
  let before = ' '
  while (walker.nextNode()) {
    const { data } = walker.currentNode as Text
    if (before.trim() && data.charAt(0).trim()) return true
    before = data.slice(-1)
  }
  return false
}

/** The pieces of one line differ in height where they differ in font, so their middles tell the lines apart. */
function middleOf({ top, bottom }: DOMRect): number {
  return (top + bottom) / 2
}

function linesOf(text: HTMLElement): LineEdges[] {
  const contents = text.ownerDocument.createRange()
  contents.selectNodeContents(text)
  const origin = text.getBoundingClientRect().left
  const pieces = [...contents.getClientRects()].filter(({ width }) => width >= 1)
  pieces.sort((one, other) => middleOf(one) - middleOf(other))
  const lines: LineEdges[] = []
  let lineBottom = -Infinity
  for (const piece of pieces) {
    const { left, right, bottom } = piece
    if (middleOf(piece) > lineBottom) {
      lines.push({ left: Infinity, right: -Infinity })
      lineBottom = bottom
    }
    const line = lines[lines.length - 1]
    line.left = Math.min(line.left, left - origin)
    line.right = Math.max(line.right, right - origin)
  }
  return lines
}

function isNear(line: LineEdges, other: LineEdges): boolean {
  return Math.abs(line.left - other.left) <= MOST_DRIFT && Math.abs(line.right - other.right) <= MOST_DRIFT
}

/**
 * Whether the styled elements in `text` have moved its glyphs. WebKit neither joins nor kerns letters across an
 * element's edge, so the lines are compared with those of a copy that is in one piece.
 */
export function glyphsDrift(text: HTMLElement): boolean {
  if (!cutsAWord(text)) return false
  const whole = text.cloneNode() as HTMLElement
  whole.textContent = text.textContent
  text.after(whole)
  const [actual, wanted] = [linesOf(text), linesOf(whole)]
  whole.remove()
  return actual.length !== wanted.length || actual.some((line, index) => !isNear(line, wanted[index]))
}
