import { toAttributedText } from '../../attributed/attributed-text.js'
import { checkOptions } from '../../support/check.js'
import { withinLimits } from '../../support/limits.js'
import type { AttributedText, Content } from '../../text/content.js'
import { readContent } from '../../text/read-content.js'
import { addLinks } from './add-links.js'
import { findLinks } from './find-links.js'
import { type LinkifyOptions, toLinkRules } from './options.js'

/** Links the URLs, domains and e-mail addresses in any content. Its styles, links and code stay as they are. */
export function linkify(content: Content, options: LinkifyOptions = {}): AttributedText {
  checkOptions(options)
  const rules = toLinkRules(options)
  const original = readContent(content, 'linkify')
  return toAttributedText(
    withinLimits(() => addLinks(original, rules, (text) => findLinks(text, rules))) ?? original,
  )
}
