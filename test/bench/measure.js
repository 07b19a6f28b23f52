import { Bench } from 'tinybench'

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

export function mean(values) {
  return values.reduce((sum, value) => sum + value) / values.length
}

/**
 * The milliseconds of each contender, by default the median of its rounds. They take turns within a round, starting
 * with another one each time, so that drift and garbage fall on all alike. `inputFor(round)` and `afterRound(input)`
 * run outside the clock.
 */
export function race(contenders, inputFor, { rounds = 21, warmUp = 5, summary = median, afterRound } = {}) {
  const names = Object.keys(contenders)
  const times = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < warmUp + rounds; round++) {
    const input = inputFor(round)
    // One call each, since a second would find the text in a cache.
    const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true })
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length]
      bench.add(name, () => void contenders[name](input), { async: false })
    }
    for (const { name, result } of bench.runSync()) if (round >= warmUp) times[name].push(result.latency.mean)
    afterRound?.(input)
  }
  return Object.fromEntries(names.map((name) => [name, summary(times[name])]))
}

export function rounded(value) {
  return Number(value.toPrecision(3))
}

/** The contender that `create` makes of our exports, and that of the other release's if there is one. */
export function besideRelease(create, ours, release) {
  return { ours: create(ours), ...(release && { release: create(release) }) }
}

/** A row of a table. A ratio is the other's time over ours. */
export function toRatios({ ours, peer, release }) {
  return {
    'ours ms': rounded(ours),
    'peer ms': rounded(peer),
    ratio: rounded(peer / ours),
    ...(release && { 'release ratio': rounded(release / ours) }),
  }
}
