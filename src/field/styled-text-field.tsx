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
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
} from 'react'
import { type LookProps, toLookProps } from '../style/look-props.js'
import { toLook } from '../style/look.js'
import { readStyle } from '../style/read-style.js'
import type { Styles } from '../style/text-style.js'
import { checkActiveIndex, checkObject, checkSwitch } from '../support/check.js'
import { withoutGradient } from '../tree/gradient.js'
import type { FieldElement } from './field-element.js'
import { type FocusBorder, useFocusBorder } from './focus-border.js'
import { Paint, type PaintOptions } from './paint.js'
import { Overrides, splitLook } from './under-shorthands.js'

/** The props that `<StyledTextField>` reads itself. */
export interface FieldOptions extends PaintOptions {
  /** The resting look. */
  readonly textStyle?: Styles
  /** Laid over `textStyle` while the field has the focus. */
  readonly focusStyle?: Styles
  /** The border that animates in on focus, without moving the layout. `false` leaves the focus ring to the page. */
  readonly focusBorder?: FocusBorder | false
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
const PAINTED_TYPES: readonly string[] = ['text', 'search', 'tel', 'url']

function hasPaint({ ranges, highlight, type = 'text' }: InputFieldProps): boolean {
  return PAINTED_TYPES.includes(type) && [ranges, highlight].flat().some(Boolean)
}

function fieldLook(styles: Styles): LookProps {
  const style = readStyle(styles, 'textStyle')
  // One element cannot have both a background and a gradient on its glyphs.
  return toLookProps(style.backgroundColor ? withoutGradient(toLook(style)) : toLook(style))
}

/** The native element once it is mounted, and the callback that gets it. `ref` gets it too. */
function useFieldElement(
  ref: ForwardedRef<FieldElement>,
  tag: string,
): [field: FieldElement | null, attach: (element: FieldElement | null) => void] {
  const latest = useRef<FieldElement | null>(null)
  const [field, setField] = useState<FieldElement | null>(null)
  const attach = useCallback((element: FieldElement | null): void => {
    latest.current = element
    if (element) setField(element)
  }, [])
  // React then treats `ref` as it does on an element, with the clean-up that a callback returns.
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- another tag is another element
  useImperativeHandle(ref, () => latest.current!, [tag])
  return [field?.localName === tag ? field : null, attach]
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
  checkSwitch('multiline', multiline)
  checkActiveIndex(activeIndex)
  if (typeof focusBorder !== 'boolean') checkObject('focusBorder', focusBorder)
  const Tag = (multiline ? 'textarea' : 'input') as 'input'
  const [field, attach] = useFieldElement(ref, Tag)
  const [focused, setFocused] = useState(false)
  const [, repaint] = useReducer((count: number): number => count + 1, 0)
  // The field may have taken the focus before hydration, and it loses it without an event when disabled.
  // oxlint-disable-next-line react/set-state-in-effect -- only the DOM knows
  useEffect(() => setFocused(!!field?.matches(':focus')), [field, native.disabled])

  const look = fieldLook([textStyle, focused && focusStyle])
  const border = useFocusBorder(focusBorder, focused)
  const { inline, overrides } = splitLook(look.style, native.style)
  // The default border gives way to `style`, and one that was asked for does not.
  const style: CSSProperties = { ...border, ...native.style, ...(focusBorder && border), ...inline }
  const isPainted = !!field && hasPaint(props)

  // The paint is a sibling, so the field keeps its parent and its layout, and is not mounted again for it.
  return (
    <>
      {field && Object.keys(overrides).length > 0 && <Overrides field={field} overrides={overrides} />}
      {isPainted && (
        <Paint field={field} {...{ ranges, highlight, highlightStyle, activeIndex, activeStyle }} />
      )}
      <Tag
        {...native}
        ref={attach}
        lang={look.lang ?? native.lang}
        title={look.title ?? native.title}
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
    </>
  )
}

/** A native `<input>` or `<textarea>` with a focus look, whose text `ranges` and `highlight` paint. */
export const StyledTextField = forwardRef(Field) as (props: StyledTextFieldProps) => ReactElement
