/** The longest text that is styled, in UTF-16 code units. */
export const MAX_LENGTH: number = 16e6
/** The most ranges on one text. */
export const MAX_RANGES: number = 1e6
/** The deepest nesting of elements, marks, selectors or blocks. */
export const MAX_DEPTH: number = 100
/** The longest quote, in UTF-16 code units. */
export const MAX_QUOTE_LENGTH: number = 20_000

/** How messages name `MAX_LENGTH`. */
export const LENGTH_LIMIT: string = '16 million code units'
/** How messages name `MAX_RANGES`. */
export const RANGE_LIMIT: string = '1 million ranges'
/** How messages name `MAX_DEPTH`. */
export const DEPTH_LIMIT: string = '100 levels of nesting'

// In the words of V8 and JavaScriptCore, and of SpiderMonkey.
const STACK_OVERFLOW: RegExp = /call stack|too much recursion/

class LimitError extends Error {}

/** The call of the public API that is under way. All our work is synchronous, so there is at most one. */
let call: { hasReported: boolean } | undefined

/** Runs `work` as one call of the public API, which reports a limit only once. */
export function asOneCall<Result>(work: () => Result): Result {
  if (call) return work()
  call = { hasReported: false }
  try {
    return work()
  } finally {
    call = undefined
  }
}

/** Abandons the work of the nearest `withinLimits`. */
export function exceed(limit: string): never {
  throw new LimitError(limit)
}

/** Tells the developer that styling was left out. */
export function reportLimit(limit: string): void {
  if (!call?.hasReported) console.error(`StyledText: styling past the limit of ${limit} is left out.`)
  if (call) call.hasReported = true
}

/** The result of `work`, or undefined if it ran into a limit. */
export function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return asOneCall(work)
  } catch (error) {
    if (error instanceof LimitError) reportLimit(error.message)
    // A regular expression, ours or the user's, can run out of stack on one match of millions of characters.
    else if (error instanceof Error && STACK_OVERFLOW.test(error.message)) reportLimit('the call stack')
    else throw error
    return undefined
  }
}
