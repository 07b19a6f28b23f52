import { matchEnd } from '../../../unicode/rewrite.js'
import type { Scan } from './scan.js'
import { CLOSE } from './token.js'

const URL_IN_ANGLES: RegExp = /<[a-z][a-z\d+.-]{1,31}:[^\0- <>]*>/iy
const LABEL: string = String.raw`(?!-)[a-z\d-]{1,63}(?<!-)`
const EMAIL_IN_ANGLES: RegExp = new RegExp(
  String.raw`<[\w.!#$%&'*+/=?^\x60{|}~-]+@${LABEL}(?:\.${LABEL})*>`,
  'iy',
)

/** Reads `<https://example.com>` or `<joe@example.com>`. */
export function readAngleLink(scan: Scan): boolean {
  const { source, offset } = scan
  const endOfUrl = matchEnd(URL_IN_ANGLES, source, offset)
  const end = endOfUrl || matchEnd(EMAIL_IN_ANGLES, source, offset)
  if (!end) return false
  const text = source.slice(offset + 1, end - 1)
  scan.add({ kind: 'link', target: { href: endOfUrl ? text : `mailto:${text}`, title: '' } }, end)
  scan.add({ kind: 'text', text }, end)
  scan.add(CLOSE, end)
  return true
}
