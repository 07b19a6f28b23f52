import type { StyleRange } from '../text/options.js'
import type { Grammar, Tokenize } from './grammar.js'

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

/** How much of a token is enough to open it again, and how much of all that are open, in code units. */
const MAX_OPENING = { one: 64, all: 512 } as const

function classesOf({ properties }: LowlightNode): string | undefined {
  return Array.isArray(properties?.className) ? properties.className.join(' ') : undefined
}

function textOf({ value, children }: LowlightNode): string {
  return value ?? children?.map(textOf).join('') ?? ''
}

/** A range for each token, with the classes of its innermost scope. The tree starts at `offset`, and the ranges at `from`. */
function rangesOf(tree: LowlightNode, offset: number, from: number): StyleRange[] {
  const ranges: StyleRange[] = []
  let end = offset

  function visit(node: LowlightNode, outerClasses?: string): void {
    const className = classesOf(node) ?? outerClasses
    if (node.value) {
      const start = Math.max(end, from)
      end += node.value.length
      if (className && start < end) ranges.push({ at: { start, end }, style: { className } })
    }
    for (const child of node.children ?? []) visit(child, className)
  }

  visit(tree)
  return ranges
}

/** The code that opened the tokens which reach to the end of `parent`, such as `<script>` and then `/*`. */
function openingOf(parent: LowlightNode): string {
  const [token, before] = parent.children?.slice(-2).reverse() ?? []
  if (!token) return ''
  // What follows a tag may be another language, also where the highlighter could not yet tell which.
  if (!classesOf(token)?.startsWith('hljs-'))
    return (before && classesOf(before) === 'hljs-tag' ? textOf(before) : '') + openingOf(token)
  const { children = [] } = token
  const closedChildren = children.at(-1)?.children ? children.slice(0, -1) : children
  const text = closedChildren.map(textOf).join('')
  return text.slice(0, Math.min(text.indexOf('\n') + 1 || Infinity, MAX_OPENING.one)) + openingOf(token)
}

/** lowlight cannot go on from where it stopped, so it is led there again by the `opening` of what was still open. */
function tokenizeFrom(lowlight: Lowlight, language: string, offset: number, opening: string): Tokenize {
  return (code) => {
    const tree = lowlight.highlight(language, opening + code)
    return {
      ranges: rangesOf(tree, offset - opening.length, offset),
      next: tokenizeFrom(lowlight, language, offset + code.length, openingOf(tree).slice(0, MAX_OPENING.all)),
    }
  }
}

/** Colours code with `hljs-` classes. It is undefined if the language is not known. */
export function lowlightGrammar(lowlight: Lowlight, name: string): Grammar | undefined {
  const language = name.toLowerCase()
  if (!lowlight.registered(language)) return undefined
  return { key: language, resumesInLine: true, tokenize: tokenizeFrom(lowlight, language, 0, '') }
}
