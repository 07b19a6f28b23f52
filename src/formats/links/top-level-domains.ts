import { PACKED_DOMAINS } from './top-level-domains.data.js'

let domains: ReadonlySet<string> | undefined

function unpack(): Set<string> {
  const names = new Set<string>()
  let name = ''
  for (const [, shared, rest] of PACKED_DOMAINS.matchAll(/(\d)(\D+)/g)) {
    name = name.slice(0, Number(shared)) + rest
    names.add(name)
  }
  return names
}

/** Whether `label` is a top-level domain that exists, in any case. Any in Punycode is taken to. */
export function isTopLevelDomain(label: string): boolean {
  return (domains ??= unpack()).has(label.toLowerCase()) || label.startsWith('xn--')
}
