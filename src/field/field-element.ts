/** The native element of a field. */
export type FieldElement = HTMLInputElement | HTMLTextAreaElement

/** Whether `element` is an `<input>` or a `<textarea>`. */
export function isField(element: Element): element is FieldElement {
  return element.localName === 'input' || element.localName === 'textarea'
}

/** Whether the field is a `<textarea>`. This holds in a frame too, where `instanceof` would not. */
export function isMultiline(field: FieldElement): field is HTMLTextAreaElement {
  return field.localName === 'textarea'
}

/** Whether the browser may put a button at the end of the line: one to clear it, or to open a list. */
export function mayHaveButton(field: FieldElement): boolean {
  return field.type === 'search' || field.hasAttribute('list')
}
