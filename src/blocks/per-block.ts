import type { Selector } from '../select/selector.js'
import { IS_DEVELOPMENT, warn } from '../support/diagnostics.js'
import type { Replacement } from '../text/content.js'
import type { StyleRange, TextOptions } from '../text/options.js'
import type { ForBlock, PerBlock } from './block.js'
import type { Skipped } from './rules.js'

/** The options that act on each text of a document. */
export interface BlockOptions {
  /**
   * Styles for passages, or for parts of each block's text. Offsets in a text need a function, since they differ from
   * block to block. An entry of the array may be one too.
   */
  readonly ranges?:
    | PerBlock<TextOptions['ranges']>
    | readonly (StyleRange | ForBlock<TextOptions['ranges']> | Skipped)[]
  /** Passages, or parts of each block's text, to swap for other content or to add some after. They follow `ranges`. */
  readonly replacements?:
    | PerBlock<TextOptions['replacements']>
    | readonly (Replacement | ForBlock<TextOptions['replacements']> | Skipped)[]
}

function hasOffsets(selector: Selector): boolean {
  if (Array.isArray(selector)) return selector.some(hasOffsets)
  return typeof selector === 'object' && !!selector && ('start' in selector || 'mask' in selector)
}

/** Warns of offsets that would be applied to every block alike, which is hardly ever meant. */
export function checkBlockOptions(options: BlockOptions): void {
  if (!IS_DEVELOPMENT || process.env.NODE_ENV === 'production') return
  for (const prop of ['ranges', 'replacements'] as const) {
    const rules = options[prop]
    if (Array.isArray(rules) && rules.some((rule) => rule && hasOffsets(rule.at)))
      warn(
        `An offset in \`${prop}\` applies to every block. Pass \`(block, path) => …\` to say which one is meant.`,
      )
  }
}
