import { asOneCall, DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'
import type { Content } from './content.js'
import { holdsRangedText, fromString, RANGED_TEXT, type RangedText } from './ranged-text.js'
import {
  type Dissolved,
  isReactValue,
  readReactValue,
  resolveLazy,
  tagOf,
  unwrapFragment,
} from './react-data.js'
import { readJSON } from './read-json.js'
import { TextBuilder } from './text-builder.js'

/** A child that waits to be read. React knows it by its key among its siblings, or else by its index. */
interface Child {
  readonly value: unknown
  readonly parentPath: string
  readonly index: number
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && !!value && Symbol.iterator in value
}

function writeDissolved(builder: TextBuilder, { content, host }: Dissolved, path: string): void {
  if (!host) return builder.append(content, path)
  const tag = tagOf(host)
  if (!content.text)
    return builder.writeObject({ kind: 'node', node: host, tag, path, role: 'empty', isOpaque: !tag })
  const close = builder.open({ kind: 'host', element: host, tag, path })
  builder.append(content)
  close()
}

function read(content: unknown, prop: string, depth: number): RangedText {
  if (typeof content === 'string') return fromString(content)
  if (typeof content === 'object' && content && holdsRangedText(content)) return content[RANGED_TEXT]

  const builder = new TextBuilder()
  // An explicit stack, so that no depth of arrays or elements overflows the real one.
  const pending: Child[] = []
  const enter = (children: unknown, parentPath: string): void => {
    const inner = resolveLazy(unwrapFragment(resolveLazy(children)))
    const values = isIterable(inner) ? [...inner] : [inner]
    for (let index = values.length; index--;) pending.push({ value: values[index], parentPath, index })
  }

  enter(content, '')
  for (let child: Child | undefined; (child = pending.pop());) {
    const { parentPath, index } = child
    const value = resolveLazy(child.value)
    const pathFor = (key: string | null): string => parentPath + (key === null ? `${index}/` : `=${key}/`)

    if (value == null || typeof value === 'boolean') continue
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
      builder.write(`${value}`)
    else if (isIterable(value)) enter(value, pathFor(null))
    else if (typeof value === 'object' && holdsRangedText(value))
      builder.append(value[RANGED_TEXT], pathFor(null))
    else if (typeof value !== 'object' || !isReactValue(value)) builder.append(readJSON(value, prop))
    else {
      const part = readReactValue(value)
      const path = pathFor(part.key)
      if (part.kind === 'leaf') builder.writeObject({ ...part.leaf, path })
      else if (part.kind === 'fragment') enter(part.children, path)
      else if (depth < MAX_DEPTH)
        writeDissolved(builder, part.dissolve(read(part.children, 'children', depth + 1)), path)
      else {
        reportLimit(DEPTH_LIMIT)
        enter(part.children, path)
      }
    }
  }
  return builder.finish()
}

/** Turns any content into a ranged text. `prop` names the content in errors. */
export function readContent(content: Content, prop: string): RangedText {
  return asOneCall(() => read(content, prop, 0))
}
