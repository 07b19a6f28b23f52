import {
  type ChangeEvent,
  type ComponentPropsWithRef,
  type CSSProperties,
  type FocusEvent,
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  useCallback,
  useEffect,
  useReducer,
  useState,
} from 'react'
import { toLookProps } from '../../style/look-props.js'
import { toLook } from '../../style/look.js'
import { readStyle } from '../../style/read-style.js'
import type { Styles } from '../../style/text-style.js'
import type { FieldElement } from './align-paint.js'
import { type FocusBorder, useFocusBorder } from './focus-border.js'
import { Paint, type PaintOptions } from './paint.js'

/** The props that `<StyledTextField>` reads itself. */
export interface FieldOptions extends PaintOptions {
  /** The resting look. */
  readonly textStyle?: Styles
  /** Laid over `textStyle` while the field has the focus. */
  readonly focusStyle?: Styles
  /** The border that animates in on focus, without moving the layout. */
  readonly focusBorder?: FocusBorder
}

/** The props of a one-line field. */
export interface InputFieldProps extends FieldOptions, ComponentPropsWithRef<'input'> {
  /** Render a `<textarea>`. */
  readonly multiline?: false
}

/** The props of a field of several lines. */
export interface TextareaFieldProps extends FieldOptions, ComponentPropsWithRef<'textarea'> {
  /** Render a `<textarea>`. */
  readonly multiline: true
}

/** The props of `<StyledTextField>`. Those that are not its own go to the `<input>` or `<textarea>`. */
export type StyledTextFieldProps = InputFieldProps | TextareaFieldProps

// Other types show something else than their value: dots, a formatted number, a trimmed address.
const PAINTED_TYPE: RegExp = /^(text|search|tel|url)$/

const INHERITED_FONT: CSSProperties = {
  fontFamily: 'inherit',
  fontSize: 'inherit',
  fontStretch: 'inherit',
  fontStyle: 'inherit',
  fontWeight: 'inherit',
  lineHeight: 'inherit',
}

function Field(props: InputFieldProps, ref: ForwardedRef<FieldElement>): ReactElement {
  const {
    multiline,
    textStyle,
    focusStyle,
    focusBorder,
    ranges,
    highlight,
    highlightStyle,
    activeIndex,
    activeStyle,
    ...native
  } = props
  const [field, setField] = useState<FieldElement | null>(null)
  const [focused, setFocused] = useState(false)
  const [, repaint] = useReducer((count: number): number => count + 1, 0)
  const attach = useCallback(
    (element: FieldElement | null): void => {
      if (element) setField(element)
      if (typeof ref === 'function') ref(element)
      else if (ref) ref.current = element
    },
    [ref],
  )
  // The field may have taken the focus before hydration, and it loses it without an event when disabled.
  // oxlint-disable-next-line react/set-state-in-effect -- only the DOM knows
  useEffect(() => setFocused(!!field?.matches(':focus')), [field, native.disabled])

  const look = toLookProps(toLook(readStyle([textStyle, focused && focusStyle], 'textStyle')))
  const border = useFocusBorder(focusBorder, focused)
  // React cannot take a longhand away from under a shorthand, so `font` goes on the wrapper to be inherited.
  const { font, ...ownStyle } = native.style ?? {}
  const style: CSSProperties = {
    // Being positioned puts the field in front of its paint.
    position: 'relative',
    ...border,
    ...(font ? INHERITED_FONT : undefined),
    ...ownStyle,
    ...(focusBorder && border),
    ...look.style,
  }
  const isPainted =
    !!field && (ranges !== undefined || highlight !== undefined) && PAINTED_TYPE.test(native.type ?? 'text')
  const Tag = (multiline ? 'textarea' : 'input') as 'input'

  return (
    <span style={{ display: 'contents', position: 'relative', font }}>
      {isPainted && (
        <Paint field={field} {...{ ranges, highlight, highlightStyle, activeIndex, activeStyle }} />
      )}
      <Tag
        {...native}
        ref={attach}
        lang={look.lang ?? native.lang}
        className={[native.className, look.className].filter(Boolean).join(' ') || undefined}
        style={style}
        onChange={(event: ChangeEvent<HTMLInputElement>): void => {
          native.onChange?.(event)
          // A listener of the paint's own would render before this one, and React would then undo the keystroke.
          if (isPainted) repaint()
        }}
        onFocus={(event: FocusEvent<HTMLInputElement>): void => {
          native.onFocus?.(event)
          setFocused(true)
        }}
        onBlur={(event: FocusEvent<HTMLInputElement>): void => {
          native.onBlur?.(event)
          setFocused(false)
        }}
      />
    </span>
  )
}

/** A native `<input>` or `<textarea>` with a focus look, whose text `ranges` and `highlight` paint. */
export const StyledTextField = forwardRef(Field) as (props: StyledTextFieldProps) => ReactElement
