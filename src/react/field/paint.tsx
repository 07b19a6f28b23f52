import {
  type CSSProperties,
  type ReactElement,
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import type { HighlightOptions, TextOptions } from '../../text/options.js'
import { StyledText } from '../styled-text.js'
import { alignPaint, type FieldElement, followScroll, releaseField } from './align-paint.js'
import { paintOnly } from './paint-style.js'
import { watchLook, watchValue } from './watch-field.js'

/** What paints the value of a field. */
export interface PaintOptions extends HighlightOptions, Pick<TextOptions, 'ranges'> {}

interface PaintProps extends PaintOptions {
  readonly field: FieldElement
}

const LAYER: CSSProperties = { position: 'absolute', boxSizing: 'border-box', overflow: 'hidden' }
const OUTER: CSSProperties = { ...LAYER, pointerEvents: 'none', userSelect: 'none' }
const VIEWPORT: CSSProperties = { ...LAYER, display: 'flex', flexDirection: 'column' }

/** A styled copy of the value, behind the field, whose own glyphs it makes transparent. */
export function Paint({
  field,
  ranges,
  highlight,
  highlightStyle,
  activeIndex,
  activeStyle,
}: PaintProps): ReactElement {
  const paint = useRef<HTMLSpanElement>(null)
  const subscribe = useCallback((onChange: () => void) => watchValue(field, onChange), [field])
  const value = useSyncExternalStore(subscribe, () => field.value)
  const [warned] = useState(() => new Set<string>())

  // Any render of the field may have changed its value, its font or its box.
  useLayoutEffect(() => alignPaint(field, paint.current!))

  useLayoutEffect(() => {
    const onScroll = (): void => followScroll(field, paint.current!)
    field.addEventListener('scroll', onScroll)
    const stopWatching = watchLook(field, () => alignPaint(field, paint.current!))
    return (): void => {
      field.removeEventListener('scroll', onScroll)
      stopWatching()
      releaseField(field)
    }
  }, [field])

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
          highlightStyle={highlightStyle && paintOnly(highlightStyle, 'highlightStyle', warned)}
          activeIndex={activeIndex}
          activeStyle={activeStyle && paintOnly(activeStyle, 'activeStyle', warned)}
        />
      </span>
    </span>
  )
}
