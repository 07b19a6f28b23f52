import { type AttributedText, toAttributedText } from '../../attributed/attributed-text.js'
import type { Content } from '../../text/content.js'
import { flatten } from '../../text/read-content.js'
import { Piece } from '../../text/ranged-text.js'
import { reject } from '../../support/diagnostics.js'
import { withinLimits } from '../../support/limits.js'
import { addLink, linkableText } from './add-links.js'
import { findHashtags, findMentions } from './find-tags.js'
import { findUrls } from './find-urls.js'

/** The options of `linkify`. A function that returns no URL leaves its match as text. */
export interface LinkifyOptions {
  /** The URL for `@name`, given the name. */
  readonly mention?: (name: string) => string | false | null | undefined
  /** The URL for `#tag`, given the tag. */
  readonly hashtag?: (tag: string) => string | false | null | undefined
}

const NAME_FINDERS = [
  ['mention', findMentions],
  ['hashtag', findHashtags],
] as const

/** Links the URLs, domains and e-mail addresses in any content. Its styles, links and code stay as they are. */
export function linkify(content: Content, options: LinkifyOptions = {}): AttributedText {
  const budget = { depth: 0 }
  const original = flatten(content, 'linkify', budget)
  const linked = withinLimits(budget, () => {
    const piece = new Piece(original.text, original.spans.slice())
    for (const found of findUrls(linkableText(piece))) addLink(piece, found, found.url)
    for (const [option, find] of NAME_FINDERS) {
      const toUrl = options[option]
      if (!toUrl) continue
      if (typeof toUrl !== 'function') reject(option, 'a function that returns a URL', toUrl)
      for (const found of find(linkableText(piece))) {
        const url = toUrl(found.name)
        if (url) addLink(piece, found, url)
      }
    }
    return piece
  })
  return toAttributedText(linked ?? original)
}
