const LINE_LENGTH: number = 80

function enclose(open: string, items: readonly string[], close: string, indent: string | undefined): string {
  const space = open === '{' ? ' ' : ''
  const line = `${open}${space}${items.join(', ')}${space}${close}`
  if (indent === undefined || indent.length + line.length <= LINE_LENGTH) return line
  return `${open}\n${items.map((item) => `${indent}  ${item},\n`).join('')}${indent}${close}`
}

/** A value as JavaScript source. Given the `indent` of its first line, a long one takes several lines. */
export function literal(value: unknown, indent?: string): string {
  const inner = (item: unknown): string => literal(item, indent === undefined ? undefined : `${indent}  `)
  if (value instanceof RegExp) return String(value)
  if (Array.isArray(value)) return enclose('[', value.map(inner), ']', indent)
  if (value?.constructor !== Object) return JSON.stringify(value)
  const entries = Object.entries(value).map(
    ([key, item]) => `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${inner(item)}`,
  )
  return enclose('{', entries, '}', indent)
}
