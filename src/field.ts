'use client'

export type { FocusBorder } from './react/field/focus-border.js'
export { StyledTextField } from './react/field/styled-text-field.js'
export type { StyledTextFieldProps } from './react/field/styled-text-field.js'
