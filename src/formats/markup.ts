import { toAttributedText } from '../attributed/attributed-text.js'
import { readStyle } from '../style/read-style.js'
import type { Style } from '../style/style.js'
import type { Styles } from '../style/text-style.js'
import { checkObject, checkOptions, checkSwitch } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import { exceed, MAX_RANGES, RANGE_LIMIT } from '../support/limits.js'
import type { AttributedText } from '../text/content.js'
import { fromString, type RangedText } from '../text/ranged-text.js'
import { literalPattern } from './literal-pattern.js'
import { leavePlaceholder, PLACEHOLDER, valueFor, type Values } from './placeholders.js'
import { toSource, tryParse } from './source.js'
import { Writer } from './writer.js'

/** A pair of marks that styles what is between them. */
export interface Delimiter {
  /** The opening mark. */
  readonly open: string
  /** The closing mark. It may equal `open`. */
  readonly close: string
  /** The style of the text between them. */
  readonly style: Styles
}

/** The options of `markup`. */
export interface MarkupOptions {
  /** The style of each tag: `b` stands for `<b>…</b>`. */
  readonly tags?: { readonly [name: string]: Styles }
  /** Any other pairs of marks. */
  readonly delimiters?: readonly Delimiter[]
  /** What takes the place of each `{name}`. */
  readonly values?: Values
  /** Decode `&lt;`, `&#39;` and the like in the source, as for a search engine's fragments. */
  readonly decodeEntities?: boolean
  /** Read only the marks: backslashes and braces are text, as in a search engine's fragments. It takes no `values`. */
  readonly marksOnly?: boolean
}

interface Pair {
  readonly open: string
  readonly close: string
  readonly style: Style
}

/** A mark, an escaped mark or a placeholder in the source. An opening mark is `text` until it is closed. */
interface Token {
  readonly start: number
  readonly source: string
  role: 'text' | 'escape' | 'placeholder' | 'open' | 'close'
  readonly pair?: Pair
}

const ESCAPED_CHARACTERS: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\xa0',
}
const ENTITY: RegExp = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,7}|[xX][\da-fA-F]{1,6}));/g

/** Decodes numeric references, and the named ones that HTML escapers write. Any other stays as it is. */
function undoHtmlEscaping(text: string): string {
  return text.replace(ENTITY, (entity: string, name?: string, digits?: string) => {
    if (name) return ESCAPED_CHARACTERS[name]
    const code = Number(`0${digits}`)
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
    return isCharacter ? String.fromCodePoint(code) : entity
  })
}

function listPairs({ tags, delimiters }: MarkupOptions): Pair[] {
  const pairs = Object.entries(tags ?? {}).map(([name, style]) => ({
    open: `<${name}>`,
    close: `</${name}>`,
    style: readStyle(style, 'tags'),
  }))
  for (const { open, close, style } of delimiters ?? []) {
    for (const mark of [open, close]) {
      if (typeof mark !== 'string' || !mark)
        reject('delimiters', 'an `open` and a `close` that are not empty', mark)
    }
    pairs.push({ open, close, style: readStyle(style, 'delimiters') })
  }
  return pairs
}

/** A pattern for any of `marks`, taken literally, the longest first. */
function anyOf(marks: string[]): string {
  const escaped = marks.sort((a, b) => b.length - a.length).map(literalPattern)
  return escaped.join('|') || '[]'
}

/** A pattern for the tokens that `pairs` give a source. Its groups name their kinds. */
function tokenPattern(pairs: Pair[], marksOnly: boolean): RegExp {
  const mark = `(?<mark>${anyOf(pairs.flatMap(({ open, close }) => [open, close]))})`
  const escaped = `(?<escaped>\\\\(?:${anyOf([...pairs.map(({ open }) => open), '{'])}))`
  return new RegExp(marksOnly ? mark : `${escaped}|${mark}|${PLACEHOLDER}`, 'gu')
}

/** Finds the tokens and pairs up the marks. A closing mark leaves as text whatever is still open inside. */
function tokenize(source: string, options: MarkupOptions): Token[] {
  const pairs = listPairs(options)
  const tokens: Token[] = []
  const open: Token[] = []
  // Counting what each closing mark could close spares a walk down the stack when the answer is nothing.
  const awaited = new Map<string, number>()
  const count = (mark: string, change: number): unknown =>
    awaited.set(mark, (awaited.get(mark) ?? 0) + change)
  const close = (mark: string): void => {
    let inner: Token
    do {
      inner = open.pop()!
      count(inner.pair!.close, -1)
    } while (inner.pair!.close !== mark)
    inner.role = 'open'
  }

  for (const { index, 0: text, groups } of source.matchAll(tokenPattern(pairs, !!options.marksOnly))) {
    const { escaped, mark } = groups!
    const closes = !!awaited.get(mark)
    const pair = closes ? undefined : pairs.find((candidate) => candidate.open === mark)
    if (mark && !closes && !pair) continue
    const role = escaped ? 'escape' : closes ? 'close' : mark ? 'text' : 'placeholder'
    const token: Token = { start: index, source: text, role, pair }
    // Each may split a run in two, and all are held until the last is paired.
    if (tokens.push(token) * 2 > MAX_RANGES) exceed(RANGE_LIMIT)
    if (pair) {
      open.push(token)
      count(pair.close, 1)
    } else if (closes) close(mark)
  }
  return tokens
}

function parse(source: string, options: MarkupOptions): RangedText {
  const writer = new Writer()
  const writeText = (text: string): void =>
    writer.write(options.decodeEntities ? undoHtmlEscaping(text) : text)
  let done = 0
  for (const { start, source: text, role, pair } of tokenize(source, options)) {
    if (role === 'text') continue
    writeText(source.slice(done, start))
    done = start + text.length
    if (role === 'escape') writer.write(text.slice(1))
    else if (role === 'close') writer.close()
    else if (role === 'open') writer.open(pair!.style)
    else {
      const value = valueFor(text, options.values)
      writer.write(value === undefined ? leavePlaceholder(text) : value)
    }
  }
  writeText(source.slice(done))
  return writer.finish()
}

/** Styles text by tags or delimiters of your choice, and fills in `{name}` values. All else stays as text. */
export function markup(source: string | null | undefined, options: MarkupOptions = {}): AttributedText {
  const text = toSource('markup', source)
  checkOptions(options)
  // An array fills `<0>` or `{0}` with its first member.
  for (const name of ['tags', 'values'] as const)
    if (!Array.isArray(options[name])) checkObject(name, options[name])
  checkSwitch('decodeEntities', options.decodeEntities)
  checkSwitch('marksOnly', options.marksOnly)
  if (options.marksOnly && options.values)
    throw new TypeError('StyledText: with `marksOnly`, braces are text, so `values` has nothing to fill.')
  return toAttributedText(tryParse(text, () => parse(text, options)) ?? fromString(text))
}
