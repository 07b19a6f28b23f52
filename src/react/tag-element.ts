import { Fragment, type Key, type ReactElement, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { AppTag, TagComponent } from '../text/tags.js'

/** The element for a tag of the app's. Only a component gets its attributes, and never an HTML element. */
export function tagElement(
  { attributes = {}, complete = true }: AppTag,
  component: TagComponent | undefined,
  children: ReactNode,
  key: Key | undefined,
): ReactElement {
  if (!component || component === true) return jsx(Fragment, { children }, key)
  if (typeof component === 'string') return jsx(component as 'div', { children }, key)
  return jsx(component, { attributes, complete, children }, key)
}
