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
import type { Look } from '../style/declaration.js'
import { toLookProps } from '../style/look-props.js'
import type { Stretch } from '../style/text-style.js'
import { takesRawText } from '../text/html.js'
import type { InlineTag, RenderOptions } from '../text/options.js'
import type { Settings } from '../text/ranged-text.js'
import type { TreeNode } from '../tree/tree.js'
import type { TextRange } from '../unicode/range.js'
import { keysOf } from './keys.js'
import { buttonProps, formulaProps, imageProps, linkProps, markProps } from './inline-props.js'

/** Renders a reference to the footnote of this number, which starts at the offset `start`. */
export type RenderReference = (number: number, start: number, children: ReactNode) => ReactNode

/** What rendering one text needs besides its tree. */
export interface Scene extends RenderOptions {
  readonly text: string
  /** The `data-match` of its first match. */
  readonly firstMatch: number
  /** The page may show text that is not in the string, so each of our leaves says where in the string it starts. */
  readonly hasOffsets: boolean
  /** The text is drawn in an SVG. */
  readonly isSvg: boolean
  readonly renderReference?: RenderReference
}

type NodeOf<Kind extends TreeNode['kind']> = Extract<TreeNode, { kind: Kind }>

/** Turns the tree of one text into elements. */
export class TreeRenderer {
  readonly #scene: Scene
  #hasCurrentMark: boolean = false

  constructor(scene: Scene) {
    this.#scene = scene
  }

  /**
   * The children of one element. Page translation swaps text nodes for elements, which React survives only if each
   * is an only child. So text stays bare only when alone, and never where the user's code may add to it.
   */
  render(nodes: readonly TreeNode[]): ReactNode {
    const [first] = nodes
    const isLoneText = nodes.length === 1 && first.kind === 'text' && !first.look.length
    if (isLoneText && !this.#scene.hasOffsets) return this.#scene.text.slice(first.start, first.end)
    return keysOf(nodes).map((key, index) => this.#node(nodes[index], key))
  }

  #node(node: TreeNode, key: Key): ReactNode {
    switch (node.kind) {
      case 'text':
        return this.#leaf(node, 'data-st-start', this.#scene.text.slice(node.start, node.end), key)
      case 'image':
        return this.#image(node, key)
      case 'formula':
        return this.#formula(node, key)
      case 'wrapped':
        return this.#leaf(node, 'data-st-node', node.inset.node, key)
      case 'bare':
        return typeof node.content === 'string' ? node.content : withKey(node.content.node, key)
      case 'span': {
        const type = node.tag === 'span' ? this.#tag('span') : this.#typeFor(node.tag, node.settings)
        return jsx(type, this.#styled(node.look, this.render(node.children)), key)
      }
      case 'wrapper':
        return this.#wrapper(node, key)
    }
  }

  #wrapper(node: NodeOf<'wrapper'>, key: Key): ReactElement {
    const { wrapper, look, settings } = node
    const scene = this.#scene
    const children = (): ReactNode => this.render(node.children)
    switch (wrapper.kind) {
      case 'host':
        return takesRawText(wrapper.tag)
          ? cloneElement(wrapper.element, { key })
          : cloneElement(wrapper.element, { key }, children())
      case 'link': {
        const props = linkProps(wrapper.url, this.#stretch(node), settings.onLinkClick ?? scene.onLinkClick)
        return jsx(this.#typeFor('a', settings), Object.assign(props, this.#styled(look, children())), key)
      }
      case 'footnote':
        return jsx(
          this.#tag('sup'),
          { children: scene.renderReference?.(wrapper.number, node.start, children()) ?? children() },
          key,
        )
      case 'button':
        return jsx(
          this.#tag('span'),
          Object.assign(this.#styled(look, children()), buttonProps(wrapper, this.#stretch(wrapper))),
          key,
        )
      case 'custom': {
        const applied = wrapper.apply(children(), { value: wrapper.value, ...this.#stretch(node) })
        return jsx(typeof applied === 'object' ? Fragment : this.#tag('span'), { children: applied }, key)
      }
      case 'match': {
        const props = markProps(scene.firstMatch + wrapper.index, wrapper.isActive && !this.#hasCurrentMark)
        this.#hasCurrentMark ||= wrapper.isActive
        return jsx(this.#typeFor('mark', settings), Object.assign(this.#styled(look, children()), props), key)
      }
    }
  }

  #image(node: NodeOf<'image'>, key: Key): ReactElement {
    const { image, look, settings } = node
    if (!image.src) return jsx(this.#tag('span'), this.#styled(look, image.alt), key)
    return this.#leaf(node, 'data-st-node', jsx(this.#typeFor('img', settings), imageProps(image)), key)
  }

  #formula(node: NodeOf<'formula'>, key: Key): ReactElement {
    const { formula, settings } = node
    const Formula = settings.components?.Formula ?? this.#scene.components?.Formula
    const children = Formula
      ? jsx(Formula, { ...formula })
      : jsx(this.#typeFor('code', settings), { children: formula.tex })
    return this.#leaf(
      node,
      'data-st-node',
      jsx(this.#tag('span'), { ...formulaProps(formula), children }),
      key,
    )
  }

  #typeFor(tag: InlineTag, settings: Settings): ElementType {
    return settings.components?.[tag] ?? this.#scene.components?.[tag] ?? this.#tag(tag)
  }

  /** Of our elements, SVG text has only the link. It would hide the text in any other. */
  #tag(tag: InlineTag | 'span'): ElementType {
    return this.#scene.isSvg && tag !== 'a' && tag !== 'img' ? 'tspan' : tag
  }

  /** The props of an element of ours. */
  #styled(look: Look, children: ReactNode): object {
    if (!look.length) return { children }
    // Two lines can differ in colour only on two elements.
    const [, secondLine] = look.filter(({ kind }) => kind === 'line')
    return Object.assign(toLookProps(look), {
      children: secondLine ? jsx(this.#tag('span'), this.#styled([secondLine], children)) : children,
    })
  }

  #stretch({ start, end }: TextRange): Stretch {
    return { text: this.#scene.text.slice(start, end), start, end }
  }

  #leaf(
    { look, start }: NodeOf<'text' | 'image' | 'formula' | 'wrapped'>,
    offset: 'data-st-start' | 'data-st-node',
    children: ReactNode,
    key: Key,
  ): ReactElement {
    const props = this.#styled(look, children)
    return jsx(this.#tag('span'), this.#scene.hasOffsets ? { ...props, [offset]: start } : props, key)
  }
}

function withKey(node: ReactNode, key: Key): ReactElement {
  return isValidElement(node) ? cloneElement(node, { key }) : jsx(Fragment, { children: node }, key)
}
