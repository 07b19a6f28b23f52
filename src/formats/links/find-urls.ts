export { findLinks as findUrls, type FoundLink } from './find-links.js'
export { mayHoldUrl } from './link-start.js'
