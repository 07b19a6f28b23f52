import { reject } from '../../support/diagnostics.js'
import type { Build } from '../../text/content.js'
import { type LinkRules, toLinkRules } from '../links/options.js'
import { literalPattern } from '../literal-pattern.js'
import type { MarkdownBlocksOptions, Syntax } from './options.js'

/** One mark of the app's own. */
export interface SyntaxRule {
  /** Global, and ours alone to move. */
  readonly pattern: RegExp
  readonly build: Build
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly attributes: NonNullable<MarkdownBlocksOptions['attributes']>
  readonly autolink: LinkRules | undefined
  readonly syntax: readonly SyntaxRule[]
  readonly images: boolean
  readonly breaks: boolean
  readonly streaming: boolean
  readonly gfm: boolean
  readonly frontMatter: boolean
  readonly math: boolean
  readonly html: boolean
  readonly alerts: boolean
  /** What goes before each heading's slug, if headings get ids. */
  readonly idPrefix: string | undefined
}

/** The rules of `linkify` with no options. */
const DEFAULT_LINK_RULES: LinkRules = toLinkRules({})

function readAutolink(autolink: MarkdownBlocksOptions['autolink']): LinkRules | undefined {
  if (autolink === false) return undefined
  if (autolink === true || autolink == null) return DEFAULT_LINK_RULES
  if (typeof autolink !== 'object') reject('autolink', 'true, false or the options of linkify', autolink)
  return toLinkRules(autolink)
}

function toPattern(at: unknown): RegExp {
  if (typeof at === 'string') return new RegExp(literalPattern(at), 'g')
  if (at instanceof RegExp) return new RegExp(at, `${at.flags.replace(/[gy]/g, '')}g`)
  return reject('syntax', 'strings or regular expressions as `at`', at)
}

function readSyntax(syntax: Syntax | undefined): SyntaxRule[] {
  if (syntax == null) return []
  if (typeof syntax !== 'object' || syntax instanceof RegExp)
    reject('syntax', 'an object or an array', syntax)
  const entries: Extract<Syntax, readonly unknown[]> = Array.isArray(syntax)
    ? syntax
    : Object.entries(syntax).map(([at, build]) => ({ at, build }))
  return entries.flatMap((entry) => {
    if (!entry) return []
    const { at, build } = entry
    if (typeof build !== 'function') reject('syntax', 'a function to build each mark', build)
    return [at].flat().flatMap((one) => (one === '' ? [] : { pattern: toPattern(one), build }))
  })
}

function readFlag(name: string, flag: unknown): boolean {
  return typeof flag === 'boolean' || flag == null ? !!flag : reject(name, 'true or false', flag)
}

function readIdPrefix(headingIds: unknown): string | undefined {
  if (typeof headingIds === 'string') return headingIds
  if (headingIds === true) return ''
  if (headingIds === false || headingIds == null) return undefined
  return reject('headingIds', 'true, false or a prefix', headingIds)
}

/** Checks `options`, and fills in their defaults. */
export function readSettings(options: MarkdownBlocksOptions): Settings {
  return {
    attributes: options.attributes ?? {},
    autolink: readAutolink(options.autolink),
    syntax: readSyntax(options.syntax),
    images: options.images !== false,
    breaks: options.breaks !== false,
    streaming: !!options.streaming,
    gfm: !!options.gfm,
    frontMatter: !!options.frontMatter,
    math: readFlag('math', options.math),
    html: readFlag('html', options.html),
    alerts: readFlag('alerts', options.alerts),
    idPrefix: readIdPrefix(options.headingIds),
  }
}
