/** The rows of a table of constructs, by each of the characters that their first cell lists. They keep their order. */
export function byStart<Row extends readonly [string, ...unknown[]]>(
  rows: readonly Row[],
): Map<string, Row[]> {
  const found = new Map<string, Row[]>()
  for (const row of rows) for (const start of row[0]) found.set(start, [...(found.get(start) ?? []), row])
  return found
}
