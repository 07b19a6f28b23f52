import { reject } from '../support/diagnostics.js'
import type { OffsetSelector, SourceSelector } from './selector.js'

const OWN_KEY: RegExp = /^(start|end|length|unit|inclusiveEnd)$/
const LIKE_START: RegExp = /^(start|begin|from$|offset$)/i
const LIKE_END: RegExp = /^(end|stop$|to$)/i

/** The keys that hold offsets under other names, as `startIndex` does. The app's own data may stand beside ours. */
function misnamedKeys(source: SourceSelector['source']): string[] {
  const others = Object.keys(source).filter((key) => !OWN_KEY.test(key))
  const hasStart = 'start' in source
  const hasEnd = 'end' in source || 'length' in source
  if (Array.isArray(source) || (!hasStart && !hasEnd)) return others
  return others.filter((key) => (!hasStart && LIKE_START.test(key)) || (!hasEnd && LIKE_END.test(key)))
}

/** The offsets of a `{ source }`. Both ends are optional, so one that is misnamed would pick far too much: it throws. */
export function readSourceOffsets(source: SourceSelector['source'], prop: string): OffsetSelector {
  if (typeof source !== 'object') reject(prop, '{ start, end, unit } as `source`', source)
  const misnamed = misnamedKeys(source)
  if (misnamed.length)
    throw new TypeError(
      `StyledText: \`${prop}\` takes \`start\` and \`end\` in \`source\`, but got { ${misnamed.join(', ')} }.`,
    )
  return { ...source, start: source.start ?? 0 }
}
