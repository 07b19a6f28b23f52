import { createRequire } from 'node:module'

const require = createRequire(import.meta.resolve('tailwindcss-3'))

/** The CSS of Tailwind 3's reset. It is made by Node, as its PostCSS plugin would trip over Tailwind 4's CSS. */
export async function compileTailwind3Reset() {
  const tailwind = require('tailwindcss-3')({ content: [{ raw: '<p class="block">' }] })
  const { css } = await require('postcss')([tailwind]).process('@tailwind base;', { from: undefined })
  return css
}
