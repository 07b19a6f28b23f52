import { PACKED_ENTITIES } from './entities.data.js'

let entities: ReadonlyMap<string, string> | undefined

function unpack(): Map<string, string> {
  const texts = new Map<string, string>()
  let first = 0
  for (const [, step, second, names] of PACKED_ENTITIES.matchAll(/(\d*)(?:\+(\d+))?(\S+)/g)) {
    first += Number(step || 1)
    const text = String.fromCodePoint(first) + (second ? String.fromCodePoint(Number(second)) : '')
    for (const name of names.split(',')) texts.set(name, text)
  }
  return texts
}

/** The text of the entity that HTML calls `name`, such as `©` for `copy`, if there is one. */
export function namedEntity(name: string): string | undefined {
  return (entities ??= unpack()).get(name)
}
