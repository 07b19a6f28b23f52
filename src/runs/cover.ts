import { mergeStyles, NO_STYLE, type Style } from '../style/style.js'
import { isAllowedUrl } from '../style/url.js'
import { DEPTH_LIMIT, exceed, MAX_DEPTH } from '../support/limits.js'
import type { Addition, Attribute, Match, Settings, Styling } from '../text/ranged-text.js'
import type { TextRange } from '../unicode/range.js'
import type { Inset, Owners, RenderedRange, Run, Wrapper } from './run.js'

/** All the attributes that cover one place, merged. */
export interface Cover {
  readonly style: Style
  /** Hosts and rendered ranges nest, where everything else competes. */
  readonly hosts: readonly Wrapper[]
  readonly rendered: readonly RenderedRange[]
  readonly owners: Owners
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
const NO_OWNERS: Owners = {}

/** The cover of plain text. */
export const NO_COVER: Cover = {
  style: NO_STYLE,
  hosts: [],
  rendered: [],
  owners: NO_OWNERS,
  button: undefined,
  footnote: undefined,
  match: undefined,
  addition: undefined,
  inset: TEXT,
  settings: {},
}

/** An element that the style sets is no longer that of the entry underneath, even if it has no owner itself. */
function ownersOf(attribute: Styling | Match): Owners {
  const { link, onClick, custom } = attribute.style
  if (!link && !onClick && !custom) return NO_OWNERS
  const owners: Record<string, Owners['link']> = {}
  if (link) owners.link = undefined
  if (onClick) owners.button = undefined
  for (const name in custom?.values) owners[`custom ${name}`] = undefined
  if ('names' in attribute)
    for (const [role, name] of Object.entries(attribute.names ?? {}))
      owners[role] = { path: attribute.path + name, hasId: attribute.hasId }
  return owners
}

function styleCover(attribute: Styling | Match, range: TextRange): Cover {
  const { style } = attribute
  const { hosts, rendered, addition, inset, settings } = NO_COVER
  const button = style.onClick ? range : undefined
  return {
    style,
    hosts,
    rendered,
    owners: ownersOf(attribute),
    button,
    footnote: style.footnote ? range : undefined,
    match: attribute.kind === 'match' ? attribute : undefined,
    addition,
    inset,
    settings,
  }
}

/** The cover of one attribute on `range`. */
export function toCover(attribute: Attribute, range: TextRange): Cover {
  switch (attribute.kind) {
    case 'style':
    case 'match':
      return styleCover(attribute, range)
    case 'rendered':
      return { ...NO_COVER, rendered: [{ ...attribute, ...range }] }
    // The renderer has made elements of these. To any other caller they are bare text.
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
  // Those that end at one offset and those that start there are both here for a moment. Past that, copies would add up.
  if (under.rendered.length + over.rendered.length > 2 * MAX_DEPTH) exceed(DEPTH_LIMIT)
  return {
    style: mergeStyles(under.style, over.style),
    hosts: over.hosts.length ? under.hosts.concat(over.hosts) : under.hosts,
    rendered: over.rendered.length ? under.rendered.concat(over.rendered) : under.rendered,
    owners: over.owners === NO_OWNERS ? under.owners : { ...under.owners, ...over.owners },
    button: over.button ?? under.button,
    footnote: over.footnote ?? under.footnote,
    match: over.match ?? under.match,
    addition: over.addition ?? under.addition,
    inset: over.inset === TEXT ? under.inset : over.inset,
    settings: over.settings === NO_COVER.settings ? under.settings : { ...under.settings, ...over.settings },
  }
}

/** One that contains another goes outside it, and of two that cross, the one that starts first. */
function outsideFirst(a: RenderedRange, b: RenderedRange): number {
  const startOf = ({ start, overhang }: RenderedRange): number => start - (overhang?.before ?? 0)
  const endOf = ({ end, overhang }: RenderedRange): number => end + (overhang?.after ?? 0)
  return startOf(a) - startOf(b) || endOf(b) - endOf(a)
}

function wrappersOf({
  style,
  hosts,
  rendered,
  button,
  footnote,
  match,
  addition,
  settings,
}: Cover): readonly Wrapper[] {
  if (style === NO_STYLE && !match && !addition && !rendered.length) return hosts
  const wrappers = hosts.concat(rendered.length > 1 ? [...rendered].sort(outsideFirst) : rendered)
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
    owners: cover.owners,
  }
}
