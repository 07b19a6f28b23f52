import { computeRuns, type TextRange } from 'styled-text'
import { linkify } from 'styled-text/links'

/** A selector for the hashtags that `linkify` finds, in any script. */
export function hashtags(text: string): TextRange[] {
  const linked = linkify(text, { urls: false, emails: false, hashtag: () => '#' })
  return computeRuns({ text: linked })
    .filter(({ style }) => style.link)
    .map(({ start, end }) => ({ start, end }))
}
