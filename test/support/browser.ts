import { onTestFinished } from 'vitest'
import { commands } from 'vitest/browser'

export function textNodes(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  const nodes = []
  while (walker.nextNode()) nodes.push(walker.currentNode)
  return nodes
}

/** The element around the first text node that holds `text`. */
export function holderOf(text, root = document.body) {
  return textNodes(root).find(({ data }) => data.includes(text)).parentElement
}

export function styleOf(text, root) {
  return getComputedStyle(holderOf(text, root))
}

/** The computed styles of `text`'s element and all its ancestors. */
export function stylesAround(text, root) {
  const styles = []
  for (let element = holderOf(text, root); element; element = element.parentElement)
    styles.push(getComputedStyle(element))
  return styles
}

/** Every line drawn on `text`. Ancestors' lines show through, so they count. */
export function linesOn(text, root) {
  return stylesAround(text, root)
    .filter(({ textDecorationLine }) => textDecorationLine !== 'none')
    .map((style) => `${style.textDecorationLine} ${style.textDecorationStyle} ${style.textDecorationColor}`)
}

export async function emulateMedia(media) {
  onTestFinished(() => commands.emulateMedia({ forcedColors: null, reducedMotion: null }))
  await commands.emulateMedia(media)
}
