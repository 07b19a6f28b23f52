export { linkify } from './formats/links/linkify.js'
export type { LinkifyOptions } from './formats/links/options.js'
