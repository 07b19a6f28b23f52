import { isEqual } from './equal.js'

/** A result, and what it was made from. */
export interface Remembered<Result> {
  readonly inputs: readonly unknown[]
  readonly result: Result
}

/** `last` while its inputs are equal by content to these, and otherwise a new result. */
export function recall<Result>(
  last: Remembered<Result> | undefined,
  inputs: readonly unknown[],
  compute: () => Result,
): Remembered<Result> {
  return last && isEqual(last.inputs, inputs) ? last : { inputs, result: compute() }
}
