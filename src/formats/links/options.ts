import { reject } from '../../support/diagnostics.js'

/** The options of `linkify`. A function that returns no URL leaves its match as text. */
export interface LinkifyOptions {
  /** Link web addresses; true by default. */
  readonly urls?: boolean
  /** Link e-mail addresses; true by default. */
  readonly emails?: boolean
  /** Link a domain that has no scheme and no `www.`; true by default. */
  readonly bareDomains?: boolean
  /** Link international phone numbers; false by default. */
  readonly phones?: boolean
  /** More schemes to find, such as `['myapp']`. To be rendered, they must be in `linkSchemes` too. */
  readonly schemes?: readonly string[]
  /** The URL for `@name`, given the name. */
  readonly mention?: (name: string) => string | false | null | undefined
  /** What a name after `@` is, such as `/[\w-]+/`. By default, a word in any script. */
  readonly mentionPattern?: RegExp
  /** The URL for `#tag`, given the tag. */
  readonly hashtag?: (tag: string) => string | false | null | undefined
}

/** `LinkifyOptions`, checked and with their defaults. The schemes are in lower case, and the pattern is sticky. */
export type LinkRules = LinkifyOptions &
  Required<Pick<LinkifyOptions, 'urls' | 'emails' | 'bareDomains' | 'phones' | 'schemes'>>

function readSwitch(option: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : reject(option, 'true or false', value)
}

function readFunction(option: string, value: LinkifyOptions['mention']): LinkifyOptions['mention'] {
  if (value && typeof value !== 'function') reject(option, 'a function that returns a URL', value)
  return value || undefined
}

// As in `linkSchemes`, the colon may be written.
const SCHEME: RegExp = /^([a-z][a-z\d+.-]{0,63})(?::(?:\/\/)?)?$/i

function readSchemes(schemes: unknown): string[] {
  const takes = "an array of names such as 'myapp'"
  if (!Array.isArray(schemes)) reject('schemes', takes, schemes)
  return schemes.map((scheme: unknown) => {
    if (typeof scheme !== 'string') reject('schemes', takes, scheme)
    const name = SCHEME.exec(scheme)?.[1].toLowerCase()
    if (name && name !== 'javascript') return name
    throw new TypeError(`StyledText: \`schemes\` takes ${takes}, and '${scheme}' cannot be one.`)
  })
}

function readPattern(pattern: RegExp): RegExp {
  // Not `instanceof`, which fails for a pattern from another frame.
  if (typeof pattern.source !== 'string') reject('mentionPattern', 'a regular expression', pattern)
  // A pattern that validates names elsewhere has anchors, which would never match inside a text.
  const unanchored = pattern.source.replace(/^\^|(?<!\\)\$$/g, '')
  return new RegExp(unanchored, `${pattern.flags.replace(/[gy]/g, '')}y`)
}

/** Checks `options`, and throws a `TypeError` that names one of the wrong type. */
export function toLinkRules(options: LinkifyOptions): LinkRules {
  return {
    urls: readSwitch('urls', options.urls ?? true),
    emails: readSwitch('emails', options.emails ?? true),
    bareDomains: readSwitch('bareDomains', options.bareDomains ?? true),
    phones: readSwitch('phones', options.phones ?? false),
    schemes: readSchemes(options.schemes ?? []),
    mention: readFunction('mention', options.mention),
    mentionPattern: options.mentionPattern ? readPattern(options.mentionPattern) : undefined,
    hashtag: readFunction('hashtag', options.hashtag),
  }
}
