/** The longest text that is styled, in UTF-16 code units. */
export const MAX_LENGTH: number = 16e6
/** The most ranges on one text. */
export const MAX_RANGES: number = 1e6
/** The deepest nesting of elements, marks, selectors or blocks. */
export const MAX_DEPTH: number = 100

/** How messages name `MAX_LENGTH`. */
export const LENGTH_LIMIT: string = '16 million code units'
/** How messages name `MAX_RANGES`. */
export const RANGE_LIMIT: string = '1 million ranges'
/** How messages name `MAX_DEPTH`. */
export const DEPTH_LIMIT: string = '100 levels of nesting'

/** What one call of the public API keeps track of, so that it reports a limit only once. */
export interface Budget {
  depth: number
  reported?: boolean
}

class LimitError extends Error {}

/** Abandons the work of the nearest `withinLimits`. */
export function exceed(limit: string): never {
  throw new LimitError(limit)
}

/** Tells the developer that styling was left out. */
export function reportLimit(budget: Budget, limit: string): void {
  if (!budget.reported) console.error(`StyledText: styling past the limit of ${limit} is left out.`)
  budget.reported = true
}

/** The result of `work`, or undefined if it ran into a limit. */
export function withinLimits<Result>(budget: Budget, work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof LimitError) reportLimit(budget, error.message)
    // A regular expression, ours or the user's, can run out of stack on one match of millions of characters.
    else if (error instanceof RangeError && error.message.includes('call stack'))
      reportLimit(budget, 'the call stack')
    else throw error
    return undefined
  }
}
