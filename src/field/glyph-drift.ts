/** Where a line of text starts and ends, in pixels from the left of its element. */
interface Line {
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

function linesOf(text: HTMLElement): Line[] {
  const contents = text.ownerDocument.createRange()
  contents.selectNodeContents(text)
  const origin = text.getBoundingClientRect().left
  const lines = new Map<number, Line>()
  for (const { left, right, top, width } of contents.getClientRects()) {
    if (width < 1) continue
    const line = lines.get(Math.round(top))
    lines.set(Math.round(top), {
      left: Math.min(left - origin, line?.left ?? Infinity),
      right: Math.max(right - origin, line?.right ?? -Infinity),
    })
  }
  return [...lines.values()]
}

function isNear(line: Line, other: Line): boolean {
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
