import {
  cloneElement,
  type ElementType,
  Fragment,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react'
import { jsx } from 'react/jsx-runtime'
import type { InlineImage } from '../text/content.js'
import type { Match } from '../text/mark-matches.js'
import type { Branch } from '../tree/nest.js'
import type { Placed } from '../runs/segment.js'
import { NO_LOOK, toLookProps } from '../style/look.js'
import type { CustomValue, Stretch } from '../style/text-style.js'
import { isAllowedUrl } from '../style/url.js'
import type { TextRange } from '../unicode/range.js'
import type { InlineComponents, RenderOptions } from './render-options.js'

/** What rendering one text needs. */
export interface Scene extends RenderOptions {
  readonly text: string
  /** The `data-match` of its first match. */
  readonly firstMatch: number
  /** The first mark of the current match has been rendered. */
  hasCurrent?: boolean
}

type Props = Record<string, unknown>

function clickOnKey(event: KeyboardEvent<HTMLElement>): void {
  if (event.target !== event.currentTarget || (event.key !== 'Enter' && event.key !== ' ')) return
  event.preventDefault()
  event.currentTarget.click()
}

function stretchOf({ text }: Scene, { start, end }: TextRange): Stretch {
  return { text: text.slice(start, end), start, end }
}

/** A nested `<StyledText>` brings components of its own. */
function componentFor(tag: string, { attributes }: Branch, scene: Scene): ElementType | undefined {
  const name = tag as keyof InlineComponents
  return (attributes.$components as InlineComponents | undefined)?.[name] ?? scene.components?.[name]
}

function renderLeaf(branch: Branch, scene: Scene): ReactNode {
  const { attributes, start, end } = branch
  if (attributes.$node) return (attributes.$node as Placed<ReactNode>).value
  if (!attributes.$image) return scene.text.slice(start, end)
  const { src, alt, title } = (attributes.$image as Placed<InlineImage>).value
  if (!src || !isAllowedUrl(src, attributes)) return alt
  return jsx(componentFor('img', branch, scene) ?? 'img', { src, alt, title, style: { maxWidth: '100%' } })
}

/** The tag of a link, a clickable stretch or a match, after adding what it needs to `props`. */
function describeLayer({ layer, attributes }: Branch, scene: Scene, props: Props): string {
  const { key, value } = layer!
  if (key === '$match') {
    const { index, active } = value as Match
    props['data-match'] = scene.firstMatch + index
    if (active && !scene.hasCurrent) props['aria-current'] = scene.hasCurrent = true
    return 'mark'
  }
  if (key === 'link') {
    const onLinkClick = (attributes.$onLinkClick as Scene['onLinkClick']) ?? scene.onLinkClick
    props.href = value
    if (attributes.title) props.title = attributes.title
    if (onLinkClick) {
      props.onClick = (event: MouseEvent<HTMLAnchorElement>): void =>
        onLinkClick(event, { url: value as string, ...stretchOf(scene, layer!) })
    }
    return 'a'
  }
  // A real <button> cannot wrap across lines.
  const handler = value as Placed<(event: MouseEvent, stretch: Stretch) => void>
  props.role = 'button'
  props.tabIndex = 0
  props.style = { cursor: 'pointer', ...(props.style as object) }
  props.onKeyDown = clickOnKey
  props.onClick = (event: MouseEvent): void => handler.value(event, stretchOf(scene, handler))
  return 'span'
}

function renderBranch(branch: Branch, scene: Scene, key: string): ReactElement {
  const { layer, look, children } = branch
  if (layer?.key.startsWith('$host:')) {
    return cloneElement(
      (layer.value as Placed<ReactElement>).value,
      { key },
      renderBranches(children!, scene),
    )
  }
  if (layer?.key.startsWith('custom:')) {
    const { apply, value } = layer.value as CustomValue
    const applied = apply(renderBranches(children!, scene, true), { value, ...stretchOf(scene, branch) })
    return jsx(typeof applied === 'object' ? Fragment : 'span', { children: applied }, key)
  }

  const props = toLookProps(look) as Props
  const tag = layer ? describeLayer(branch, scene, props) : (branch.tag ?? 'span')
  const component = componentFor(tag, branch, scene)
  props.children = children ? renderBranches(children, scene, !!component) : renderLeaf(branch, scene)
  if (look.underline && look.strikethrough) {
    // Two lines can differ in colour only on two elements.
    props.children = jsx('span', {
      ...toLookProps({ strikethrough: look.strikethrough }),
      children: props.children,
    })
  }
  return jsx(component ?? (tag as 'span'), props, key)
}

/**
 * The children of one element. Page translation swaps text nodes for elements, which React survives only if
 * each is an only child. So text stays bare only when alone, and never inside the user's component (`wrap`).
 */
export function renderBranches(branches: readonly Branch[], scene: Scene, wrap?: boolean): ReactNode {
  const [first] = branches
  if (branches.length === 1 && !wrap && !first.children && !first.pinned && first.look === NO_LOOK) {
    return renderLeaf(first, scene)
  }
  // Keys count siblings of a kind, so marks and spans that come and go never disturb the user's elements.
  const counts: Record<string, number> = {}
  return branches.map((branch) => {
    const { layer, pinned, attributes } = branch
    let kind = layer?.key ?? branch.tag ?? (branch.children ? 'span' : 'text')
    if (pinned) {
      const owner = (layer ? layer.value : attributes.$node) as Placed<ReactElement> | undefined
      kind = `${layer?.rank ? kind : !layer}:${owner?.value?.key ?? ''}:`
    }
    return renderBranch(branch, scene, kind + (counts[kind] = (counts[kind] ?? 0) + 1))
  })
}
