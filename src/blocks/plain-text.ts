import { writeOut } from '../select/quote/wording.js'
import { asOneCall } from '../support/limits.js'
import { OBJECT_CHARACTER } from '../text/ranged-text.js'
import type { Block } from './block.js'
import { joinTexts } from './joined-text.js'
import { outline } from './outline.js'

/**
 * A document as text for the clipboard: a blank line between blocks, a line for each item and row, a tab between
 * cells, images as their descriptions, and formulas as TeX.
 */
export function plainText(blocks: readonly Block[] | null | undefined): string {
  const { text, boundaries } = asOneCall(() => joinTexts(outline(blocks ?? [])))
  return writeOut(text, boundaries, 'plain').text.replaceAll(OBJECT_CHARACTER, '')
}
