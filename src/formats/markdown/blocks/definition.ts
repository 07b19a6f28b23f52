import { matchEnd } from '../../../support/patterns.js'
import type { LinkDefinition } from '../draft.js'
import { LABEL, normalizeLabel, readDestination, readTitle, skipSpace } from '../targets.js'

const LINE_END: RegExp = /[ \t]*(?:\n[ \t]*|$)/y

/** Adds the definition at `start` to `links`, and returns its end. That is 0 if there is none. */
function readDefinition(text: string, start: number, links: LinkDefinition[]): number {
  // `[^1]: Ibid.` is no link, even where there are no footnotes: it would vanish.
  const labelEnd = text[start + 1] === '^' ? 0 : matchEnd(LABEL, text, start)
  if (!labelEnd || text[labelEnd] !== ':') return 0
  const label = normalizeLabel(text.slice(start + 1, labelEnd - 1))
  const destination = label && readDestination(text, skipSpace(text, labelEnd + 1))
  if (!destination) return 0

  const titleStart = skipSpace(text, destination.end)
  const title = titleStart > destination.end ? readTitle(text, titleStart) : undefined
  const endWithTitle = title ? matchEnd(LINE_END, text, title.end) : 0
  const end = endWithTitle || matchEnd(LINE_END, text, destination.end)
  if (end) links.push({ label, target: { url: destination.value, title: endWithTitle ? title!.value : '' } })
  return end
}

/** Adds the definitions that the lines of a paragraph start with to `links`, and returns where its text starts. */
export function readDefinitions(text: string, links: LinkDefinition[]): number {
  let start = 0
  for (let end: number; text[start] === '[' && (end = readDefinition(text, start, links));) start = end
  return start
}
