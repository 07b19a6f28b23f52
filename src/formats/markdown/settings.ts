// Each option has one row here. All else that has to know the options reads this table.

import { checkFunction, checkObject } from '../../support/check.js'
import { reject } from '../../support/diagnostics.js'
import type { Build } from '../../text/content.js'
import { isEqual } from '../../text/equal.js'
import { readTags } from '../../text/read-tags.js'
import { type LinkRules, toLinkRules } from '../links/options.js'
import { literalPattern } from '../literal-pattern.js'
import type { Values } from '../placeholders.js'
import type { MarkdownBlocksOptions, Syntax } from './options.js'

/** One mark of the app's own. */
export interface SyntaxRule {
  /** Global, and ours alone to move. */
  readonly pattern: RegExp
  readonly build: Build
}

/** The name of an option. */
export type OptionName = keyof MarkdownBlocksOptions

/** How the parser takes one option. */
interface Option<Setting> {
  /** Checks what the app gave, which is undefined if it gave nothing. */
  read(given: never, name: string): Setting
  /** What is read anew when it changes: blocks and their texts, texts alone, or what it changes in the source. */
  readonly stage: 'source' | 'blocks' | 'texts'
  /** The part of the setting that counts as a change, if not all of it. A text asks for the rest: see `scope.ts`. */
  outline?(setting: Setting): unknown
}

const option = <Setting>(
  stage: Option<Setting>['stage'],
  read: (given: never, name: string) => Setting,
  outline?: (setting: NoInfer<Setting>) => unknown,
): Option<Setting> => ({ stage, read, outline })

/** The rules of `linkify` with no options. */
const DEFAULT_LINK_RULES: LinkRules = toLinkRules({})

function readAutolink(autolink: MarkdownBlocksOptions['autolink']): LinkRules | undefined {
  if (autolink === false) return undefined
  if (autolink === true || autolink == null) return DEFAULT_LINK_RULES
  if (typeof autolink !== 'object' || Symbol.iterator in autolink || autolink instanceof RegExp)
    reject('autolink', 'true, false or the options of linkify', autolink)
  return toLinkRules(autolink)
}

function toPattern(at: unknown): RegExp {
  if (typeof at === 'string') return new RegExp(literalPattern(at), 'g')
  if (at instanceof RegExp) return new RegExp(at, `${at.flags.replace(/[gy]/g, '')}g`)
  return reject('syntax', 'strings or regular expressions as `at`', at)
}

function readSyntax(syntax: Syntax | undefined): SyntaxRule[] {
  if (syntax == null) return []
  if (typeof syntax !== 'object' || syntax instanceof RegExp || syntax instanceof Map)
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

function readValues(values: Values | undefined): Values | undefined {
  // An array serves `{0}` and `{1}`.
  if (!Array.isArray(values)) checkObject('values', values)
  return values || undefined
}

type Attributes = NonNullable<MarkdownBlocksOptions['attributes']>

function readAttributes(attributes: Attributes | undefined): Attributes {
  checkObject('attributes', attributes)
  return attributes || {}
}

type UrlTransform = MarkdownBlocksOptions['urlTransform']

function readUrlTransform(urlTransform: UrlTransform): UrlTransform {
  checkFunction('urlTransform', urlTransform)
  return urlTransform || undefined
}

function readBoolean(flag: unknown, name: string): boolean {
  return typeof flag === 'boolean' || flag == null ? !!flag : reject(name, 'true or false', flag)
}

const WORD_FOR_OFF: RegExp = /^(?:false|0|no|off)$/i

/** Reads an option that may be given as a condition, such as a count or a request. `'false'` and a function would be on. */
function readCondition(flag: unknown, name: string): boolean {
  const isMisread = typeof flag === 'function' || (typeof flag === 'string' && WORD_FOR_OFF.test(flag))
  return isMisread ? reject(name, 'true or false', flag) : !!flag
}

/** Reads an option that only `false` turns off. Whatever else may be meant to limit it, such as a list of hosts, throws. */
function readOnByDefault(flag: unknown, name: string): boolean {
  const isOn = flag == null || flag === 'true' || (typeof flag === 'number' && flag > 0)
  return isOn || readBoolean(flag, name)
}

function readHeadingIds(headingIds: unknown): { readonly prefix: string } | undefined {
  if (typeof headingIds === 'string') return { prefix: headingIds }
  if (headingIds === true) return { prefix: '' }
  if (headingIds === false || headingIds == null) return undefined
  return reject('headingIds', 'true, false or a prefix', headingIds)
}

const OPTIONS = {
  values: option('source', readValues),
  streaming: option('source', readCondition),
  frontMatter: option('source', readCondition),
  gfm: option('blocks', readCondition),
  math: option('blocks', readBoolean),
  html: option('blocks', readBoolean),
  alerts: option('blocks', readBoolean),
  headingIds: option('blocks', readHeadingIds),
  tags: option('blocks', readTags, (tags) => Array.from(tags, ([name, { kind }]) => [name, kind])),
  urlTransform: option('texts', readUrlTransform, Boolean),
  images: option('texts', readOnByDefault),
  breaks: option('texts', readOnByDefault),
  attributes: option('texts', readAttributes, (all) => Object.keys(all).map((key) => [key, typeof all[key]])),
  autolink: option(
    'texts',
    readAutolink,
    (rules) => rules && { ...rules, mention: !!rules.mention, hashtag: !!rules.hashtag },
  ),
  syntax: option('texts', readSyntax, (rules) => rules.map(({ pattern }) => pattern)),
} satisfies Record<OptionName, unknown>

/** The options, checked and with their defaults. */
export type ParserSettings = {
  readonly [Name in OptionName]: (typeof OPTIONS)[Name] extends Option<infer Setting> ? Setting : never
}

const ROWS = Object.entries(OPTIONS) as [OptionName, Option<unknown>][]

const ROW_BY_NAME: ReadonlyMap<string, Option<unknown>> = new Map(ROWS)
const DEFAULTS = Object.fromEntries(ROWS.map(([name, row]) => [name, row.read(undefined as never, name)]))

/** Whether `name`, which may be any prop of `<Markdown>`, is an option. */
export function isOption(name: string): name is OptionName {
  return ROW_BY_NAME.has(name)
}

/** Checks `options`, and fills in their defaults. */
export function readSettings(options: MarkdownBlocksOptions): ParserSettings {
  const settings = { ...DEFAULTS }
  for (const name in options) {
    const row = ROW_BY_NAME.get(name)
    if (row) settings[name] = row.read(Reflect.get(options, name) as never, name)
  }
  return settings as ParserSettings
}

/** Whether what `stage` made with the settings `before` holds for those of `now`. */
export function holdsFor(stage: 'blocks' | 'texts', before: ParserSettings, now: ParserSettings): boolean {
  return ROWS.every(([name, row]) => {
    if (before[name] === now[name] || (row.stage !== stage && row.stage !== 'blocks')) return true
    return row.outline
      ? isEqual(row.outline(before[name]), row.outline(now[name]))
      : isEqual(before[name], now[name])
  })
}
