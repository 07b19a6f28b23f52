import type { StyleRange } from '../text/options.js'

/** A node of the tree that lowlight gives. */
interface LowlightNode {
  readonly type: string
  readonly value?: string
  readonly properties?: { readonly className?: unknown }
  readonly children?: readonly LowlightNode[]
}

/** What `codeColors` uses of the result of lowlight's `createLowlight`. */
export interface Lowlight {
  /** Whether it knows a language. */
  registered(language: string): boolean
  /** The tokens of some code, as a tree. */
  highlight(language: string, code: string): LowlightNode
}

/** A range for each token, with the classes of its innermost scope. Undefined if the language is not known. */
export function lowlightRanges(lowlight: Lowlight, code: string, language: string): StyleRange[] | undefined {
  if (!lowlight.registered(language)) return undefined
  const ranges: StyleRange[] = []
  let end = 0

  function visit({ value, properties, children }: LowlightNode, outerClasses?: string): void {
    const className = Array.isArray(properties?.className) ? properties.className.join(' ') : outerClasses
    if (value) {
      const start = end
      end += value.length
      if (className) ranges.push({ at: { start, end }, style: { className } })
    }
    for (const child of children ?? []) visit(child, className)
  }

  visit(lowlight.highlight(language, code))
  return ranges
}
