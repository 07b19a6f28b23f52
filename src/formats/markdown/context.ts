import type { Env } from 'markdown-it'
import type { MarkdownOptions } from './options.js'
import { Slots } from './slots.js'

/** What the parsing of one source shares. It is markdown-it's `env`, which also holds link definitions. */
export interface Context extends Env {
  readonly options: MarkdownOptions
  readonly autolink: boolean
  readonly slots: Slots
  /** The inline tokens of the blocks so far. */
  tokenCount: number
  /** How many block containers are open, the document included. */
  depth: number
}

/** The context for a new source. */
export function createContext(options: MarkdownOptions): Context {
  const autolink = options.autolink !== false
  return { options, autolink, slots: new Slots(), tokenCount: 0, depth: 0 }
}
