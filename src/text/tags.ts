// The app's own tags in Markdown. Content holds them as plain data, by name, and `tags` gives each name its component.
import type { JSXElementConstructor, ReactNode } from 'react'

/** What the component of a tag gets. For a `raw` tag, `children` is a string. */
export interface TagProps<Children extends ReactNode = ReactNode> {
  /** What stands between the start tag and the end tag. */
  readonly children: Children
  /** The attributes of the start tag, with entities decoded. The author of the text chose them, so check them. */
  readonly attributes: Readonly<Record<string, string>>
  /** False until the end tag has come. */
  readonly complete: boolean
}

/** What shows a tag: a component, an HTML element that gets the content alone, or `true` for the bare content. */
export type TagComponent<Children extends ReactNode = ReactNode> =
  | JSXElementConstructor<TagProps<Children>>
  | string
  | true

/** The app's own tags, by name. A `block` holds blocks, an `inline` one holds text, and a `raw` one holds a string. */
export interface Tags {
  readonly [name: string]:
    | { readonly block: TagComponent }
    | { readonly inline: TagComponent }
    | { readonly raw: TagComponent<string> }
    | false
    | null
    | undefined
}

/** How the content of a tag is read. */
export type TagKind = 'block' | 'inline' | 'raw'

/** One use of a tag, as plain data. */
export interface AppTag {
  /** Its name, in lower case. */
  readonly name: string
  /** The attributes of its start tag. */
  readonly attributes?: Readonly<Record<string, string>>
  /** False while its end tag is missing. */
  readonly complete?: boolean
}
