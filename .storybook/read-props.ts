// Our props are inherited through several interfaces, which takes a type checker. This asks that of TypeScript 7.
import { resolve } from 'node:path'
import { type Declaration, isIdentifier, isPropertySignatureDeclaration, type Node } from 'typescript/ast'
import { API, type Checker, SignatureKind, type Symbol, SymbolFlags } from 'typescript/sync'
import type { Plugin } from 'vite'
import type { ExportDoc, PropDoc } from '../stories/api/export-doc.js'

const MODULE: string = 'virtual:props'

const ENTRY_OF_EXPORT: Record<string, string> = {
  StyledText: 'index',
  useStyledRuns: 'index',
  HighlightedText: 'index',
  RichText: 'index',
  Markdown: 'markdown',
  StyledTextField: 'field',
}

function withoutAlias(checker: Checker, symbol: Symbol): Symbol {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** Those that are ours, and not React's or the DOM's. */
function declarationsOf(symbol: Symbol): Declaration[] {
  return symbol.declarations
    .filter(({ path }) => !path.includes('/node_modules/'))
    .flatMap((handle) => handle.resolve() ?? [])
}

/** The declarations of our types that `node` names. */
function namedTypes(checker: Checker, node: Node): Declaration[] {
  const symbol = isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
  const named = symbol && withoutAlias(checker, symbol)
  const isType = named && named.flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias)
  const found = isType ? declarationsOf(named) : []
  node.forEachChild((child) => void found.push(...namedTypes(checker, child)))
  return found
}

/** Doc comments say "; true by default", or ", true in `<Markdown>`" where one export differs. */
function defaultIn(comment: string, exportName: string): string | undefined {
  const stated =
    new RegExp(`\\b(true|false) (?:by default )?in \`<${exportName}>\``, 'i').exec(comment) ??
    /(?:[.;,] |\b(?:is|are) )((?:(?!\b(?:is|are) )[^.;,])+) by default/.exec(comment)
  return stated?.[1].replaceAll('`', '').replace(/^(True|False)$/, (word) => word.toLowerCase())
}

function readProp(checker: Checker, symbol: Symbol, exportName: string): PropDoc | undefined {
  const nodes = declarationsOf(symbol).flatMap(
    (node) => (isPropertySignatureDeclaration(node) && node.type) || [],
  )
  if (!nodes.length) return undefined
  const written = nodes.map((node) => {
    const constraint =
      checker.getTypeAtLocation(node).isTypeParameter() &&
      checker.getBaseConstraintOfType(checker.getTypeAtLocation(node))
    return constraint ? checker.typeToString(constraint) : node.getText()
  })
  const type = [...new Set(written)]
    .join(' | ')
    .replace(/\/\/.*|\breadonly /g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| | \| undefined$/g, '')
    .replace(/^false \| true$/, 'boolean')
  const description = symbol.getDocumentationComment(checker).replace(/\s+/g, ' ')
  const definitions = nodes
    .flatMap((node) => namedTypes(checker, node))
    .map((node) => node.getText().replace(/^export /, ''))
  return {
    name: symbol.name,
    description,
    type,
    definitions: [...new Set(definitions)].join('\n\n'),
    required: !(symbol.flags & SymbolFlags.Optional),
    byDefault: defaultIn(description, exportName) ?? (type.startsWith('boolean') ? 'false' : undefined),
  }
}

/** The doc comment of each documented export, and the properties of its first argument. */
function readExports(): Record<string, ExportDoc> {
  const api = new API()
  try {
    const [{ checker, program }] = api
      .createSnapshot({ openProjects: [resolve('tsconfig.json')] })
      .getProjects()
    const read = (name: string, entry: string): ExportDoc => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(resolve(`src/${entry}.ts`))!)!
      const symbol = withoutAlias(checker, checker.getMemberInModuleExports(module, name)!)
      const [signature] = checker.getSignaturesOfType(checker.getTypeOfSymbol(symbol), SignatureKind.Call)
      const props = checker.getPropertiesOfType(checker.getTypeOfSymbol(signature.getParameters()[0]))
      return {
        from: entry === 'index' ? 'styled-text' : `styled-text/${entry}`,
        description: symbol.getDocumentationComment(checker),
        props: props.flatMap((prop) => readProp(checker, prop, name) ?? []),
      }
    }
    return Object.fromEntries(
      Object.entries(ENTRY_OF_EXPORT).map(([name, entry]) => [name, read(name, entry)]),
    )
  } finally {
    api.close()
  }
}

/** Serves the props of the library's components as `virtual:props`. They are read once, when a page first asks. */
export function readProps(): Plugin {
  return {
    name: 'read-props',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) => (id === `\0${MODULE}` ? `export default ${JSON.stringify(readExports())}` : undefined),
  }
}
