import fc from 'fast-check'
import { createElement, Fragment } from 'react'

// A template is JSX with switches in it. A state sets the switches, as a component's own state would.
const SWITCHES = 4
const switchIndex = fc.nat(SWITCHES - 1)
const words = fc.constantFrom('car', 'pet', ' ', 'a carpet ', 'e', 7)

function Label({ id }) {
  return <label data-own={id}>pet</label>
}
function Row({ id }) {
  return (
    <tr data-own={id}>
      <td data-own={`${id}-cell`}>car</td>
    </tr>
  )
}
function Item({ id }) {
  return <li data-own={id}>car</li>
}

const leaf = (...types) => fc.record({ kind: fc.constant('leaf'), type: fc.constantFrom(...types) })
const host = (tags, children) =>
  fc.record({ kind: fc.constant('host'), type: fc.constantFrom(...tags), children })

/** Children made of `member`: alone, conditional, swapped, in fragments and in keyed lists. */
function childrenOf(member) {
  const few = fc.array(member, { maxLength: 2 })
  const shaped = fc.oneof(
    { arbitrary: member, weight: 3 },
    fc.record({ kind: fc.constant('if'), on: switchIndex, yes: member, no: fc.option(member, { freq: 2 }) }),
    fc.record({ kind: fc.constant('fragment'), children: few }),
    fc.record({ kind: fc.constant('keyed'), children: fc.array(member, { minLength: 1, maxLength: 2 }) }),
  )
  return fc.array(shaped, { maxLength: 3, size: 'max' })
}

const text = fc.record({ kind: fc.constant('text'), words, emptyOn: fc.option(switchIndex, { freq: 2 }) })

function inline(depth) {
  const leaves = fc.oneof({ arbitrary: text, weight: 2 }, leaf('input', 'br', 'svg', Label))
  return depth ? fc.oneof(leaves, host(['b', 'i', 'span'], childrenOf(inline(depth - 1)))) : leaves
}

const cells = childrenOf(host(['td', 'th'], childrenOf(inline(0))))
const rows = childrenOf(fc.oneof(host(['tr'], cells), leaf(Row)))
const items = childrenOf(fc.oneof(host(['li'], childrenOf(inline(1))), leaf(Item)))
const options = childrenOf(host(['option'], fc.tuple(text)))
const flow = fc.oneof(
  inline(2),
  host(['p', 'div'], childrenOf(inline(1))),
  host(['table'], childrenOf(host(['tbody'], rows))),
  host(['ul', 'ol'], items),
  host(['dl'], childrenOf(host(['dt', 'dd'], childrenOf(inline(0))))),
  host(['select', 'datalist'], options),
)

/** The tag of a root, the tags that it needs around it, and a template for its children. */
export const templates = fc.oneof(
  { arbitrary: fc.record({ as: fc.constant('div'), children: childrenOf(flow) }), weight: 4 },
  fc.record({ as: fc.constant('ul'), children: items }),
  fc.record({ as: fc.constant('table'), children: childrenOf(host(['tbody'], rows)) }),
)

export const states = fc.record({
  switches: fc.array(fc.boolean(), { minLength: SWITCHES, maxLength: SWITCHES }),
  order: fc.shuffledSubarray(['x', 'y', 'z']),
})

/** The JSX of a template. Each of the user's elements has its own `data-own`. */
export function build(node, state, id, key) {
  const all = (suffix = '') =>
    node.children.map((child, index) => build(child, state, `${id}${suffix}.${index}`))
  switch (node.kind) {
    case 'text':
      return state.switches[node.emptyOn] ? '' : node.words
    case 'leaf':
      return createElement(node.type, typeof node.type === 'string' ? { key, 'data-own': id } : { key, id })
    case 'host':
      return createElement(node.type, { key, 'data-own': id }, ...all())
    case 'if':
      return state.switches[node.on]
        ? build(node.yes, state, `${id}y`)
        : node.no && build(node.no, state, `${id}n`)
    case 'fragment':
      return createElement(Fragment, null, ...all())
    case 'keyed':
      return state.order.map((name) =>
        node.children.length === 1 && node.children[0].kind !== 'text'
          ? build(node.children[0], state, id + name, name)
          : createElement(Fragment, { key: name }, ...all(name)),
      )
  }
}
