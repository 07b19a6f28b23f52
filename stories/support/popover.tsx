import { autoUpdate, computePosition, flip, hide, offset, shift } from '@floating-ui/dom'
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react'
import type { TextRange } from 'styled-text'
import { anchorTo } from 'styled-text/dom'
import './popover.css'

interface PopoverProps {
  readonly field: HTMLElement | null
  /** The range of the field's text that it hangs on. An empty one is the place of a caret. */
  readonly at: TextRange
  readonly children: ReactNode
}

/** `anchorTo` gives the place of the range, and Floating UI puts the box there. */
export function Popover({ field, at, children }: PopoverProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const [anchor, box] = [anchorTo(field, at), ref.current]
    if (!field || !anchor || !box) return undefined
    const middleware = [offset(6), flip(), shift({ padding: 8 }), hide({ boundary: field })]
    const place = (): void =>
      void computePosition(anchor, box, { placement: 'bottom-start', middleware }).then(
        ({ x, y, middlewareData }) =>
          Object.assign(box.style, {
            left: `${x}px`,
            top: `${y}px`,
            visibility: middlewareData.hide?.referenceHidden ? 'hidden' : 'visible',
          }),
      )
    const stop = autoUpdate(anchor, box, place)
    // Floating UI follows the boxes around the field, but not the field's own scrolling.
    field.addEventListener('scroll', place)
    return (): void => {
      stop()
      field.removeEventListener('scroll', place)
    }
  })
  // A click in it leaves the focus and the caret in the field.
  return (
    <div ref={ref} className="popover" onMouseDown={(event) => event.preventDefault()}>
      {children}
    </div>
  )
}
