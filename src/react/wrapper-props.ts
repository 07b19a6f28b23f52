import type { KeyboardEvent, MouseEvent } from 'react'
import type { Wrapper } from '../runs/run.js'
import type { Stretch } from '../style/text-style.js'
import type { RenderOptions } from '../text/options.js'

function clickOnKey(event: KeyboardEvent<HTMLElement>): void {
  if (event.target !== event.currentTarget || (event.key !== 'Enter' && event.key !== ' ')) return
  event.preventDefault()
  event.currentTarget.click()
}

/** The props that make a span a button. A real `<button>` cannot wrap across lines. */
export function buttonProps({ onClick }: Extract<Wrapper, { kind: 'button' }>, stretch: Stretch): object {
  return {
    role: 'button',
    tabIndex: 0,
    onKeyDown: clickOnKey,
    onClick: (event: MouseEvent<HTMLElement>): void => onClick(event, stretch),
  }
}

/** The props of a link. */
export function linkProps(url: string, stretch: Stretch, onLinkClick: RenderOptions['onLinkClick']): object {
  if (!onLinkClick) return { href: url }
  return {
    href: url,
    onClick: (event: MouseEvent<HTMLAnchorElement>): void => onLinkClick(event, { url, ...stretch }),
  }
}

/** The props of a mark. Only the first mark of the current match `isCurrent`. */
export function markProps(index: number, isCurrent: boolean): object {
  return isCurrent ? { 'data-match': index, 'aria-current': true } : { 'data-match': index }
}
