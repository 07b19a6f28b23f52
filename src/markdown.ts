export { markdownBlocks } from './formats/markdown/read-document.js'
export { markdown, md } from './formats/markdown/markdown.js'
export type { MarkdownBlocksOptions, MarkdownOptions, Syntax } from './formats/markdown/options.js'
export { Markdown, type MarkdownProps } from './react/markdown.js'
