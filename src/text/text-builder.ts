import { type Attribute, type AttributeRange, OBJECT_CHARACTER, type RangedText } from './ranged-text.js'

/** Builds a ranged text from left to right. */
export class TextBuilder {
  #text: string = ''
  readonly #ranges: AttributeRange[] = []

  /** How much has been written. */
  get length(): number {
    return this.#text.length
  }

  /** Adds plain text. */
  write(text: string): void {
    this.#text += text
  }

  /** Adds the one character of a node, an image or a formula. */
  writeObject(attribute: Attribute): void {
    this.#ranges.push({ start: this.length, end: this.length + 1, attribute })
    this.#text += OBJECT_CHARACTER
  }

  /** Adds a ranged text. Its elements keep their paths, under `parentPath`. */
  append({ text, ranges }: RangedText, parentPath: string = ''): void {
    const offset = this.length
    this.#text += text
    for (const range of ranges) {
      let { attribute } = range
      if (parentPath && 'path' in attribute) attribute = { ...attribute, path: parentPath + attribute.path }
      const isSame = !offset && attribute === range.attribute
      this.#ranges.push(isSame ? range : { start: range.start + offset, end: range.end + offset, attribute })
    }
  }

  /** Lays `attribute` under all that is written until the function that this returns is called. */
  open(attribute: Attribute): () => void {
    const range = { start: this.length, end: this.length, attribute }
    this.#ranges.push(range)
    return () => {
      range.end = this.length
    }
  }

  /** What has been written. */
  finish(): RangedText {
    return { text: this.#text, ranges: this.#ranges.filter(({ start, end }) => start < end) }
  }
}
