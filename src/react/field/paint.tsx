import { type CSSProperties, type ReactElement, useLayoutEffect, useRef, useState } from 'react'
import type { HighlightOptions, TextOptions } from '../../runs/content.js'
import { StyledText } from '../styled-text.js'
import { alignPaint, type FieldElement, followScroll, releaseField } from './align-paint.js'
import { paintOnly } from './paint-style.js'
import { watchLook, watchValue } from './watch-field.js'

/** What paints the value of a field. */
export interface PaintOptions extends HighlightOptions, Pick<TextOptions, 'ranges'> {}

interface PaintProps extends PaintOptions {
  readonly field: FieldElement
  /** The background colour that the field's own inline style asks for. */
  readonly background: string
}

const LAYER: CSSProperties = { position: 'absolute', boxSizing: 'border-box', overflow: 'hidden' }
const OUTER: CSSProperties = { ...LAYER, pointerEvents: 'none', userSelect: 'none' }
const VIEWPORT: CSSProperties = { ...LAYER, display: 'flex', flexDirection: 'column' }

/** A styled copy of the value, behind the field, whose own glyphs it makes transparent. */
export function Paint({
  field,
  background,
  ranges,
  highlight,
  highlightStyle,
  activeIndex,
  activeStyle,
}: PaintProps): ReactElement {
  const paint = useRef<HTMLSpanElement>(null)
  const [value, setValue] = useState(field.value)
  const [warned] = useState(() => new Set<string>())

  // Any render of the field may have changed its value, its font or its box.
  useLayoutEffect(() => {
    setValue(field.value)
    alignPaint(field, paint.current!, background)
  })

  useLayoutEffect(() => {
    const onScroll = (): void => followScroll(field, paint.current!)
    field.addEventListener('scroll', onScroll)
    const stopValue = watchValue(field, () => setValue(field.value))
    const stopLook = watchLook(field, () => alignPaint(field, paint.current!, background))
    return () => {
      field.removeEventListener('scroll', onScroll)
      stopValue()
      stopLook()
      releaseField(field, background)
    }
  }, [field, background])

  return (
    <span ref={paint} aria-hidden="true" translate="no" style={OUTER}>
      <span style={VIEWPORT}>
        <StyledText
          text={value}
          lang={field.lang || undefined}
          ranges={
            ranges &&
            ranges.map((range) => range && { at: range.at, style: paintOnly(range.style, 'ranges', warned) })
          }
          highlight={highlight}
          highlightStyle={paintOnly(highlightStyle, 'highlightStyle', warned)}
          activeIndex={activeIndex}
          activeStyle={paintOnly(activeStyle, 'activeStyle', warned)}
        />
      </span>
    </span>
  )
}
