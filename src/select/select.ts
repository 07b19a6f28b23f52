import { reject } from '../support/diagnostics.js'
import { MAX_DEPTH } from '../support/limits.js'
import { selectQuote } from './quote/select-quote.js'
import { selectBasic } from './select-basic.js'
import type { PassageSelector, Selection, Selector } from './selector.js'
import type { Subject } from './subject.js'

/** Whether `selector` picks a passage. Offsets or a search with a `quote` or `source` of the app's beside them do not. */
function isPassage(selector: unknown): selector is PassageSelector {
  return (
    typeof selector === 'object' &&
    !!selector &&
    ('quote' in selector || ('source' in selector && !(selector instanceof RegExp))) &&
    !('start' in selector || 'search' in selector || 'mask' in selector)
  )
}

/** Throws for a `{ source }` where there is no source to count in. */
export function rejectSource(prop: string): never {
  throw new TypeError(
    `StyledText: \`${prop}\` takes { source } only in <Markdown>, and not from a function of the text.`,
  )
}

/** The passages in `selector`, and what is left of it. A function is not called, so it is left. */
export function splitPassages(
  selector: Selector,
  depth: number = 0,
): { passages: PassageSelector[]; rest: Selector } {
  if (isPassage(selector)) return { passages: [selector], rest: undefined }
  if (!Array.isArray(selector) || depth > MAX_DEPTH) return { passages: [], rest: selector }
  const members = selector.map((member: Selector) => splitPassages(member, depth + 1))
  const rest = members.map((member) => member.rest).filter(Boolean)
  return { passages: members.flatMap(({ passages }) => passages), rest: rest.length ? rest : undefined }
}

function selectPassage(subject: Subject, selector: unknown, prop: string, found: Selection[]): void {
  if (!isPassage(selector)) {
    // A W3C TextQuoteSelector, which differs from ours in one name.
    if (typeof selector === 'object' && selector && 'exact' in selector)
      reject(prop, '{ quote, prefix, suffix }: pass `exact` as `quote`', selector)
    const kinds = 'a string, a RegExp, { start }, { search }, { mask }, { quote }, a function or an array'
    reject(prop, `a selector: ${kinds}`, selector)
  }
  const passage = 'quote' in selector ? selectQuote(subject, selector, prop) : rejectSource(prop)
  if (passage) found.push(passage)
}

/**
 * The ranges that `selector` picks, in no set order. `prop` names it in errors. A bare string is exact text,
 * or with `forgiving` a search.
 */
export function select(
  subject: Subject,
  selector: Selector,
  prop: string,
  forgiving: boolean = false,
): Selection[] {
  return selectBasic(subject, selector, prop, forgiving, selectPassage)
}
