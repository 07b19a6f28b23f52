import { mergeStyles, NO_STYLE, type Style } from '../style/style.js'
import { isAllowedUrl } from '../style/url.js'
import type { Addition, Attribute, Match, Settings } from '../text/ranged-text.js'
import type { TextRange } from '../unicode/range.js'
import type { Inset, Run, Wrapper } from './run.js'

/** All the attributes that cover one place, merged. */
export interface Cover {
  readonly style: Style
  /** Hosts nest, where everything else competes. */
  readonly hosts: readonly Wrapper[]
  /** The range that set `onClick`. */
  readonly button: TextRange | undefined
  /** The range that set `footnote`. */
  readonly footnote: TextRange | undefined
  readonly match: Match | undefined
  readonly addition: Addition | undefined
  readonly inset: Inset
  readonly settings: Settings
}

const TEXT: Inset = { kind: 'text' }

/** The cover of plain text. */
export const NO_COVER: Cover = {
  style: NO_STYLE,
  hosts: [],
  button: undefined,
  footnote: undefined,
  match: undefined,
  addition: undefined,
  inset: TEXT,
  settings: {},
}

function styleCover(style: Style, range: TextRange, match?: Match): Cover {
  const { hosts, addition, inset, settings } = NO_COVER
  const button = style.onClick ? range : undefined
  return {
    style,
    hosts,
    button,
    footnote: style.footnote ? range : undefined,
    match,
    addition,
    inset,
    settings,
  }
}

/** The cover of one attribute on `range`. */
export function toCover(attribute: Attribute, range: TextRange): Cover {
  switch (attribute.kind) {
    case 'style':
      return styleCover(attribute.style, range)
    case 'match':
      return styleCover(attribute.style, range, attribute)
    case 'tag':
    case 'emptyTag':
    case 'anchor':
      return NO_COVER
    case 'settings':
      return { ...NO_COVER, settings: attribute.settings }
    case 'addition':
      return { ...NO_COVER, addition: attribute }
    case 'host':
      return { ...NO_COVER, hosts: [{ ...range, ...attribute }] }
    case 'node':
    case 'image':
    case 'formula':
      return { ...NO_COVER, inset: attribute }
  }
}

/** Lays `over` on `under`. This is associative. */
export function mergeCovers(under: Cover, over: Cover): Cover {
  return {
    style: mergeStyles(under.style, over.style),
    hosts: over.hosts.length ? under.hosts.concat(over.hosts) : under.hosts,
    button: over.button ?? under.button,
    footnote: over.footnote ?? under.footnote,
    match: over.match ?? under.match,
    addition: over.addition ?? under.addition,
    inset: over.inset === TEXT ? under.inset : over.inset,
    settings: over.settings === NO_COVER.settings ? under.settings : { ...under.settings, ...over.settings },
  }
}

function wrappersOf({
  style,
  hosts,
  button,
  footnote,
  match,
  addition,
  settings,
}: Cover): readonly Wrapper[] {
  if (style === NO_STYLE && !match && !addition) return hosts
  const wrappers = hosts.slice()
  // A reference to a footnote is a link too, and no link lies in a link.
  if (footnote && style.footnote) wrappers.push({ kind: 'footnote', number: style.footnote, ...footnote })
  else if (isAllowedUrl(style.link, settings.linkSchemes)) wrappers.push({ kind: 'link', url: style.link })
  // Styles also come from JSON, where these keys can hold anything but a function.
  if (button && typeof style.onClick === 'function')
    wrappers.push({ kind: 'button', onClick: style.onClick, ...button })
  for (const name in style.custom?.values) {
    const custom = style.custom.values[name]
    if (custom && typeof custom.apply === 'function') wrappers.push({ ...custom, kind: 'custom', name })
  }
  if (match) wrappers.push(match)
  if (addition) wrappers.push(addition)
  return wrappers
}

function insetOf({ inset, settings }: Cover): Inset {
  const isRefused = inset.kind === 'image' && !isAllowedUrl(inset.image.src, settings.linkSchemes)
  return isRefused ? { kind: 'image', image: { ...inset.image, src: '' } } : inset
}

/** The run of a range under `cover`. */
export function toRun(start: number, end: number, cover: Cover): Run {
  return {
    start,
    end,
    style: cover.style,
    wrappers: wrappersOf(cover),
    inset: insetOf(cover),
    settings: cover.settings,
  }
}
