import { expect, onTestFinished } from 'vitest'
import { commands, server } from 'vitest/browser'

/** `chromium`, `firefox` or `webkit`. */
export const engine = server.browser

/** Skips the test of `context` in the engines that `reasons` names: `skipIn(context, { webkit: 'why' })`. */
export function skipIn(context, reasons) {
  if (engine in reasons) context.skip(`${engine}: ${reasons[engine]}`)
}

export const NO_MEDIA_EMULATION = { webkit: 'its driver cannot emulate a media feature' }
export const NO_PRINTING = {
  ...((await commands.skipsPrint()) && { [engine]: 'pdftoppm is not installed (see docs/browsers.md)' }),
  webkit: 'its driver cannot print',
}

/** Waits until what has changed so far is drawn, and what observers do about it too. */
export async function frames() {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame)
}

/** Adds a style sheet to the page until the test ends. */
export function addCss(css) {
  const sheet = document.head.appendChild(document.createElement('style'))
  sheet.textContent = css
  onTestFinished(() => sheet.remove())
  return sheet
}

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

const MEDIA = {
  forcedColors: { name: 'forced-colors', usual: 'none' },
  reducedMotion: { name: 'prefers-reduced-motion', usual: 'no-preference' },
}

async function setMedia(feature, value) {
  await commands.emulateMedia({ [feature]: value })
  const query = `(${MEDIA[feature].name}: ${value})`
  await expect.poll(() => matchMedia(query).matches).toBe(true)
  await frames()
}

/** Sets `forcedColors` or `reducedMotion` until the test ends. Skip with `NO_MEDIA_EMULATION` first. */
export async function emulateMedia(media) {
  for (const [feature, value] of Object.entries(media)) {
    onTestFinished(() => setMedia(feature, MEDIA[feature].usual))
    await setMedia(feature, value)
  }
}
