import {
  type ForwardedRef,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
} from 'react'
import type { RichTextProps } from './document/options.js'
import { useDocument } from './document/use-document.js'

export type { RichTextProps }

/** A document of paragraphs, headings, quotes, lists, code, tables and notes, with one search through all of it. */
export const RichText: ForwardRefExoticComponent<RichTextProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function RichText(
    props: RichTextProps,
    ref: ForwardedRef<HTMLDivElement>,
  ): ReactElement {
    return useDocument(props, ref)
  })
