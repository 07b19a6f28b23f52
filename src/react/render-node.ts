import {
  cloneElement,
  type ElementType,
  Fragment,
  isValidElement,
  type Key,
  type ReactElement,
  type ReactNode,
} from 'react'
import { jsx } from 'react/jsx-runtime'
import type { RenderedRange } from '../runs/run.js'
import type { Look } from '../style/declaration.js'
import { toLookProps } from '../style/look-props.js'
import type { Stretch } from '../style/text-style.js'
import { reject } from '../support/diagnostics.js'
import { takesRawText } from '../text/html.js'
import { detach } from '../text/memo.js'
import type { InlineTag } from '../text/options.js'
import type { Settings } from '../text/ranged-text.js'
import type { RenderInfo } from '../text/rendering.js'
import { NO_BOX } from '../tree/fit-in-hosts.js'
import type { InsetNode, TreeNode } from '../tree/tree.js'
import type { TextRange } from '../unicode/range.js'
import { buttonProps, formulaProps, imageProps, linkProps, markProps } from './inline-props.js'
import {
  callRender,
  endsOf,
  findReaches,
  nameOf,
  type Reaches,
  wrapInElement,
  wrapResult,
} from './rendered-range.js'
import type { Scene } from './scene.js'

type NodeOf<Kind extends TreeNode['kind']> = Extract<TreeNode, { kind: Kind }>

/** Makes the element of one node of a text's tree, given the elements of its children. */
export class NodeRenderer {
  readonly #scene: Scene
  readonly #breaks: ReadonlySet<number> | undefined
  /** All that is being rendered, in which the pieces of a range are looked for. */
  readonly #tree: readonly TreeNode[]
  /** Elements outlive this version of the text, beside those of many others. */
  readonly #isUpdate: boolean
  #reaches: Reaches | undefined
  /** Where the first mark of the current match starts, once that has been met. */
  #firstCurrent: number | undefined

  constructor(scene: Scene, tree: readonly TreeNode[], isUpdate: boolean) {
    this.#scene = scene
    this.#breaks = scene.breaks?.length ? new Set(scene.breaks) : undefined
    this.#tree = tree
    this.#isUpdate = isUpdate
    this.#firstCurrent = scene.details.continuesCurrent ? -1 : undefined
  }

  /** Takes note of `node`. Each one has to be met, in reading order, before it is rendered or asked about. */
  meet(node: TreeNode): void {
    if (node.kind === 'wrapper' && node.wrapper.kind === 'match' && node.wrapper.isActive)
      this.#firstCurrent ??= node.start
  }

  /** All that the element of `node` takes from the scene's details, and from the text outside it. */
  contextOf(node: TreeNode): unknown {
    const { details } = this.#scene
    if (node.kind === 'span') return this.#needsDirection(node)
    if (node.kind !== 'wrapper') return undefined
    const { wrapper } = node
    switch (wrapper.kind) {
      case 'link':
        return details.onLinkClick
      case 'footnote':
        return details.noteLinks?.[wrapper.number]
      case 'button':
        return this.#slice(wrapper)
      case 'match':
        return this.#markProps(node, wrapper)
      case 'rendered':
        return typeof wrapper.render === 'function' && this.#infoOf(node, wrapper)
      default:
        return undefined
    }
  }

  /** The element of `node`. */
  render(node: TreeNode, children: ReactNode, key: Key): ReactNode {
    switch (node.kind) {
      case 'text':
        return this.#leaf(node, 'data-st-start', this.text(node), key)
      case 'image':
        return this.#image(node, key)
      case 'formula':
        return this.#formula(node, key)
      case 'wrapped':
        return this.#leaf(node, 'data-st-node', node.inset.node, key)
      case 'bare':
        return typeof node.content === 'string' ? node.content : withKey(node.content.node, key)
      case 'span':
        return this.#span(node, children, key)
      case 'wrapper':
        return this.#wrapper(node, children, key)
    }
  }

  /** The text of `range`, with its line breaks. */
  text(range: TextRange): ReactNode {
    const breaks = this.#breaks
    const whole = this.#slice(range)
    if (!breaks || !whole.includes('\n')) return whole
    let offset = range.start
    return whole.split(/(\n)/).map((piece, key) => {
      const isBreak = piece === '\n' && breaks.has(offset)
      offset += piece.length
      if (isBreak) return jsx('br', { 'data-st-newline': '' }, key)
      return piece ? jsx('span', { children: piece }, key) : null
    })
  }

