export { markdownBlocks } from './formats/markdown/blocks.js'
export { markdown, md } from './formats/markdown/markdown.js'
export type { MarkdownOptions } from './formats/markdown/options.js'
