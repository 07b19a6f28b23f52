import { Bench } from 'tinybench'

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/**
 * The median milliseconds of each contender. They take turns within a round, starting with another one each
 * time, so that drift and garbage fall on all alike. `inputFor(round)` is made outside the clock.
 */
export function race(contenders, inputFor, { rounds = 21, warmUp = 5 } = {}) {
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
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]))
}

export function rounded(value) {
  return Number(value.toPrecision(3))
}
