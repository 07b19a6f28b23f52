// Brings the declarations of every entry point before the consumer's compiler.
export * from 'styled-text'
export * from 'styled-text/field'
export * from 'styled-text/links'
export * from 'styled-text/markdown'