  #needsDirection({ tag }: NodeOf<'span'>): boolean {
    return (tag === 'code' || tag === 'kbd') && this.#scene.details.isBidirectional
  }

  #span(node: NodeOf<'span'>, children: ReactNode, key: Key): ReactElement {
    const { tag, look, settings } = node
    const props = this.#styled(look, children)
    if (tag === 'span') return jsx(this.#tag(tag), props, key)
    return jsx(
      this.#typeFor(tag, settings),
      this.#needsDirection(node) ? { ...props, dir: 'ltr' } : props,
      key,
    )
  }

  #markProps(
    { start }: TextRange,
    { index, isActive }: { readonly index: number; readonly isActive: boolean },
  ): object {
    const { manner, details } = this.#scene
    // Only its first mark says that a match is current, unless that is all that a stylesheet has to go by.
    return markProps(
      (details.firstMatch ?? 0) + index,
      isActive && (manner.isUnstyled || start === this.#firstCurrent),
    )
  }

  #infoOf(piece: TextRange, range: RenderedRange): RenderInfo {
    const isWhole = piece.start === range.start && piece.end === range.end
    const reach = isWhole ? piece : (this.#reaches ??= findReaches(this.#tree)).get(nameOf(range))
    return { ...this.#stretch(range), ...endsOf(piece, range, reach ?? piece) }
  }

  #wrapper(node: NodeOf<'wrapper'>, children: ReactNode, key: Key): ReactElement {
    const { wrapper, look, settings } = node
    const { onLinkClick, noteLinks } = this.#scene.details
    switch (wrapper.kind) {
      case 'host':
        return takesRawText(wrapper.tag)
          ? cloneElement(wrapper.element, { key })
          : cloneElement(wrapper.element, { key }, children)
      case 'rendered': {
        const { render } = wrapper
        if (typeof render === 'object') return wrapInElement(render, children, () => this.#slice(node), key)
        return wrapResult(
          render ? callRender(render, children, this.#infoOf(node, wrapper)) : children,
          this.#tag('span'),
          key,
        )
      }
      case 'link': {
        const props = linkProps(wrapper.url, this.#stretch(node), settings.onLinkClick ?? onLinkClick)
        return jsx(this.#typeFor('a', settings), Object.assign(props, this.#styled(look, children)), key)
      }
      case 'footnote': {
        const link = typeof wrapper.number === 'number' && noteLinks?.[wrapper.number]
        const id = link && link.first?.start === node.start ? link.first.id : undefined
        const inner = link ? jsx('a', { ...link.props, id, children }) : children
        return jsx(this.#tag('sup'), { children: inner }, key)
      }
      case 'button':
        return jsx(
          this.#tag('span'),
          Object.assign(this.#styled(look, children), buttonProps(wrapper, this.#stretch(wrapper))),
          key,
        )
      case 'custom':
        return wrapResult(
          wrapper.apply(children, { value: wrapper.value, ...this.#stretch(node) }),
          this.#tag('span'),
          key,
        )
      case 'addition':
        return jsx(this.#tag('span'), { 'data-st-added': '', children }, key)
      case 'match': {
        const props = Object.assign(this.#styled(look, children), this.#markProps(node, wrapper))
        return jsx(this.#typeFor('mark', settings), props, key)
      }
    }
  }

  #image(node: NodeOf<'image'>, key: Key): ReactElement {
    const { image, look, settings } = node
    if (!image.src) return jsx(this.#tag('span'), this.#styled(look, image.alt), key)
    const props = imageProps(image, this.#scene.manner.isUnstyled)
    return this.#leaf(node, 'data-st-node', jsx(this.#typeFor('img', settings), props), key)
  }

  #formula(node: NodeOf<'formula'>, key: Key): ReactElement {
    const { formula, settings } = node
    const { components, isUnstyled } = this.#scene.manner
    const Formula = settings.components?.Formula ?? components?.Formula
    if (Formula && (isValidElement(Formula) || /boolean|number/.test(typeof Formula)))
      reject('components.Formula', 'a component', Formula)
    const children = Formula
      ? jsx(Formula, { ...formula })
      : jsx(this.#typeFor('code', settings), { children: formula.tex })
    return this.#leaf(
      node,
      'data-st-node',
      jsx(this.#tag('span'), { ...formulaProps(formula, isUnstyled), children }),
      key,
    )
  }

  #typeFor(tag: InlineTag, settings: Settings): ElementType {
    return settings.components?.[tag] ?? this.#scene.manner.components?.[tag] ?? this.#tag(tag)
  }

  /** Of our elements, SVG text has only the link. It would hide the text in any other. */
  #tag(tag: InlineTag | 'span'): ElementType {
    return this.#scene.manner.isSvg && tag !== 'a' && tag !== 'img' ? 'tspan' : tag
  }

  /** The props of an element of ours. */
  #styled(look: Look, children: ReactNode): object {
    if (!look.length) return { children }
    if (this.#scene.manner.isUnstyled) look = look.filter((declaration) => declaration !== NO_BOX)
    // Two lines can differ in colour only on two elements.
    const [, secondLine] = look.filter(({ kind }) => kind === 'line')
    return Object.assign(toLookProps(look), {
      children: secondLine ? jsx(this.#tag('span'), this.#styled([secondLine], children)) : children,
    })
  }

  #slice({ start, end }: TextRange): string {
    const slice = this.#scene.text.slice(start, end)
    return this.#isUpdate ? detach(slice) : slice
  }

  #stretch(range: TextRange): Stretch {
    return { text: this.#slice(range), start: range.start, end: range.end }
  }

  #leaf(
    { look, start }: NodeOf<'text'> | InsetNode,
    offset: 'data-st-start' | 'data-st-node',
    children: ReactNode,
    key: Key,
  ): ReactElement {
    const { isUnstyled, hasOffsets } = this.#scene.manner
    // Only without styles does what stands in the text have semantic elements. They go inside the span that it keeps.
    if (isUnstyled)
      for (const { kind, name } of look) if (kind === 'element') children = jsx(name, { children })
    const props = this.#styled(look, children)
    return jsx(this.#tag('span'), hasOffsets ? { ...props, [offset]: start } : props, key)
  }
}

function withKey(node: ReactNode, key: Key): ReactElement {
  return isValidElement(node) ? cloneElement(node, { key }) : jsx(Fragment, { children: node }, key)
}
