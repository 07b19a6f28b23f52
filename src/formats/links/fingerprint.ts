// What the list of top-level domains shares with the script that makes it.

/** About 128 for each domain. */
const FINGERPRINTS: number = 175_000

/** The code of the character that stands for a step of 0 from one fingerprint to the next. */
export const FIRST_CHARACTER: number = 35

/** A step of this length only goes part of the way to the next fingerprint. */
export const LONGEST_STEP: number = 90

/** A small number for `name`, by FNV-1a. */
export function fingerprint(name: string, seed: number): number {
  let hash = seed
  for (let index = 0; index < name.length; index++)
    hash = Math.imul(hash ^ name.charCodeAt(index), 16_777_619)
  return (hash >>> 0) % FINGERPRINTS
}
