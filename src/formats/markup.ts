import { toAttributedText } from '../attributed/attributed-text.js'
import { readStyle } from '../style/read-style.js'
import { NO_STYLE } from '../style/style.js'
import type { Styles } from '../style/text-style.js'
import { checkObject, checkOptions, checkSwitch } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import type { AttributedText, Content } from '../text/content.js'
import { isVoid } from '../text/html.js'
import { type Attribute, fromString, type RangedText } from '../text/ranged-text.js'
import { isReactElement, resolveLazy, tagOf } from '../text/react-data.js'
import { isComponent } from '../text/read-tags.js'
import type { RenderRange } from '../text/rendering.js'
import { type Pair, tokenize } from './markup-tokens.js'
import { leavePlaceholder, valueFor, type Values } from './placeholders.js'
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
  /** What each tag does: `b` stands for `<b>…</b>`. It is a style, or an element or a function as in `render`. */
  readonly tags?: { readonly [name: string]: Styles | RenderRange }
  /** Any other pairs of marks. */
  readonly delimiters?: readonly Delimiter[]
  /** What takes the place of each `{name}`. */
  readonly values?: Values
  /** Decode `&lt;`, `&#39;` and the like in the source, as for a search engine's fragments. */
  readonly decodeEntities?: boolean
  /** Read only the marks: backslashes and braces are text, as in a search engine's fragments. It takes no `values`. */
  readonly marksOnly?: boolean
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

function pairOfTag(name: string, given: Styles | RenderRange): Pair {
  const marks = { open: `<${name}>`, close: `</${name}>` }
  const value = resolveLazy(given)
  if (typeof value !== 'function' && !isReactElement(value)) {
    if (isComponent(value) && typeof value === 'object')
      reject(`tags.${name}`, 'an element, not a component', value)
    return { ...marks, style: readStyle(value as Styles, 'tags') }
  }
  const render = value as RenderRange
  // A component cannot be seen into, so its name has to do. `link` is void too, but is most often a router's.
  const tag = typeof render === 'object' ? tagOf(render) : undefined
  const isVoidTag = tag ? isVoid(tag) : /^(w?br|hr)$/.test(name)
  return { ...marks, style: NO_STYLE, render, selfClosing: [`<${name}/>`, `<${name} />`], isVoid: isVoidTag }
}

function listPairs({ tags, delimiters }: MarkupOptions): Pair[] {
  const pairs = Object.entries(tags ?? {}).map(([name, given]) => pairOfTag(name, given))
  for (const { open, close, style } of delimiters ?? []) {
    for (const mark of [open, close]) {
      if (typeof mark !== 'string' || !mark)
        reject('delimiters', 'an `open` and a `close` that are not empty', mark)
    }
    pairs.push({ open, close, style: readStyle(style, 'delimiters') })
  }
  return pairs
}

/** What a tag with nothing in it shows at `offset`. An element keeps any children of its own. */
function emptyElement(render: RenderRange | undefined, offset: number): Content {
  const info = { text: '', start: offset, end: offset, isFirst: true, isLast: true }
  return typeof render === 'function' ? render(null, info) : render
}

function parse(source: string, options: MarkupOptions): RangedText {
  const writer = new Writer()
  const writeText = (text: string): void =>
    writer.write(options.decodeEntities ? undoHtmlEscaping(text) : text)
  const counts = new Map<Pair, number>()
  const toAttribute = (pair: Pair): Attribute => {
    const { open, style, render } = pair
    const count = counts.get(pair) ?? 0
    counts.set(pair, count + 1)
    return render
      ? { kind: 'rendered', render, path: count + open, ownStyle: NO_STYLE }
      : { kind: 'style', style }
  }

  let done = 0
  const tokens = tokenize(source, listPairs(options), !!options.marksOnly)
  tokens.forEach(({ start, source: text, role, pair }, index) => {
    if (role === 'text' || start < done) return
    writeText(source.slice(done, start))
    done = start + text.length
    const next = tokens.at(index + 1)
    const isEmptyPair = role === 'open' && !!pair?.render && next?.role === 'close' && next.start === done
    if (isEmptyPair) done += next.source.length
    if (role === 'whole' || isEmptyPair) writer.write(emptyElement(pair?.render, writer.length))
    else if (role === 'escape') writer.write(text.slice(1))
    else if (role === 'close') writer.close()
    else if (role === 'open') writer.open(toAttribute(pair!))
    else if (role === 'placeholder') {
      const value = valueFor(text, options.values)
      writer.write(value === undefined ? leavePlaceholder(text) : value)
    }
  })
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
