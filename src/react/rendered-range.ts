// The element of a rendered range, which is the app's own.
import { cloneElement, type ElementType, Fragment, type Key, type ReactElement, type ReactNode } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import type { RenderedRange, Run } from '../runs/run.js'
import { IS_DEVELOPMENT, warn } from '../support/diagnostics.js'
import { MAX_DEPTH } from '../support/limits.js'
import { isVoid, takesRawText } from '../text/html.js'
import { isReactElement, tagOf } from '../text/react-data.js'
import type { RenderInfo, RenderRange } from '../text/rendering.js'
import type { TreeNode } from '../tree/tree.js'
import type { TextRange } from '../unicode/range.js'

/** Where the first piece of each rendered range starts and its last piece ends. */
export type Reaches = ReadonlyMap<string, TextRange>

/** What tells `range` from others in `Reaches`. Two entries may have one id. */
export function nameOf({ path, start, end }: RenderedRange): string {
  return `${start} ${end} ${path}`
}

/** The reaches of the rendered ranges in `nodes`. HTML may have had no room for some of a range. */
export function findReaches(
  nodes: readonly TreeNode[],
  reaches: Map<string, TextRange> = new Map(),
): Reaches {
  for (const node of nodes) {
    if (node.kind === 'wrapper' && node.wrapper.kind === 'rendered') {
      const name = nameOf(node.wrapper)
      reaches.set(name, { start: reaches.get(name)?.start ?? node.start, end: node.end })
    }
    if ('children' in node) findReaches(node.children, reaches)
  }
  return reaches
}

function takesNoChildren(element: ReactElement): boolean {
  return (
    isVoid(tagOf(element)) ||
    (isReactElement(element) && !!tagOf(element) && !!element.props.dangerouslySetInnerHTML)
  )
}

/** Whether the page may show other text for a range with this `render` than its own. */
export function addsText(render: RenderRange | undefined): boolean {
  if (typeof render !== 'object') return true
  return !tagOf(render) || takesNoChildren(render) || takesRawText(tagOf(render))
}

/** `element` around a range's `children`, whose plain form is `text`. */
export function wrapInElement(
  element: ReactElement,
  children: ReactNode,
  text: () => string,
  key: Key,
): ReactElement {
  if (takesNoChildren(element)) return jsxs(Fragment, { children: [element, children] }, key)
  return cloneElement(element, { key }, takesRawText(tagOf(element)) ? text() : children)
}

/** What the app's function returned, under `key`. Bare text gets a `span`, as all of ours does. */
export function wrapResult(result: ReactNode, span: ElementType, key: Key): ReactElement {
  return jsx(typeof result === 'object' ? Fragment : span, { children: result }, key)
}

/** The elements of `result` that stand around `children`, the innermost first, or undefined if it has none of them. */
function elementsAround(result: unknown, children: ReactNode, depth: number = 0): ReactElement[] | undefined {
  if (result === children) return []
  if (depth > MAX_DEPTH) return undefined
  if (Array.isArray(result))
    return result.map((inner) => elementsAround(inner, children, depth + 1)).find(Boolean)
  return isReactElement(result)
    ? elementsAround(result.props.children, children, depth + 1)?.concat(result)
    : undefined
}

/** Whether `result` is an `<a>`, or has one around `children`. */
export function isAnchorAround(result: unknown, children: ReactNode): boolean {
  if (isReactElement(result) && result.type === 'a') return true
  return !!elementsAround(result, children)?.some(({ type }) => type === 'a')
}

/** Calls a `render` function. A component in its place would read the children as its props, and lose the text. */
export function callRender(
  render: Exclude<RenderRange, ReactElement>,
  children: ReactNode,
  info: RenderInfo,
): ReactNode {
  const result = render(children, info)
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production')
    if (/^[A-Z]/.test(render.name) && render.length < 2 && !elementsAround(result, children))
      warn(
        `\`${render.name}\` was called as a function of the text. If it is a component, pass \`<${render.name} />\`.`,
      )
  return result
}

/** `run` with no link of ours, if it lies in one of the rendered ranges named in `anchors`. */
export function unlink(run: Run, anchors: ReadonlySet<string>): Run {
  const wrappers = run.wrappers.filter(({ kind }) => kind !== 'link' && kind !== 'footnote')
  const isNested =
    wrappers.length < run.wrappers.length &&
    wrappers.some((wrapper) => wrapper.kind === 'rendered' && anchors.has(nameOf(wrapper)))
  return isNested ? { ...run, wrappers } : run
}

/** Where `piece` stands in its `range`, which is drawn over `reach`. */
export function endsOf(
  piece: TextRange,
  { overhang }: RenderedRange,
  reach: TextRange,
): Pick<RenderInfo, 'isFirst' | 'isLast'> {
  return {
    isFirst: piece.start === reach.start && !overhang?.before,
    isLast: piece.end === reach.end && !overhang?.after,
  }
}
