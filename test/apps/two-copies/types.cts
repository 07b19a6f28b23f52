export { defineStyle, type AttributedText } from 'styled-text'
export { markdown, markdownBlocks } from 'styled-text/markdown'
