import {
  type Content,
  markup,
  type MarkupOptions,
  type Selector,
  type StyleRange,
  type TextRange,
  type TextStyle,
} from 'styled-text'
import { markdown } from 'styled-text/markdown'
import { findStyleProblem } from '../../src/style/check-style.js'

export const FORMATS = ['plain', 'markup', 'Markdown'] as const
export const SELECTOR_KINDS = ['text', 'search', 'regex', 'offsets'] as const

/** A range as the visitor typed it. */
export interface RangeDraft {
  readonly id: number
  readonly kind: (typeof SELECTOR_KINDS)[number]
  readonly at: string
  readonly style: string
}

/** Everything that the visitor can edit. */
export interface Draft {
  readonly source: string
  readonly format: (typeof FORMATS)[number]
  readonly ranges: readonly RangeDraft[]
  readonly query: string
}

/** The tags that the markup format knows here. */
export const TAGS: MarkupOptions['tags'] = {
  b: { bold: true },
  i: { italic: true },
  u: { underline: true },
  s: { strikethrough: true },
}

/** A new row for the list of ranges. */
export function draftRange(kind: RangeDraft['kind'], at: string, style: TextStyle): RangeDraft {
  // A count would start again after a reload, and meet the ids of stored rows.
  return { id: Math.random(), kind, at, style: JSON.stringify(style, null, 1).replace(/\n\s*/g, ' ') }
}

/** The source, read in its format. */
export function readContent({ source, format }: Pick<Draft, 'source' | 'format'>): Content {
  if (format === 'plain') return source
  return format === 'markup' ? markup(source, { tags: TAGS }) : markdown(source)
}

/** The range that `at` spells, such as `4-9`, if it spells one. */
export function readOffsets(at: string): TextRange | undefined {
  const [start, end] = /^\s*(\d+)\s*[-–,]\s*(\d+)\s*$/.exec(at)?.slice(1).map(Number) ?? []
  return start <= end ? { start, end } : undefined
}

function readSelector({ kind, at }: RangeDraft): Selector {
  if (kind === 'text') return at
  if (kind === 'search') return { search: at }
  if (kind === 'regex') return new RegExp(at, 'u')
  const offsets = readOffsets(at)
  if (!offsets) throw new Error('Offsets are a start and an end, such as 4-9.')
  return offsets
}

function readStyle(json: string): TextStyle {
  let style: unknown
  try {
    style = JSON.parse(json)
  } catch {
    // The message below says more than the parser's.
  }
  if (style?.constructor !== Object) throw new Error('A style is a JSON object, such as { "bold": true }.')
  for (const [key, value] of Object.entries(style)) {
    const problem = findStyleProblem(key, value)
    if (problem?.takes) throw new Error(`"${key}" takes ${problem.takes}.`)
    if (problem || key.startsWith('custom:')) throw new Error(`"${key}" is not a style key.`)
  }
  return style
}

/** The range, or what is wrong with it. */
export function readRange(draft: RangeDraft): StyleRange | Error {
  try {
    return { at: readSelector(draft), style: readStyle(draft.style) }
  } catch (error) {
    return error as Error
  }
}

/** The ranges that have no mistake in them. */
export function readRanges(drafts: readonly RangeDraft[]): StyleRange[] {
  return drafts.map(readRange).filter((range): range is StyleRange => !(range instanceof Error))
}
