/** What the first line of a fence says. */
export interface FenceInfo {
  /** The language alone: `ts`, of `ts:a.ts` or `ts{1,3}`. */
  readonly name: string | undefined
  /** The name of the file, from `ts:a.ts` or `title="a.ts"`. */
  readonly file: string | undefined
}

/** A word that starts with `:` or `{`, as R Markdown's `{r}` does, is a name as it stands. */
const NAME_AND_FILE: RegExp = /^([^:{]+)(?::([^]*?)(?:\{[\d,-]*\}?)?$)?/
/** Every setting is matched, so that `title=` in the value of another one is passed over. */
const SETTING: RegExp = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']\S*)))?/g

function titleOf(meta: string): string | undefined {
  for (const [, key, doubleQuoted, singleQuoted, bare] of meta.matchAll(SETTING))
    if (key === 'title') return doubleQuoted ?? singleQuoted ?? bare
  return undefined
}

/** Reads the `language` and the `meta` of a block of code. */
export function readFenceInfo(language: string | undefined, meta?: string): FenceInfo {
  const [, name = language, file] = NAME_AND_FILE.exec(language ?? '') ?? []
  return { name, file: titleOf(meta ?? '') || file }
}
