// Many names in code end as a domain does: java.io, config.in. What stands around them tells them apart.
import { matchesAt } from '../../support/patterns.js'

/** What comes before a name and what comes after it, in a line of code. */
const SURROUNDINGS: readonly (readonly [before: RegExp, after: RegExp])[] = [
  // import java.io;
  [/(?<=\b(?:import|import static) |^[ \t]{0,40}(?:package|using|namespace) )/my, /;|\.[*{]/y],
  // import scipy.io as sio
  [/(?<=^[ \t]{0,40}import )/my, /$| as \w+$/my],
  // from scipy.io import loadmat
  [/(?<=\bfrom )/y, / import [\w*(]/y],
  // new Reader(input.in), stream.pipe(child.in), readLine(input.in)
  [
    /(?<=(?:\bnew \w{1,60}|\w\.[a-z]\w{0,60}|\b[a-z]{2,30}[A-Z]\w{0,30})\()(?![\w.-]{1,99}\.(?:com|org)\b)/y,
    /[),]/y,
  ],
  // const port = server.io;
  [/(?<=\w = |\breturn |\w\()(?![\w.-]{1,99}\.(?:com|org)\b)/y, /\)*;$/my],
]

/** Whether the name from `start` to `end` stands in what can only be code. */
export function standsInCode(text: string, start: number, end: number): boolean {
  return SURROUNDINGS.some(([before, after]) => matchesAt(after, text, end) && matchesAt(before, text, start))
}
