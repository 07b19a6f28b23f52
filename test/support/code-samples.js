/** The TypeScript samples of a Markdown page. */
export function codeSamples(page) {
  return Array.from(page.matchAll(/^```tsx?\n([^]*?)^```/gm), ([, code]) => code)
}
