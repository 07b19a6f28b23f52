/** What stands between two blocks, two items or rows, and two cells, in the plain text of a document. */
export const SEPARATORS = { block: '\n\n', line: '\n', cell: '\t' } as const
