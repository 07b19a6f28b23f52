// A component's own props are those that it reads itself. The rest are native: they go to its root element.
import { isEqual } from '../text/equal.js'

/** A new object with the props whose names are not among the `own`. */
export function nativeProps(props: object, own: ReadonlySet<string>): Record<string, unknown> {
  const native: Record<string, unknown> = {}
  for (const name in props) if (!own.has(name)) native[name] = Reflect.get(props, name)
  return native
}

/** Compares the `own` props by content, and the rest as React does: two refs that are both empty are not one. */
export function arePropsEqual(last: object, next: object, own: ReadonlySet<string>): boolean {
  for (const name in next) {
    const before: unknown = Reflect.get(last, name)
    const after: unknown = Reflect.get(next, name)
    if (!Object.is(before, after) && !(own.has(name) && isEqual(before, after))) return false
  }
  for (const name in last) if (!(name in next)) return false
  return true
}
