import { createCache } from '../support/cache.js'

/** A rewritten text. `from` and `to` hold the changes of length, for `mapOffset` to lead back to the source. */
export interface Rewritten {
  readonly text: string
  readonly from: number[]
  readonly to: number[]
}

/** Rewrites a text piece by piece. */
export type Rewriter = (source: string) => Rewritten

/** A regex skips gaps longer than this faster than a loop does. */
const SHORT_GAP: number = 12
/** The most code units to pass as arguments at once. */
const BATCH: number = 4096

/** Where the match of a global or sticky pattern ends, looking from `offset`; 0 if there is none. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset
  pattern.test(text)
  return pattern.lastIndex
}

/**
 * Makes a rewriter that cuts a text into matches of the sticky `piece`, and passes each through `replace`.
 * Stretches in which the global `trigger` finds no code unit are left as they are.
 */
export function createRewriter(trigger: RegExp, piece: RegExp, replace: (piece: string) => string): Rewriter {
  const cache = createCache<string>(4096)
  // What each code unit becomes, for those that never extend a piece and give a single one: nearly all.
  const simple = new Uint16Array(0x10000)

  return (source) => {
    const from: number[] = []
    const to: number[] = []
    let text = ''
    let done = 0
    for (let start: number; (start = matchEnd(trigger, source, done) - 1) >= 0;) {
      // The loop goes on through short gaps only while triggers come thick and fast.
      const gap = start - done < SHORT_GAP ? SHORT_GAP : 1
      text += source.slice(done, start)
      done = start
      const codes: number[] = []
      for (let changed = done; done < source.length && done - changed < gap && codes.length < BATCH;) {
        const code = source.charCodeAt(done)
        if (simple[code] && simple[source.charCodeAt(done + 1) || 32]) {
          codes.push(simple[code])
          if (code > 127) changed = done
          done++
          continue
        }
        const match = source.slice(done, matchEnd(piece, source, done))
        const replacement = matchEnd(trigger, match, 0) ? cache(match, replace) : match
        if (replacement.length !== match.length) {
          from.push(text.length + codes.length, text.length + codes.length + replacement.length)
          to.push(done, done + match.length)
        } else if (!match[1] && !/\p{Cs}/u.test(match) && matchEnd(piece, match + match, 0) === 1)
          simple[code] = replacement.charCodeAt(0)
        for (let index = 0; index < replacement.length; index++) codes.push(replacement.charCodeAt(index))
        done += match.length
      }
      text += String.fromCharCode(...codes)
    }
    return { text: text + source.slice(done), from, to }
  }
}
