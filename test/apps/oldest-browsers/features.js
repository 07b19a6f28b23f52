// Finds the features that code uses, as paths in MDN's compatibility data. TypeScript 5 has the API for it.
import { createRequire } from 'node:module'
import ts from 'typescript'

const data = createRequire(import.meta.url)('@mdn/browser-compat-data')
const { SyntaxKind } = ts

const SYNTAX = new Map([
  [SyntaxKind.QuestionDotToken, 'operators.optional_chaining'],
  [SyntaxKind.QuestionQuestionToken, 'operators.nullish_coalescing'],
  [SyntaxKind.QuestionQuestionEqualsToken, 'operators.nullish_coalescing_assignment'],
  [SyntaxKind.BarBarEqualsToken, 'operators.logical_or_assignment'],
  [SyntaxKind.AmpersandAmpersandEqualsToken, 'operators.logical_and_assignment'],
  [SyntaxKind.PropertyDeclaration, 'classes.public_class_fields'],
  [SyntaxKind.PrivateIdentifier, 'classes.private_class_fields'],
  [SyntaxKind.ClassStaticBlockDeclaration, 'classes.static.initialization_blocks'],
  [SyntaxKind.BigIntLiteral, 'builtins.BigInt'],
])

// Patterns are often put together from strings, so every literal is searched for these.
const IN_LITERALS = new Map([
  [/\(\?<[=!]/, 'javascript.regular_expressions.lookbehind_assertion'],
  [/\(\?<\w+>/, 'javascript.regular_expressions.named_capturing_group'],
  [/\\p\{/i, 'javascript.regular_expressions.unicode_character_class_escape'],
  [/\(\?[ims-]+:/, 'javascript.regular_expressions.modifier'],
  [/color-mix\(/, 'css.types.color.color-mix'],
  [/light-dark\(/, 'css.types.color.light-dark'],
  [/oklch\(/, 'css.types.color.oklch'],
  [/::highlight\(/, 'css.selectors.highlight'],
  [/:has\(/, 'css.selectors.has'],
])

const FLAGS = { d: 'hasIndices', s: 'dotAll', v: 'unicodeSets' }

/** The compatibility record at a path such as `javascript.builtins.Array.at`, if there is one. */
export function recordAt(path) {
  return path.split('.').reduce((node, key) => node?.[key], data)?.__compat
}

function flagsOf(node) {
  if (ts.isRegularExpressionLiteral(node)) return node.text.slice(node.text.lastIndexOf('/') + 1)
  const makesRegExp = ts.isCallOrNewExpression(node) && node.expression.getText() === 'RegExp'
  return (makesRegExp && node.arguments?.[1]?.getText().match(/^['"`](\w+)/)?.[1]) || ''
}

function syntaxOf(node) {
  const paths = [
    SYNTAX.get(node.kind),
    ...Array.from(flagsOf(node), (flag) => `builtins.RegExp.${FLAGS[flag]}`),
  ]
  if (ts.isPrivateIdentifier(node) && ts.isFunctionLike(node.parent))
    paths.push('classes.private_class_methods')
  if (ts.isPrivateIdentifier(node) && ts.isBinaryExpression(node.parent))
    paths.push('classes.private_class_fields_in')
  return paths.map((path) => `javascript.${path}`)
}

function literalsOf(node) {
  if (!ts.isLiteralExpression(node) && !ts.isTemplateLiteralToken(node)) return []
  return [...IN_LITERALS].filter(([pattern]) => pattern.test(node.text)).map(([, path]) => path)
}

/** MDN's name for a type of TypeScript's library: `ObjectConstructor` is `Object`, `ReadonlyArray` is `Array`. */
function ownerName(name) {
  return name.replace(/^Readonly|Constructor$/g, '').replace(/^\w+\d+\w*Array$/, 'TypedArray')
}

/** The places where MDN may list a member or global that TypeScript's library declares. */
function libraryPaths(name, owners) {
  const roots = ['javascript.builtins', 'javascript.builtins.Intl', 'api']
  const members = owners.map(ownerName).flatMap((owner) => [`${owner}.${name}`, `${owner}.${name}_static`])
  const endings = owners.length > 0 ? members : [name, `Window.${name}`, `CSS.${name}_static`]
  return roots.flatMap((root) => endings.map((ending) => `${root}.${ending}`))
}

/** The names of a type and of all that it extends. MDN lists a mixin's members under the class that has them. */
function typeNames(type, checker) {
  const bases = type.isUnion() ? type.types : (checker.getApparentType(type).getBaseTypes() ?? [])
  return [type.symbol?.name ?? [], ...bases.map((base) => typeNames(base, checker))].flat()
}

function apisOf(node, program) {
  if (!ts.isIdentifier(node)) return []
  const checker = program.getTypeChecker()
  const receiver =
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node && node.parent.expression
  const declarations = checker.getSymbolAtLocation(node)?.declarations

  // Dependencies are untyped JavaScript, so an unknown member may be a built-in method of that name.
  if (!declarations)
    return receiver ? libraryPaths(node.text, ['Array', 'String', 'RegExp', 'Map', 'Set']) : []

  return declarations
    .filter((declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile()))
    .flatMap(({ parent }) => {
      if (!ts.isInterfaceDeclaration(parent) && !ts.isTypeLiteralNode(parent))
        return libraryPaths(node.text, [])
      const receiverTypes = receiver ? typeNames(checker.getTypeAtLocation(receiver), checker) : []
      return libraryPaths(node.text, [(parent.name ?? parent.parent.name)?.text ?? '', ...receiverTypes])
    })
}

/** A key of a style object, where the compiler expects React's `CSSProperties`. */
function cssOf(node, program) {
  if (!ts.isPropertyAssignment(node) && !ts.isShorthandPropertyAssignment(node)) return []
  const key = node.name.getText()
  const expected = program.getTypeChecker().getContextualType(node.parent)?.getNonNullableType()
  const declaredIn = expected?.getProperty(key)?.declarations?.[0]?.getSourceFile().fileName
  if (!declaredIn?.includes('/csstype/')) return []
  return [`css.properties.${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`]
}

/** A map from each feature that the files use to the first file that uses it. */
export function findFeatures(files) {
  const program = ts.createProgram(files, {
    allowJs: true,
    strict: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ESNext,
  })
  program.getTypeChecker()
  const features = new Map()
  for (const file of files) {
    const visit = (node) => {
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return
      const paths = [
        ...syntaxOf(node),
        ...literalsOf(node),
        ...apisOf(node, program),
        ...cssOf(node, program),
      ]
      for (const path of paths) if (!features.has(path) && recordAt(path)) features.set(path, file)
      ts.forEachChild(node, visit)
    }
    visit(program.getSourceFile(file))
  }
  return features
}
