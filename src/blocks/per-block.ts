import type { Selector } from '../select/selector.js'
import { IS_DEVELOPMENT, warn } from '../support/diagnostics.js'
import type { HighlightOptions, TextOptions } from '../text/options.js'
import type { PerBlock } from './block.js'
import type { Part, TextPart } from './outline.js'
import type { SourceMap } from './source-map.js'

/** The options that act on each text of a document. */
export interface BlockOptions {
  /** Styles for parts of each block's text. Offsets need the function, since they differ from block to block. */
  readonly ranges?: PerBlock<TextOptions['ranges']>
  /** Parts of each block's text to swap for other content, after `ranges`. */
  readonly replacements?: PerBlock<TextOptions['replacements']>
}

/** The content of one text, and what `options` say about it. */
export function optionsFor({ block, path }: TextPart, { ranges, replacements }: BlockOptions): TextOptions {
  return {
    text: block.text,
    ranges: typeof ranges === 'function' ? ranges(block, path) : ranges,
    replacements: typeof replacements === 'function' ? replacements(block, path) : replacements,
  }
}

/** What the options of a document mean for each of its texts. */
export interface TextPlan {
  /** `continuesMatch` says that the text's first match is the last one of the texts before it. */
  optionsFor(
    part: TextPart,
  ): TextOptions & Pick<HighlightOptions, 'highlight'> & { readonly continuesMatch?: boolean }
  /** The options of a text depend on no other text. */
  readonly isLocal: boolean
}

/** Works out the options of each text in `parts`. */
export function planTexts(
  _parts: readonly Part[],
  options: BlockOptions & Pick<HighlightOptions, 'highlight'>,
  _sourceMap?: SourceMap,
): TextPlan {
  return {
    optionsFor: (part) => ({ ...optionsFor(part, options), highlight: options.highlight }),
    isLocal: true,
  }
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
