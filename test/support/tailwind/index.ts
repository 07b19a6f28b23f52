import { commands } from 'vitest/browser'
import { addCss } from '../browser'
import tailwind4 from '../../../stories/looks/tailwind.css?inline'

/** Adds Tailwind 4 until the test ends: its reset, and `prose` and `prose-invert` of its typography plugin. */
export function addTailwind() {
  addCss(tailwind4)
}

/** Adds the reset of Tailwind 3 until the test ends. */
export async function addTailwind3Reset() {
  addCss(await commands.compileTailwind3Reset())
}
