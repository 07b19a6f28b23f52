const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' }
const ENTITY: RegExp = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,7}|[xX][\da-fA-F]{1,6}));/g

/** Decodes numeric references, and the named ones that HTML escapers write. Any other stays as it is. */
export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity: string, name?: string, digits?: string) => {
    if (name) return NAMED[name]
    const code = Number(`0${digits}`)
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
    return isCharacter ? String.fromCodePoint(code) : entity
  })
}
