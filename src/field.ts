'use client'

export type { FocusBorder } from './field/focus-border.js'
export { StyledTextField } from './field/styled-text-field.js'
export type { StyledTextFieldProps } from './field/styled-text-field.js'
