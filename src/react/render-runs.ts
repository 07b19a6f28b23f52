// Runs become the children of a text's root. Only the parts between the seams around a change are built again.
import type { CSSProperties, ElementType, ReactNode } from 'react'
import type { Run } from '../runs/run.js'
import type { Segmented } from '../runs/segment.js'
import { isInherited, type Look, NO_LOOK } from '../style/declaration.js'
import { toLookProps } from '../style/look-props.js'
import { toLook } from '../style/look.js'
import { readStyle } from '../style/read-style.js'
import type { Styles } from '../style/text-style.js'
import { isEqual } from '../text/equal.js'
import { isSvgText, takesRawText } from '../text/html.js'
import type { MarkOptions } from '../text/mark-matches.js'
import { EVERYWHERE, indexAt, itemsIn, patch, widen } from '../text/memo.js'
import type { InlineComponents, RenderOptions, RunOptions } from '../text/options.js'
import type { AttributeRange } from '../text/ranged-text.js'
import { buildTree, isSeam } from '../tree/build-tree.js'
import type { Root, Tree } from '../tree/tree.js'
import type { TextRange } from '../unicode/range.js'
import { hasRightToLeft } from '../unicode/right-to-left.js'
import { NodeRenderer } from './render-node.js'
import { type Drawing, isLoneText, TreeRenderer } from './render-tree.js'
import { addsText, unlink } from './rendered-range.js'
import type { DocumentContext, Scene } from './scene.js'

/** The options of a text, and the props of the element that it goes in. */
export interface TextRenderOptions extends RunOptions, MarkOptions, RenderOptions, DocumentContext {
  readonly as?: ElementType
  readonly className?: string
  readonly style?: CSSProperties
}

/** The props that put a text in its root element. */
export interface RootProps {
  readonly children: ReactNode
  readonly style?: CSSProperties
  /** Says that the leaves have `data-st-start` or `data-st-node`, and that any other text is not part of the string. */
  readonly 'data-st-offsets'?: ''
}

/** What the tree of a text depends on, besides its runs. */
interface RootFrame {
  readonly root: Root
  /** The part of the base look that the root is free to declare. */
  readonly base: Look
}

/** The elements of a text's runs. The next render reads this, and never changes it. */
export interface RenderedRuns extends Pick<Tree, 'look' | 'isRegular'> {
  readonly frame: RootFrame
  readonly drawing: Drawing
  readonly children: ReactNode
}

/** Whether a component stands in for any element of ours. `Formula` concerns only the texts that have one. */
export function replacesElements(components: InlineComponents | undefined): boolean {
  for (const name in components) if (name !== 'Formula') return true
  return false
}

/** Whether the user's code has a hand in `run`, so that the page may show other text than the string has. */
function isOpaque({ inset, wrappers, settings }: Run): boolean {
  // Each update asks this of all runs, and most are bare text.
  if (inset.kind === 'text' && !wrappers.length && !settings.components) return false
  return (
    (inset.kind === 'node' && inset.isOpaque) ||
    (inset.kind === 'image' && !inset.image.src) ||
    inset.kind === 'formula' ||
    replacesElements(settings.components) ||
    wrappers.some(
      (wrapper) =>
        wrapper.kind === 'custom' ||
        (wrapper.kind === 'rendered' && addsText(wrapper.render)) ||
        (wrapper.kind === 'host' && (!wrapper.tag || takesRawText(wrapper.tag))),
    )
  )
}

function isSvgHost({ attribute }: AttributeRange): boolean {
  return attribute.kind === 'host' && isSvgText(attribute.tag)
}

/** What the root's own `style` sets is the page's value, so that part of the base style has to go inside it. */
function baseLook(textStyle: Styles, style: CSSProperties | undefined): Look {
  const own: Record<string, unknown> = { ...style }
  return toLook(readStyle(textStyle, 'textStyle')).filter(
    (declaration) => isInherited(declaration) && own[declaration.name] === undefined,
  )
}

function frameOf({ ranges }: Segmented, options: TextRenderOptions): RootFrame {
  const { as = 'span', style, textStyle, isUnstyled = false } = options
  const tag = typeof as === 'string' ? as : undefined
  const mayBeBox = !!(options.as ?? options.className ?? style)
  const isSvg = isSvgText(tag) || ranges.some(isSvgHost)
  // A component may ignore `style`.
  return {
    root: { tag, mayBeBox, isSvg, isUnstyled },
    base: tag && textStyle ? baseLook(textStyle, style) : NO_LOOK,
  }
}

