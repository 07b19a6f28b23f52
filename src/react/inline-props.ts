import type { KeyboardEvent, MouseEvent } from 'react'
import type { Wrapper } from '../runs/run.js'
import type { Stretch } from '../style/text-style.js'
import type { RenderOptions } from '../text/options.js'
import type { InlineFormula, InlineImage } from '../text/styled-run.js'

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

/** The props of a mark. */
export function markProps(index: number, isCurrent: boolean): object {
  return isCurrent ? { 'data-match': index, 'aria-current': true } : { 'data-match': index }
}

/** Stored JSON can hold anything in place of a size. */
function isSize(size: unknown): boolean {
  return typeof size === 'string' ? /^\d+(\.\d+)?%?$/.test(size) : Number.isFinite(size) && Number(size) >= 0
}

/** The props of an image. */
export function imageProps({ src, alt, title, width, height }: InlineImage, isUnstyled: boolean): object {
  const size = { ...(isSize(width) && { width }), ...(isSize(height) && { height }) }
  // An image that has to shrink keeps its shape.
  const style = size.width && size.height ? { maxWidth: '100%', height: 'auto' } : { maxWidth: '100%' }
  // React 19 has the browser fetch any image that is not lazy before the page shows.
  return { src, alt, title, ...size, loading: 'lazy', ...(!isUnstyled && { style }) }
}

/** The props of the span around a formula, which runs left to right in any text. */
export function formulaProps({ tex, display }: InlineFormula, isUnstyled: boolean): object {
  return {
    className: display ? 'st-formula st-formula-display' : 'st-formula',
    'data-st-tex': tex,
    dir: 'ltr',
    style: display && !isUnstyled ? { display: 'block' } : undefined,
  }
}
