import {
  type CSSProperties,
  type ReactElement,
  useCallback,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import { StyledText } from '../react/styled-text.js'
import type { HighlightOptions, TextOptions } from '../text/options.js'
import { readableValue } from './can-paint.js'
import type { FieldElement } from './field-element.js'
import { layersIn } from './layers.js'
import { paintedRange, paintOnly } from './paint-style.js'
import { type Painter, startPainter } from './painter.js'
import { watchValue } from './watch-value.js'

/** What paints the value of a field. */
export interface PaintOptions extends HighlightOptions, Pick<TextOptions, 'ranges'> {}

interface PaintProps extends PaintOptions {
  readonly field: FieldElement
}

// The box stands among the field's siblings, where rules such as `.row > *` would reach it.
const BOX: CSSProperties = {
  all: 'unset',
  display: 'none',
  boxSizing: 'border-box',
  borderStyle: 'solid',
  borderColor: 'transparent',
  pointerEvents: 'none',
  userSelect: 'none',
  WebkitUserSelect: 'none',
}
const LAYER: CSSProperties = { width: 'auto', height: 'auto', padding: 0, background: 'none', opacity: 1 }
const FRAME: CSSProperties = { ...LAYER, position: 'absolute' }
const VIEWPORT: CSSProperties = { ...FRAME, display: 'flex', flexDirection: 'column', overflow: 'hidden' }
const TEXT: CSSProperties = { ...LAYER, position: 'relative', display: 'block', flex: 'none' }

/** A styled copy of the value, behind the field, whose own glyphs it makes transparent. */
export function Paint({
  field,
  ranges,
  highlight,
  highlightStyle,
  activeIndex,
  activeStyle,
}: PaintProps): ReactElement {
  const box = useRef<HTMLSpanElement>(null)
  const painter = useRef<Painter | null>(null)
  const subscribe = useCallback((onChange: () => void) => watchValue(field, onChange), [field])
  const value = useSyncExternalStore(subscribe, () => readableValue(field))
  const [, rerender] = useReducer((count: number): number => count + 1, 0)
  const [warned] = useState(() => new Set<string>())

  useLayoutEffect(() => {
    // The browser's own search would find the value twice.
    box.current!.setAttribute('inert', '')
    painter.current = startPainter(field, layersIn(box.current!), rerender)
    return painter.current.stop
  }, [field])

  // Any render of the field may have changed its value, its font or its box.
  useLayoutEffect(() => painter.current?.update())

  return (
    <span ref={box} data-styled-text-paint="" aria-hidden="true" translate="no" style={BOX}>
      <span style={FRAME} />
      <span style={VIEWPORT}>
        <StyledText
          text={value}
          lang={field.lang || undefined}
          style={TEXT}
          ranges={ranges && ranges.map((range) => range && paintedRange(range, warned))}
          highlight={highlight}
          highlightStyle={highlightStyle && paintOnly(highlightStyle, 'highlightStyle', warned)}
          activeIndex={activeIndex}
          activeStyle={activeStyle && paintOnly(activeStyle, 'activeStyle', warned)}
        />
      </span>
    </span>
  )
}
