// Content holds the app's tags and anchors as data. Here they become ranges and nodes like any that an app passes.
import { Fragment, type Key, type ReactElement, type ReactNode } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import { mergeStyles, NO_STYLE } from '../style/style.js'
import type { Attribute, AttributeRange, RangedText, Tagged } from '../text/ranged-text.js'
import { componentFor, type TagDefinitions } from '../text/read-tags.js'
import type { Rendering, RenderRange } from '../text/rendering.js'
import type { AppTag, TagComponent } from '../text/tags.js'

const NO_ATTRIBUTES: AppTag['attributes'] = {}

/** The element for a tag of the app's. Only a component gets its attributes, and never an HTML element. */
export function tagElement(
  { attributes = NO_ATTRIBUTES, complete = true }: AppTag,
  component: TagComponent | undefined,
  children?: ReactNode,
  key?: Key,
): ReactElement {
  if (!component || component === true) return jsx(Fragment, { children }, key)
  if (typeof component === 'string') return jsx(component as 'div', { children }, key)
  return jsx(component, { attributes, complete, children }, key)
}

function anchorAt(id: string): RenderRange {
  return (children, { isFirst }) => jsxs(Fragment, { children: [isFirst && jsx('span', { id }), children] })
}

function isTagged({ attribute: { kind } }: AttributeRange): boolean {
  return kind === 'tag' || kind === 'emptyTag' || kind === 'anchor'
}

/** `content` with an element for each inline tag and anchor. A document's own `tags` come first. */
export function withTagElements(content: RangedText, tags: TagDefinitions | undefined): RangedText {
  if (!content.ranges.some(isTagged)) return content
  const elementOf = ({ tag, component }: Tagged): ReactElement =>
    tagElement(tag, (tags && componentFor(tag, 'inline', tags)) ?? component)
  const counts = new Map<string, number>()
  const pathOf = (name: string): string => {
    const count = counts.get(name) ?? 0
    counts.set(name, count + 1)
    return `${count}<${name}>`
  }
  /** The innermost tag so far that starts at each offset. The styles that follow it there are written inside it. */
  const opened = new Map<number, { -readonly [Field in keyof Rendering]: Rendering[Field] }>()

  const toAttribute = ({ start, attribute }: AttributeRange): Attribute => {
    switch (attribute.kind) {
      case 'emptyTag': {
        const path = pathOf(attribute.tag.name)
        return {
          kind: 'node',
          node: elementOf(attribute),
          tag: undefined,
          path,
          role: 'icon',
          isOpaque: true,
        }
      }
      case 'anchor':
        return { kind: 'rendered', render: anchorAt(attribute.id), path: pathOf(''), ownStyle: NO_STYLE }
      case 'tag': {
        const path = pathOf(attribute.tag.name)
        const tag: Rendering = {
          kind: 'rendered',
          render: elementOf(attribute),
          path,
          ownStyle: NO_STYLE,
          isWritten: true,
        }
        opened.set(start, tag)
        return tag
      }
      case 'style': {
        const tag = opened.get(start)
        if (tag) tag.ownStyle = mergeStyles(tag.ownStyle, attribute.style)
        return attribute
      }
      default:
        return attribute
    }
  }
  return {
    text: content.text,
    ranges: content.ranges.map((range) => ({ ...range, attribute: toAttribute(range) })),
  }
}
