import { reject } from '../support/diagnostics.js'
import { exceed, LENGTH_LIMIT, MAX_LENGTH, withinLimits } from '../support/limits.js'

/** The source given to the format `name`. Null is an empty one. */
export function toSource(name: string, source: unknown): string {
  const text = source ?? ''
  return typeof text === 'string' ? text : reject(name, 'a string as its source', source)
}

/** The result of `parse`, or undefined if the source is past a limit. */
export function tryParse<Result>(source: string, parse: () => Result): Result | undefined {
  return withinLimits(() => (source.length > MAX_LENGTH ? exceed(LENGTH_LIMIT) : parse()))
}
