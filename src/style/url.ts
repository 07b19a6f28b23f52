/** Whether `url` is relative, or has a usual scheme or one of `schemes`. Every link and image passes through here. */
export function isAllowedUrl(url: unknown, schemes: readonly string[] | undefined): url is string {
  if (typeof url !== 'string') return false
  if (/^(https?:|\/)/.test(url)) return true
  // Browsers skip control characters and spaces before a scheme, and tabs and line ends inside it.
  const address = url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase()
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/.exec(address)?.[0]
  return (
    !scheme ||
    /^(https?|mailto|tel|sms)$/.test(scheme) ||
    (scheme !== 'javascript' && !!schemes?.some((allowed) => allowed.toLowerCase().split(':')[0] === scheme))
  )
}
