import type { ReactElement } from 'react'
import { type Budget, DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'
import type { AttributedJSON, Content, TextOptions } from './content.js'
import { appendPiece, OBJECT_CHARACTER, Piece } from './ranged-text.js'
import { readJSON } from './read-json.js'

/** A React element, or a lazy reference to a node, read as the plain data that it is. */
interface ElementData extends ReactElement<TextOptions> {
  readonly $$typeof?: symbol
  readonly _init?: (payload: unknown) => Content
  readonly _payload?: unknown
}

/** Gives the text of an element, and the host element to keep around it, if any. */
export type Expand = (element: ReactElement<never>, budget: Budget) => [text: Piece, host?: ReactElement]

/** Components whose elements dissolve into the text around them. The React layer adds `StyledText`. */
export const textComponents: Map<unknown, Expand> = new Map()

const FRAGMENT: symbol = Symbol.for('react.fragment')
// Their children are not running text, and a span among them would break them.
const OPAQUE_HOST: RegExp =
  /^(svg|math|select|textarea|style|script|video|audio|picture|canvas|object|iframe)$/

const expandHost: Expand = (element, budget) => [
  flatten((element as ElementData).props.children, 'children', budget),
  element,
]

function appendNode(piece: Piece, node: unknown): void {
  appendPiece(piece, new Piece(OBJECT_CHARACTER), { $node: node })
}

function appendElement(piece: Piece, element: ElementData, expand: Expand, budget: Budget): void {
  budget.depth++
  const [inner, host] = expand(element as ReactElement<never>, budget)
  budget.depth--
  if (!host) appendPiece(piece, inner)
  else if (!inner.text) appendNode(piece, host)
  else appendPiece(piece, inner, host.type === 'a' ? { $host: host, $insideAnchor: true } : { $host: host })
}

/** Turns any content into a new piece. `prop` names the content in errors. */
export function flatten(content: Content, prop: string, budget: Budget): Piece {
  if (typeof content === 'string') return new Piece(content)
  const piece = new Piece()
  // An explicit stack, so that no depth of arrays or elements overflows the real one.
  const pending: unknown[] = [content]
  while (pending.length) {
    const item = pending.pop() as ElementData
    if (item == null || typeof item === 'boolean') continue
    if (/^(string|number|bigint)/.test(typeof item)) piece.text += item as unknown as string
    else if (item instanceof Piece) appendPiece(piece, item)
    else if (Symbol.iterator in Object(item)) {
      for (const member of [...(item as unknown as Iterable<unknown>)].reverse()) pending.push(member)
    } else if (!item.$$typeof && !('then' in Object(item))) {
      appendPiece(piece, readJSON(item as unknown as AttributedJSON, prop, budget))
    }
    // Server components send long children as lazy references. Reading one suspends until it is there.
    else if (item._init) pending.push(item._init(item._payload))
    else if ((item.type as unknown) === FRAGMENT) pending.push(item.props.children)
    else {
      const isHost =
        typeof item.type === 'string' && !OPAQUE_HOST.test(item.type) && item.props.children != null
      const expand = isHost ? expandHost : textComponents.get(item.type)
      if (!expand) appendNode(piece, item)
      else if (budget.depth < MAX_DEPTH) appendElement(piece, item, expand, budget)
      else {
        reportLimit(budget, DEPTH_LIMIT)
        pending.push(item.props.text ?? item.props.children)
      }
    }
  }
  return piece
}
