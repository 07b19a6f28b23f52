// What each library adds to a bundle, by the method of `npm run size`: minified and gzipped, without React or KaTeX.
import { fileURLToPath } from 'node:url'

/** A check of `imports`, which gives what is imported from each package. */
function check(name, imports) {
  const byFile = Object.entries(imports).map(([from, what]) => [
    fileURLToPath(import.meta.resolve(from)),
    what,
  ])
  return { name, import: Object.fromEntries(byFile), ignore: ['react-dom'], gzip: true }
}

const withGfm = { 'react-markdown': 'Markdown', 'remark-gfm': 'gfm' }

export default [
  check('HighlightedText', { 'styled-text': '{ HighlightedText }' }),
  check('react-highlight-words', { 'react-highlight-words': 'Highlighter' }),
  check('StyledText and linkify', { 'styled-text': '{ StyledText }', 'styled-text/links': '{ linkify }' }),
  check('linkify-react', { 'linkify-react': 'Linkify' }),
  check('useHighlight', { 'styled-text/dom': '{ useHighlight }' }),
  check('mark.js', { 'mark.js': 'Mark' }),
  check('Markdown', { 'styled-text/markdown': '{ Markdown }' }),
  check('markdown-to-jsx', { 'markdown-to-jsx': 'Markdown' }),
  check('react-markdown with GFM', withGfm),
  check('react-markdown with GFM, maths, raw HTML, sanitising and slugs', {
    ...withGfm,
    'remark-math': 'math',
    'rehype-raw': 'raw',
    'rehype-sanitize': 'sanitize',
    'rehype-slug': 'slug',
  }),
]
