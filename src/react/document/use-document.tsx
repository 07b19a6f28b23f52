import { type CSSProperties, type ForwardedRef, type MouseEvent, type ReactElement, useId } from 'react'
import { checkBlockOptions } from '../../blocks/per-block.js'
import type { SourceMap } from '../../blocks/source-map.js'
import { toLookProps } from '../../style/look-props.js'
import { toLook } from '../../style/look.js'
import { readStyle } from '../../style/read-style.js'
import { checkFunction, readActiveIndex } from '../../support/check.js'
import { reject } from '../../support/diagnostics.js'
import { asOneCall } from '../../support/limits.js'
import { keepInPage } from '../page-links.js'
import { IS_SERVER_COMPONENT, useCommitted, useCommittedHandler } from '../use-committed.js'
import type { DocumentOptions, RichTextProps } from './options.js'
import { renderDocument, type RenderedDocument } from './render-document.js'

const ROOT_STYLE: CSSProperties = { overflowWrap: 'break-word' }

/** The root element of a document. `sourceMap` leads to the Markdown that its blocks were read from. */
export function useDocument(
  props: RichTextProps,
  ref: ForwardedRef<HTMLDivElement>,
  sourceMap?: SourceMap,
): ReactElement {
  const {
    blocks,
    ranges,
    replacements,
    textStyle,
    highlight,
    highlightStyle,
    activeIndex,
    activeStyle,
    onLinkClick,
    linkSchemes,
    components,
    tags,
    labels,
    unstyled,
    ...native
  } = props
  const id = useId()
  checkBlockOptions(props)
  checkFunction('onLinkClick', onLinkClick)
  if (unstyled && unstyled !== true) reject('unstyled', 'a boolean', unstyled)

  // Headings and code have a size and face of their own, relative to the root's. So the font goes there.
  const { font, fontDesign } = readStyle(textStyle, 'textStyle')
  const hasFont = !!(font || fontDesign)
  const fontStyle = hasFont ? toLookProps(toLook({ font, fontDesign })).style : undefined
  const options: DocumentOptions = {
    textStyle: hasFont ? [textStyle, { font: null, fontDesign: null }] : textStyle,
    highlight,
    highlightStyle,
    activeIndex: readActiveIndex(activeIndex),
    activeStyle,
    onLinkClick: useCommittedHandler(onLinkClick),
    linkSchemes,
    components,
    tags,
    ranges,
    replacements,
    labels,
    unstyled,
  }
  const input = { blocks: blocks ?? [], options, dir: native.dir, id, sourceMap }
  const { sequence, hasAppParts } = useCommitted<RenderedDocument>((committed) =>
    asOneCall(() => renderDocument(input, committed)),
  )

  const ownStyle = unstyled ? undefined : ROOT_STYLE
  const style =
    fontStyle || (ownStyle && native.style)
      ? { ...ownStyle, ...fontStyle, ...native.style }
      : (native.style ?? ownStyle)
  const onClickCapture = (event: MouseEvent<HTMLDivElement>): void => {
    native.onClickCapture?.(event)
    keepInPage(event)
  }
  // `styled-text/dom` takes a `<pre>` that has no text of ours for a `CodeBlock`'s, if there is one, or else the app's.
  const partsNote = components?.CodeBlock ? 'and CodeBlock' : ''
  return (
    <div
      {...native}
      ref={ref}
      data-st-blocks={sequence.topBlocks.length}
      data-st-app-parts={hasAppParts ? partsNote : undefined}
      onClickCapture={IS_SERVER_COMPONENT ? undefined : onClickCapture}
      style={style}
    >
      {sequence.groups.map(({ element }) => element)}
    </div>
  )
}
