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
import { reject } from '../support/diagnostics.js'
import { takesRawText } from '../text/html.js'
import type { InlineTag, RenderOptions } from '../text/options.js'
import type { Settings } from '../text/ranged-text.js'
import { NO_BOX } from '../tree/fit-in-hosts.js'
import type { TreeNode } from '../tree/tree.js'
import type { TextRange } from '../unicode/range.js'
import { hasRightToLeft } from '../unicode/right-to-left.js'
import { keysOf } from './keys.js'
import { buttonProps, formulaProps, imageProps, linkProps, markProps } from './inline-props.js'

/** The link from the references in one text to one footnote. */
export interface NoteLink {
  readonly props: object
  /** The reference that the note links back to, if it is in this text. */
  readonly first: { readonly start: number; readonly id: string } | undefined
}

/** What a text takes from the document that it is in. */
export interface DocumentContext {
  /** The `data-match` of its first match; 0 by default. */
  readonly firstMatch?: number
  /** The current match began in an earlier text. */
  readonly continuesCurrent?: boolean
  /** By the number of the note. */
  readonly noteLinks?: Readonly<Record<number, NoteLink>>
  /** Only the user's own styles may give an element a `style`. */
  readonly isUnstyled?: boolean
  readonly isRightToLeft?: boolean
}

/** What rendering one text needs besides its tree. */
export interface Scene extends RenderOptions {
  readonly text: string
  readonly context: DocumentContext
  /** The page may show text that is not in the string, so each of our leaves says where in the string it starts. */
  readonly hasOffsets: boolean
  /** The text is drawn in an SVG. */
  readonly isSvg: boolean
  /** The offsets of the line feeds that are rendered as `<br>`. */
  readonly breaks: ReadonlySet<number> | undefined
}

type NodeOf<Kind extends TreeNode['kind']> = Extract<TreeNode, { kind: Kind }>

/** Turns the tree of one text into elements. */
export class TreeRenderer {
  readonly #scene: Scene
  readonly #isUnstyled: boolean
  #hasCurrentMark: boolean
  #hasRightToLeft: boolean | undefined

  constructor(scene: Scene) {
    this.#scene = scene
    this.#isUnstyled = !!scene.context.isUnstyled
    this.#hasCurrentMark = !!scene.context.continuesCurrent
  }

  /**
   * The children of one element. Page translation swaps text nodes for elements, which React survives only if each
   * is an only child. So text stays bare only when alone, and never where the user's code may add to it.
   */
  render(nodes: readonly TreeNode[]): ReactNode {
    const [first] = nodes
    const isLoneText = nodes.length === 1 && first.kind === 'text' && !first.look.length
    if (isLoneText && !this.#scene.hasOffsets) return this.#text(first)
    return keysOf(nodes).map((key, index) => this.#node(nodes[index], key))
  }

  #node(node: TreeNode, key: Key): ReactNode {
    switch (node.kind) {
      case 'text':
        return this.#leaf(node, 'data-st-start', this.#text(node), key)
      case 'image':
        return this.#image(node, key)
      case 'formula':
        return this.#formula(node, key)
      case 'wrapped':
        return this.#leaf(node, 'data-st-node', node.inset.node, key)
      case 'bare':
        return typeof node.content === 'string' ? node.content : withKey(node.content.node, key)
      case 'span':
        return this.#span(node, key)
      case 'wrapper':
        return this.#wrapper(node, key)
    }
  }

  #text({ start, end }: TextRange): ReactNode {
    const { text, breaks } = this.#scene
    const whole = text.slice(start, end)
    if (!breaks?.size || !whole.includes('\n')) return whole
    let offset = start
    return whole.split(/(\n)/).map((piece, key) => {
      const isBreak = piece === '\n' && breaks.has(offset)
      offset += piece.length
      if (isBreak) return jsx('br', { 'data-st-newline': '' }, key)
      return piece ? jsx('span', { children: piece }, key) : null
    })
  }

  #span({ tag, look, settings, children }: NodeOf<'span'>, key: Key): ReactElement {
    const props = this.#styled(look, this.render(children))
    if (tag === 'span') return jsx(this.#tag(tag), props, key)
    const { text, context } = this.#scene
    // The brackets and signs at the ends of code would take their direction from the text around it.
    const needsDirection =
      (tag === 'code' || tag === 'kbd') &&
      (context.isRightToLeft || (this.#hasRightToLeft ??= hasRightToLeft(text)))
    return jsx(this.#typeFor(tag, settings), needsDirection ? { ...props, dir: 'ltr' } : props, key)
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
      case 'footnote': {
        const link = typeof wrapper.number === 'number' && scene.context.noteLinks?.[wrapper.number]
        const id = link && link.first?.start === node.start ? link.first.id : undefined
        const inner = link ? jsx('a', { ...link.props, id, children: children() }) : children()
        return jsx(this.#tag('sup'), { children: inner }, key)
      }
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
      case 'addition':
        return jsx(this.#tag('span'), { 'data-st-added': '', children: children() }, key)
      case 'match': {
        // Only its first mark says that a match is current, unless that is all that a stylesheet has to go by.
        const isCurrent = wrapper.isActive && (this.#isUnstyled || !this.#hasCurrentMark)
        const props = markProps((scene.context.firstMatch ?? 0) + wrapper.index, isCurrent)
        this.#hasCurrentMark ||= wrapper.isActive
        return jsx(this.#typeFor('mark', settings), Object.assign(this.#styled(look, children()), props), key)
      }
    }
  }

  #image(node: NodeOf<'image'>, key: Key): ReactElement {
    const { image, look, settings } = node
    if (!image.src) return jsx(this.#tag('span'), this.#styled(look, image.alt), key)
    return this.#leaf(
      node,
      'data-st-node',
      jsx(this.#typeFor('img', settings), imageProps(image, this.#isUnstyled)),
      key,
    )
  }

  #formula(node: NodeOf<'formula'>, key: Key): ReactElement {
    const { formula, settings } = node
    const Formula = settings.components?.Formula ?? this.#scene.components?.Formula
    if (Formula && (isValidElement(Formula) || /boolean|number/.test(typeof Formula)))
      reject('components.Formula', 'a component', Formula)
    const children = Formula
      ? jsx(Formula, { ...formula })
      : jsx(this.#typeFor('code', settings), { children: formula.tex })
    return this.#leaf(
      node,
      'data-st-node',
      jsx(this.#tag('span'), { ...formulaProps(formula, this.#isUnstyled), children }),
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
    if (this.#isUnstyled) look = look.filter((declaration) => declaration !== NO_BOX)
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
    // Only without styles does what stands in the text have semantic elements. They go inside the span that it keeps.
    if (this.#isUnstyled)
      for (const { kind, name } of look) if (kind === 'element') children = jsx(name, { children })
    const props = this.#styled(look, children)
    return jsx(this.#tag('span'), this.#scene.hasOffsets ? { ...props, [offset]: start } : props, key)
  }
}

function withKey(node: ReactNode, key: Key): ReactElement {
  return isValidElement(node) ? cloneElement(node, { key }) : jsx(Fragment, { children: node }, key)
}
