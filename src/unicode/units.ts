import { splitGraphemes } from 'unicode-segmenter/grapheme'

/** What an offset counts. */
export type Unit = 'utf16' | 'codePoint' | 'utf8' | 'grapheme'

function utf8Length(character: string): number {
  return character[1] ? 4 : character < '\x80' ? 1 : character < '\u0800' ? 2 : 3
}

/** For each unit of `text`, the UTF-16 offset of the character that holds it. */
export function unitOffsets(text: string, unit: Exclude<Unit, 'utf16'>): Uint32Array {
  const offsets = new Uint32Array(text.length * 3)
  let count = 0
  let offset = 0
  for (const character of unit === 'grapheme' ? splitGraphemes(text) : text) {
    for (let left = unit === 'utf8' ? utf8Length(character) : 1; left--;) offsets[count++] = offset
    offset += character.length
  }
  return offsets.subarray(0, count)
}
