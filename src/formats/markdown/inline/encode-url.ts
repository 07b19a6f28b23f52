import punycode from 'punycode.js'

const NEEDS_NO_ENCODING: RegExp = /^[\w:/.?=&#~-]*$/
// What leads up to a host, and the host. Punycode is quadratic, so one that is too long to exist is left out.
const HOST: RegExp = /^((?:https?:)?\/\/(?:[^/?#]*@)?|mailto:[^/?#]*@)([^/?#:@]{1,255})(?![^/?#:])/i
// The brackets of an IPv6 host are all that make it one.
const UP_TO_IPV6_HOST: RegExp = /^(?:[a-z][a-z\d+.-]*:)?\/\/(?:[\w%:.~-]*@)?\[[\da-f:.]+\]/i
const ENCODED_TWICE: RegExp = /%25(?=[\da-f]{2})/gi
const LONE_SURROGATE: RegExp = /\p{Cs}/gu

function percentEncode(text: string): string {
  return encodeURI(text.replace(LONE_SURROGATE, '\ufffd')).replace(ENCODED_TWICE, '%')
}

/** A destination in ASCII: its host in Punycode, and the rest percent-encoded where it is not yet. */
export function encodeUrl(destination: string): string {
  if (NEEDS_NO_ENCODING.test(destination)) return destination
  const url = destination
    .trim()
    .replace(HOST, (_, lead: string, host: string) => lead + punycode.toASCII(host))
  const kept = UP_TO_IPV6_HOST.exec(url)?.[0] ?? ''
  return kept + percentEncode(url.slice(kept.length))
}
