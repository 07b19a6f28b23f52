import type { Attributes } from './style.js'

/** Whether `url` is relative or has an allowed scheme. Every link and image passes through here. */
export function isAllowedUrl(url: unknown, { $linkSchemes }: Attributes): url is string {
  if (typeof url !== 'string') return false
  if (/^(https?:|\/)/.test(url)) return true
  // Browsers skip control characters and spaces when they read a scheme.
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/.exec(url.replace(/[\0- ]/g, '').toLowerCase())?.[0]
  return (
    !scheme ||
    /^(https?|mailto|tel|sms)$/.test(scheme) ||
    (scheme !== 'javascript' &&
      !!$linkSchemes?.some((allowed) => allowed.toLowerCase().split(':')[0] === scheme))
  )
}

/** Whether text with these attributes is rendered as a link. */
export function isLink(attributes: Attributes): boolean {
  return !attributes.$insideAnchor && isAllowedUrl(attributes.link, attributes)
}
