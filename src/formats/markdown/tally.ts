import { exceed, MAX_LENGTH, MAX_RANGES, RANGE_LIMIT } from '../../support/limits.js'

/** A block is an element with a pipeline of its own, and takes about this many times the memory of a range. */
const RANGES_PER_BLOCK: number = 6

/** Counts the lines, blocks and marks of one source against the limit of ranges. */
export class Tally {
  /** The count so far. */
  count: number = 0

  /** Counts what is about to be made. Past the limit, the source is given up and shown as it is. */
  add(count: number = 1): void {
    this.count += count
    if (this.count > MAX_RANGES) exceed(RANGE_LIMIT)
  }

  /** Counts an address or a tag of `length` that is written once and may be used any number of times. */
  addRepeated(length: number): void {
    this.add(length / (MAX_LENGTH / MAX_RANGES))
  }

  /** Counts blocks, items or cells. */
  addBlocks(count: number = 1): void {
    this.add(RANGES_PER_BLOCK * count)
  }
}
