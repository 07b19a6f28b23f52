export { CodeBlock } from './code/code-block.js'
export { codeColors } from './code/code-colors.js'
export type { Lowlight } from './code/lowlight-grammar.js'
export type { Shiki } from './code/shiki-grammar.js'
