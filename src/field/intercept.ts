import type { Undo } from './override.js'

function descriptorOf(target: object, name: string): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(target, name) ?? descriptorOf(Object.getPrototypeOf(target), name)
}

/**
 * Calls `after` each time that a script sets a property of `element` or calls a method of it, for changes that
 * have no event. React watches `value` in the same way, so what was there stays in the chain.
 */
export function intercept<Target extends Element>(
  element: Target,
  name: keyof Target & string,
  after: () => void,
): Undo {
  const own = Object.getOwnPropertyDescriptor(element, name)
  const descriptor = descriptorOf(element, name)
  const part = 'set' in descriptor ? 'set' : 'value'
  Object.defineProperty(element, name, {
    ...descriptor,
    [part](...values: unknown[]): void {
      Reflect.apply(descriptor[part], element, values)
      after()
    },
  })
  return () => (own ? Object.defineProperty(element, name, own) : Reflect.deleteProperty(element, name))
}
