import { CODE_SPAN } from '../inlines/code.js'
import type { Tag } from './tags.js'

const FENCE: string = String.raw`(?<fence>\x60{3,}(?=[^\x60\n]*\n)|~{3,}(?!~))(?<=(?:^|\n)[ \t>*+\d.)-]{0,40}\k<fence>)`
const FENCED_CODE: string = String.raw`${FENCE}[^]*?(?:\n[ \t>]*\k<fence>[\x60~]*[ \t]*(?=[\n<])|$)`
const CODE_OR_END_TAG: RegExp = new RegExp(
  String.raw`${CODE_SPAN}|(?<![\x60~])${FENCED_CODE}|</(?<name>[A-Za-z\d]{1,10})\s*>`,
  'g',
)

/** Where an end tag starts, and where its line ends. Both are Infinity if there is none. */
export interface Partner {
  readonly start: number
  readonly lineEnd: number
}

/** Finds the end tags that start tags need. One in code is spoken of, and is no partner. */
export class Partners {
  readonly #source: string
  /** The last that was found of each name, so that no part of the source is searched twice for one. */
  readonly #found: Map<string, Partner> = new Map()

  constructor(source: string) {
    this.#source = source
  }

  /** The next end tag for a start tag. */
  find({ name, end }: Tag): Partner {
    const last = this.#found.get(name)
    const partner = last && last.start >= end ? last : this.#search(name, end, last?.lineEnd ?? 0)
    this.#found.set(name, partner)
    return partner
  }

  #search(name: string, from: number, lastLineEnd: number): Partner {
    const source = this.#source
    CODE_OR_END_TAG.lastIndex = from
    for (let match: RegExpExecArray | null; (match = CODE_OR_END_TAG.exec(source));) {
      if (match.groups!.name?.toLowerCase() !== name) continue
      const end = CODE_OR_END_TAG.lastIndex
      return { start: match.index, lineEnd: end <= lastLineEnd ? lastLineEnd : source.indexOf('\n', end) }
    }
    return { start: Infinity, lineEnd: Infinity }
  }
}
