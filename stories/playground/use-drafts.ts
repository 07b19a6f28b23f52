import { useState } from 'react'

const MAX_OWN: number = 3

/** What a mode of the playground shows, and what the visitor has typed there before. */
export interface Drafts<Draft> {
  readonly current: Draft
  /** The visitor's own, the latest first. They outlast a reload. */
  readonly own: readonly Draft[]
  /** Shows a preset or an own draft. */
  readonly open: (draft: Draft) => void
  /** Changes the current draft. A preset that is changed becomes one more of the visitor's own. */
  readonly edit: (draft: Draft) => void
}

function read<Draft>(key: string): Draft[] {
  try {
    return Array.from(JSON.parse(localStorage.getItem(key) ?? '[]') as Draft[])
  } catch {
    return []
  }
}

function write(key: string, drafts: readonly unknown[]): void {
  try {
    localStorage.setItem(key, JSON.stringify(drafts))
  } catch {
    // Where storage is full or forbidden, the drafts last as long as the page.
  }
}

/** Starts at `first`, and stores the visitor's drafts under `key`. */
export function useDrafts<Draft>(key: string, first: Draft): Drafts<Draft> {
  const [current, open] = useState(first)
  const [own, setOwn] = useState(() => read<Draft>(key))
  const edit = (draft: Draft): void => {
    const next = [draft, ...own.filter((other) => other !== current)].slice(0, MAX_OWN)
    open(draft)
    setOwn(next)
    write(key, next)
  }
  return { current, own, open, edit }
}