function sceneOf(
  { text, runs }: Segmented,
  { tag, isSvg, isUnstyled }: Root,
  options: TextRenderOptions,
  breaks: readonly number[] | undefined,
): Scene {
  const { components, onLinkClick, firstMatch, continuesCurrent, noteLinks, isRightToLeft } = options
  const hasOffsets = !tag || replacesElements(components) || runs.some(isOpaque)
  const isBidirectional = !!isRightToLeft || hasRightToLeft(text)
  return {
    text,
    breaks,
    manner: { hasOffsets, isSvg, isUnstyled, components },
    details: { onLinkClick, firstMatch, continuesCurrent, noteLinks, isBidirectional },
  }
}

/** Where `scene` breaks a line that `last` did not, or the other way round. */
function changedBreaks(last: Scene, scene: Scene): TextRange[] {
  const [before, after] = [last, scene].map(({ breaks }) => new Set(breaks))
  const changed = [...before, ...after].filter((offset) => before.has(offset) !== after.has(offset))
  return changed.map((start) => ({ start, end: start + 1 }))
}

function isCurrentMatch({ attribute }: AttributeRange): boolean {
  return attribute.kind === 'match' && attribute.isActive
}

/** The parts of the text whose elements may differ from those in `last`. */
function partsToRender(
  segmented: Segmented,
  frame: RootFrame,
  scene: Scene,
  last: RenderedRuns,
): readonly TextRange[] {
  const { runs, ranges } = segmented
  const { scene: lastScene, items } = last.drawing
  if (!isEqual([last.frame, lastScene.manner, lastScene.details], [frame, scene.manner, scene.details]))
    return EVERYWHERE
  const changes = segmented.changes.concat(scene.breaks ? changedBreaks(lastScene, scene) : [])
  if (!changes.length) return changes
  if (!last.isRegular || !runs.length) return EVERYWHERE
  // Which mark of the current match is the first can be told only from all of them.
  return widen(changes.concat(ranges.filter(isCurrentMatch)), items, (offset) =>
    isSeam(runs[indexAt(runs, offset - 1)], runs[indexAt(runs, offset)], frame.base),
  )
}

function renderParts(
  runs: readonly Run[],
  parts: readonly TextRange[],
  frame: RootFrame,
  scene: Scene,
  last: Drawing | undefined,
): RenderedRuns {
  const trees = parts.map((part) => buildTree(scene.text, itemsIn(runs, part), frame.root, frame.base))
  const isWhole = !parts[0].start && parts[0].end === Infinity
  const isRegular = trees.every((tree) => tree.isRegular)
  if (!isRegular && !isWhole) return renderParts(runs, EVERYWHERE, frame, scene, last)
  const { look } = trees[0]
  const nodes = isWhole ? trees[0].nodes : trees.flatMap((tree) => tree.nodes)
  if (isWhole && isLoneText(nodes, scene)) {
    const children = new NodeRenderer(scene, nodes, false).text(nodes[0])
    return { frame, look, isRegular, drawing: { scene, items: [], nextKey: 0 }, children }
  }

  const replaced = last && { ...last, items: parts.flatMap((part) => itemsIn(last.items, part)) }
  const { drawing, anchors } = new TreeRenderer(nodes, scene, replaced)
  // Only its result shows that a function gives an `<a>`. Then the links in it have to go.
  const unlinked = anchors.size ? runs.map((run) => unlink(run, anchors)) : runs
  if (unlinked !== runs && unlinked.some((run, index) => run !== runs[index]))
    return renderParts(unlinked, parts, frame, scene, last)
  const items = last && !isWhole ? patch(last.items, parts, drawing.items) : drawing.items
  return {
    frame,
    look,
    isRegular,
    drawing: { ...drawing, items },
    children: items.map(({ element }) => element),
  }
}

/** Renders the runs of a text. `last` has to be from the version that they were segmented after. */
export function renderRuns(
  segmented: Segmented,
  options: TextRenderOptions,
  breaks: readonly number[] | undefined,
  last: RenderedRuns | undefined,
): RenderedRuns {
  const frame = frameOf(segmented, options)
  const scene = sceneOf(segmented, frame.root, options, breaks)
  const parts = last ? partsToRender(segmented, frame, scene, last) : EVERYWHERE
  return last && !parts.length ? last : renderParts(segmented.runs, parts, frame, scene, last?.drawing)
}

/** The props of the root, which has a `style` of its own. */
export function rootPropsOf(
  { children, look, drawing }: RenderedRuns,
  style: CSSProperties | undefined,
): RootProps {
  const props: { -readonly [Prop in keyof RootProps]: RootProps[Prop] } = { children }
  if (look.length) props.style = { ...toLookProps(look).style, ...style }
  if (drawing.scene.manner.hasOffsets) props['data-st-offsets'] = ''
  return props
}
