export { markdownBlocks } from './formats/markdown/document/read-document.js'
export { markdown, md } from './formats/markdown/markdown.js'
export type { MarkdownBlocksOptions, MarkdownOptions } from './formats/markdown/options.js'
export { Markdown, type MarkdownProps } from './react/markdown.js'
