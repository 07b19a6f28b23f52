// Most of Markdown's marks are punctuation, which a quote ignores anyway. These are the ones that hold letters or
// digits. A quote may be cut anywhere, so no parser could read it, and the main entry has none.
const MARKS: readonly RegExp[] = [
  // The address of a link, which may lack its end, and the label of a reference.
  /\]\((?:[^()\n]|\([^()\n]{0,200}\)){0,2000}(?:\)|$)/g,
  /\]\[[^\]\n]{0,200}\]/g,
  // A definition, or the label that starts a note.
  /^ {0,3}\[(?:\^[^\]\n]{1,200}\]:|[^\]\n]{1,200}\]: .*)/gm,
  // A reference to a note.
  /\[\^[^\]\n]{1,200}\]/g,
  // The number of an item, a task's box and an alert's kind.
  /^[ \t>*+-]{0,200}(?:\d{1,9}[.)](?:[ \t]+|$))?(?:\[x\]|\[!\w+\])?/gim,
  // The language of a fence.
  /(?:```|~~~)[^\n`]{0,200}$/gm,
  /<\/?[a-z][a-z\d]{0,9}(?:\s[^<>]{0,2000})?\/?>/gi,
]
// What a cut may have left of a mark: the end of an address or of a fence's line, or the start of an item's number.
const CUT_MARK: RegExp = /^[^\s()]*(?: "[^"\n]*")?\)|^`{1,2}\w+\n|\n *\d+$/g
const ENTITY: RegExp =
  /&(?:#(\d{1,6}|x[\da-f]{1,5})|([a-z])(?:acute|grave|circ|tilde|uml|cedil|ring)|\w{2,31});/gi

/** About what a piece of Markdown shows, as far as its letters go. */
export function withoutMarks(markdown: string): string {
  return MARKS.reduce((text, mark) => text.replace(mark, ''), markdown).replace(
    ENTITY,
    (entity, number?: string, letter?: string) =>
      number ? String.fromCodePoint(Number(`0${number}`)) : (letter ?? (entity === '&amp;' ? '&' : ' ')),
  )
}

/** The same, if the piece starts or ends in the middle of a mark. */
export function withoutCutMarks(markdown: string): string {
  return withoutMarks(markdown.replace(CUT_MARK, ''))
}
