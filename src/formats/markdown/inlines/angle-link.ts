import type { Effect } from './mark.js'
import type { Scanner } from './scanner.js'

const HOST_LABEL: string = String.raw`[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?`
const URL_IN_ANGLES: RegExp = /<[A-Za-z][A-Za-z\d+.-]{1,31}:[^<>\0- ]*>/y
const EMAIL_IN_ANGLES: RegExp = new RegExp(
  String.raw`<[\w.!#$%&'*+/=?^\x60{|}~-]+@${HOST_LABEL}(?:\.${HOST_LABEL}){0,126}>`,
  'y',
)
const HALF_AN_ADDRESS: RegExp = /<[A-Za-z][\w.+-]{0,63}[:@][^\s<>]*$/y
const HALF_A_SCHEME: RegExp = /<(?:[A-Za-z][\w.+-]{0,63})?$/y

/** The rule for `<https://example.com>` and `<ana@example.com>`. Half of one shows as text, with no link. */
export function readAngleLink(scan: Scanner): boolean {
  const { source, offset: start } = scan
  const urlEnd = scan.matchEnd(URL_IN_ANGLES)
  const end = urlEnd || scan.matchEnd(EMAIL_IN_ANGLES)
  if (end) {
    const url = (urlEnd ? '' : 'mailto:') + source.slice(start + 1, end - 1)
    const effect: Effect = { kind: 'link', target: { url, title: '' } }
    scan.add({ kind: 'open', effect, start, end: start + 1 })
    return scan.add({ kind: 'close', effect, start: end - 1, end })
  }
  if (!scan.isCutIn(HALF_AN_ADDRESS))
    return !scan.followsWord() && scan.isCutIn(HALF_A_SCHEME) && scan.holdBack()
  scan.add({ kind: 'open', effect: { kind: 'label' }, start, end: start + 1 })
  return scan.skipTo(source.length)
}
