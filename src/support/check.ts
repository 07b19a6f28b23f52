// Checks for values that would be misread in silence if they had the wrong type. Whatever is falsy passes, since
// `condition && value` gives it.
import { reject } from './diagnostics.js'

/** Checks an option that is on or off. A count is as good as a boolean, but `'false'` or a function would be on. */
export function checkSwitch(prop: string, value: unknown): void {
  if (value && value !== true && value !== 'true' && typeof value !== 'number')
    reject(prop, 'true or false', value)
}

/** Checks an option that is a function. */
export function checkFunction(prop: string, value: unknown): void {
  if (value && typeof value !== 'function') reject(prop, 'a function', value)
}

/** Checks an object whose keys are read, which an array or a `Map` is not. */
export function checkObject(prop: string, value: unknown): void {
  if (value && (typeof value !== 'object' || Symbol.iterator in value)) reject(prop, 'an object', value)
}

/** Checks the options that follow a function's one argument. `map` passes an index in their place. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'number') checkObject('options', options)
}

/** Checks `activeIndex`. */
export function checkActiveIndex(activeIndex: unknown): void {
  if (activeIndex && typeof activeIndex !== 'number') reject('activeIndex', 'a number', activeIndex)
}

/** The `activeIndex` of a document or a page, which may also be the digits that a form or an address gives. */
export function readActiveIndex(given: unknown): number | undefined {
  const index = typeof given === 'string' && /^-?\d+$/.test(given) ? Number(given) : given
  checkActiveIndex(index)
  return typeof index === 'number' ? index : undefined
}
