import { toAttributedText } from '../../attributed/attributed-text.js'
import { reject } from '../../support/diagnostics.js'
import { withinLimits } from '../../support/limits.js'
import type { AttributedText, Content } from '../../text/content.js'
import { readContent } from '../../text/read-content.js'
import { addLinks } from './add-links.js'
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
  const original = readContent(content, 'linkify')
  const linked = withinLimits(() => {
    let result = addLinks(original, findUrls)
    for (const [option, find] of NAME_FINDERS) {
      const toUrl = options[option]
      if (!toUrl) continue
      if (typeof toUrl !== 'function') reject(option, 'a function that returns a URL', toUrl)
      result = addLinks(result, function* (text) {
        for (const { start, end, name } of find(text)) {
          const url = toUrl(name)
          if (url) yield { start, end, url }
        }
      })
    }
    return result
  })
  return toAttributedText(linked ?? original)
}
