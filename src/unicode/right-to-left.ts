// The blocks that Unicode keeps for such scripts. The four surrogates lead to those past the first plane, such as Adlam.
const RIGHT_TO_LEFT: RegExp = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/

/** Whether `text` has a character of a script that runs right to left. */
export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text)
}
