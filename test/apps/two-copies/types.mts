// Each copy's types accept what the other copy makes.
import * as esm from 'styled-text'
import * as cjs from './types.cjs'

export const text: esm.AttributedText = cjs.markdown('*a*')
export const sameText: cjs.AttributedText = esm.attributed(text)
export const style: esm.TextStyle = cjs.defineStyle('key', (children) => children)()
export const blocks: readonly esm.Block[] = cjs.markdownBlocks('# a')
