// What the samples in the docs take from the app around them.
declare const text: string
declare const source: string
declare const query: string
declare const userName: string
declare const fragment: string

// A bundler's own types declare stylesheets.
declare module 'katex/dist/katex.min.css'

// Under NodeNext, the types of its ES module take the default export for the whole of its CommonJS one.
declare module 'html-react-parser' {
  const parse: typeof import('../../node_modules/html-react-parser/lib/index.js').default.default
  export default parse
}
