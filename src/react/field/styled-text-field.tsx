import {
  type ChangeEvent,
  type ComponentPropsWithRef,
  type FocusEvent,
  type ForwardedRef,
  forwardRef,
  type ReactElement,
  useCallback,
  useEffect,
  useReducer,
  useState,
} from 'react'
import { toAttributes } from '../../style/attributes.js'
import { toLook, toLookProps } from '../../style/look.js'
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
  useEffect(() => setFocused(!!field?.matches(':focus')), [field, native.disabled])

  const look = toLookProps(toLook(toAttributes([textStyle, focused && focusStyle], 'textStyle')))
  // Being positioned puts the field in front of its paint.
  const style = {
    position: 'relative',
    ...useFocusBorder(focusBorder, focused),
    ...native.style,
    ...look.style,
  } as const
  const isPainted =
    !!field && (ranges !== undefined || highlight !== undefined) && PAINTED_TYPE.test(native.type ?? 'text')
  const Tag = (multiline ? 'textarea' : 'input') as 'input'

  return (
    <span style={{ display: 'contents', position: 'relative' }}>
      {isPainted && (
        <Paint
          field={field}
          background={style.backgroundColor ?? ''}
          {...{ ranges, highlight, highlightStyle, activeIndex, activeStyle }}
        />
      )}
      <Tag
        {...native}
        ref={attach}
        lang={look.lang ?? native.lang}
        className={[native.className, look.className].filter(Boolean).join(' ') || undefined}
        style={style}
        onChange={(event: ChangeEvent<HTMLInputElement>): void => {
          native.onChange?.(event)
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
