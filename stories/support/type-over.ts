import type { TextRange } from 'styled-text'

/** Puts `text` in the place of a range of the field, as if it were typed: `onChange` is called, and it can be undone. */
export function typeOver(field: HTMLTextAreaElement, { start, end }: TextRange, text: string): void {
  // Leaving the field ends what an input method is composing.
  field.blur()
  field.focus()
  field.setSelectionRange(start, end)
  // It is deprecated, but no other way of editing enters the browser's undo history.
  document.execCommand('insertText', false, text)
}
