import { LinkifyIt, type Match, REBuilder } from 'linkify-it'
import type { TextRange } from '../../unicode/range.js'
import { matchEnd } from '../../unicode/rewrite.js'

/** A link found in plain text. */
export interface FoundLink extends TextRange {
  readonly url: string
}

// linkify-it knows the country codes and the oldest generic domains. Left out here are those that are more
// often a file or a property name: zip, mov, link, page, run, email, data.
const NEWER_DOMAINS: string =
  'app dev blog cloud xyz tech online site store news wiki club social design digital agency studio art games chat travel space world'
// Country codes that are also common file extensions. They need a scheme, www or a path to be a link.
const FILE_NAME: RegExp = /^[^/]*\.(md|py|sh|rs|pl|pm|ps|so|cc|mm|mk|ml|tf|am|ac)$/i
// A full stop with no space after it: "the end.It was".
const RUN_ON_SENTENCE: RegExp = /^[^/]*\.[A-Z][a-z]+$/
// linkify-it takes any symbol for a letter of a host name.
const SYMBOL_IN_HOST: RegExp = /^(\w+:\/\/|[^/]*@)?[^/?#@]*[+=$^`|~][^/?#@]*([/?#]|$)/

// linkify-it cuts a link off about here, and part of a URL leads to the wrong place.
const MAX_URL_LENGTH: number = 10_000

// No link contains white space, an emoji, an inline element, or punctuation from outside ASCII.
const SEPARATOR: RegExp = /(?![ -~])[\s\p{P}\p{Cc}\p{EPres}\uff5c\uff5e\ufffc]/gu
// The exception is a sign that joins two words of a path, as in /wiki/Bose–Einstein or /wiki/ハリー・ポッター.
const JOINER_IN_PATH: RegExp =
  /[\xb7\u05be\u05f3\u05f4\u0f0b\u2010-\u2013\u30fb](?<=\.\w{2,24}\/\S{0,200}[\p{L}\p{M}\p{N}].)(?!http|www)[\p{L}\p{N}]/uy
// Thai, Lao, kana, Han and Hangul, which are written right up against a link.
const CLOSE_SET: RegExp = /[\u0e00-\u0eff\u3005-\u9fff\uac00-\ud7a3\uff66-\uff9f]+/g

class Patterns extends REBuilder {
  // A word has only ASCII punctuation. Patterns without the rest of Unicode are small enough for an engine
  // to optimize, which makes them many times faster.
  override src_Any: string = '[^]'
  override src_ZCc: string = ' '
  override src_ZPCc: string = '[ !-#%-*,-/:;?@[-\\]_{}]'

  /** Lets a bare domain have a port, as a URL does. */
  override get_tld(): RegExp {
    return new RegExp(`(?:${super.get_tld().source})${this.get_port().source}`)
  }
}

let linkifier: LinkifyIt | undefined

function createLinkifier(): LinkifyIt {
  return new LinkifyIt({ fuzzyLink: true, rebuilder: new Patterns() })
    .tlds(NEWER_DOMAINS.split(' '), true)
    .add('//', null)
    .add('www.', {
      // After www, any domain of two labels will do.
      validate: (text, offset, self) => {
        const rest = text.slice(offset)
        return /^[^./]+\.[^./]/.test(rest) ? Math.max(self.testSchemaAt(`//${rest}`, 'http:', 0) - 2, 0) : 0
      },
    })
}

/** Blanks out the prose around a link in scripts that leave no space, and keeps it in a host name or path. */
function blankProse(word: string): string {
  const firstSlash = word.indexOf('/')
  return word.replace(CLOSE_SET, (letters: string, offset: number) => {
    const isInUrl =
      firstSlash >= 0 &&
      firstSlash < offset &&
      /[-/=#_(+&?:.\xb7\u2010-\u2013]/.test(word[offset - 1]) &&
      !word.startsWith('http', offset + letters.length)
    return isInUrl ? letters : ' '.repeat(letters.length)
  })
}

function toUrl({ schema, raw, url }: Match): string | undefined {
  if (raw.length >= MAX_URL_LENGTH || SYMBOL_IN_HOST.test(raw)) return undefined
  if (schema === 'www.') return `https://${raw}`
  if (schema) return url
  return FILE_NAME.test(raw) || RUN_ON_SENTENCE.test(raw) ? undefined : `https://${raw}`
}

/** A quick test that most text without a link fails. */
export function mayHoldUrl(text: string): boolean {
  return /\.[^.\s]|:[/\w]/.test(text)
}

/** The URLs, bare domains and e-mail addresses in `text`, in order. */
export function* findUrls(text: string): Generator<FoundLink> {
  if (!mayHoldUrl(text)) return
  // linkify-it's patterns are slow, so it sees only the words that could hold a link. Matching those with a
  // Unicode pattern would overflow the stack on a very long one.
  const spaced = text.replace(SEPARATOR, (separator: string, offset: number) =>
    matchEnd(JOINER_IN_PATH, text, offset) ? separator : ' '.repeat(separator.length),
  )
  for (const { index, 0: word } of spaced.matchAll(/[^ ]+/g)) {
    if (word.length < 4 || !mayHoldUrl(word)) continue
    for (const match of (linkifier ??= createLinkifier()).match(blankProse(word)) ?? []) {
      const url = toUrl(match)
      // Punctuation at the end belongs to the sentence.
      let end = match.lastIndex
      while (/[:*]/.test(word[end - 1])) end--
      if (url)
        yield {
          start: index + match.index,
          end: index + end,
          url: url.slice(0, url.length - match.lastIndex + end),
        }
    }
  }
}
