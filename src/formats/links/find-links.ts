import { blankOut } from '../../select/boundary.js'
import type { TextRange } from '../../unicode/range.js'
import { type Address, findAddresses } from './find-addresses.js'
import { findPhones, type Phone } from './find-phones.js'
import { type Fill, findHashtags, findMentions, type FoundName } from './find-tags.js'
import { mayHoldUrl } from './link-start.js'
import type { LinkRules } from './options.js'

/** A link found in plain text. */
export interface FoundLink extends TextRange {
  readonly url: string
}

/** A stretch of text that becomes a link if the rules give it a URL. */
export type Candidate = Address | Phone | FoundName

/** All that may be a link in `text`, kind by kind. None overlaps another, and no function of `rules` is called. */
export function* findCandidates(text: string, rules: LinkRules, fill?: Fill): Generator<Candidate> {
  const finders: ((rest: string) => Iterable<Candidate>)[] = []
  finders.push((rest) => findAddresses(rest, rules.schemes))
  if (rules.phones) finders.push(findPhones)
  if (rules.mention) finders.push((rest) => findMentions(rest, rules.mentionPattern, fill))
  if (rules.hashtag) finders.push((rest) => findHashtags(rest, fill))

  let rest = text
  let taken: Candidate[] = []
  for (const find of finders) {
    if (taken.length) rest = blankOut(rest, taken, ' ')
    taken = []
    for (const candidate of find(rest)) {
      taken.push(candidate)
      yield candidate
    }
  }
}

function addressUrl({ prefix, start, end }: Address, text: string): string {
  const written = text.slice(start, end)
  return prefix + (prefix === 'mailto:' ? written.replaceAll('%', '%25') : written)
}

/** The URL of a `candidate` in `text`, if the rules make it a link. */
export function urlOf(
  candidate: Candidate,
  text: string,
  rules: LinkRules,
): string | false | null | undefined {
  switch (candidate.kind) {
    case 'url':
      return rules.urls && addressUrl(candidate, text)
    case 'bareDomain':
      return rules.urls && rules.bareDomains && addressUrl(candidate, text)
    case 'email':
      return rules.emails && addressUrl(candidate, text)
    case 'app':
      return addressUrl(candidate, text)
    case 'phone':
      return `tel:+${candidate.digits}`
    case 'mention':
    case 'hashtag':
      return rules[candidate.kind]?.(candidate.name)
    case 'broken':
      return undefined
  }
}

/** The links that `rules` ask for in `text`: addresses in order, then phone numbers, mentions and hashtags. */
export function* findLinks(text: string, rules: LinkRules): Generator<FoundLink> {
  for (const candidate of findCandidates(text, rules)) {
    const url = urlOf(candidate, text, rules)
    if (url) yield { start: candidate.start, end: candidate.end, url }
  }
}

/** A quick test that most text without a link fails. */
export function mayHoldLink(text: string, { schemes, phones, mention, hashtag }: LinkRules): boolean {
  return mayHoldUrl(text, schemes) || (!!(phones || mention || hashtag) && /[+@＠#＃]/.test(text))
}
