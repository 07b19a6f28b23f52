/*
 * KaTeX counts how many macros it expands, but not what they add, and it takes the number of columns of `alignat` on
 * trust. The source cannot tell how much work a formula is, since macros can put any name or number together. So we
 * watch the tokens on their way from KaTeX's macro expander to its parser, and throw before the work is done.
 */

interface Token {
  readonly text: string
}

/** What we use of the expander that KaTeX hands to a macro that is a function. */
interface Expander {
  /** The next token, which it leaves in place. */
  future(): Token
  /** Expands the next token if it is a macro, and says how many tokens that gave. */
  expandOnce(expandableOnly?: boolean): number | boolean
  /** Takes the arguments of the macro that is being expanded. */
  consumeArgs(count: number, delimiters?: unknown): Token[][]
  /** Takes the next token that is no macro. The parser gets all its tokens from here. */
  expandNextToken(): Token
}

/** KaTeX's `macros` option, to which it adds the macros that a formula defines. */
export type Macros = Record<
  string,
  string | { readonly tokens: readonly Token[] } | ((expander: object) => string)
>

/** An argument that decides how much work is done. */
type Argument = 'environment' | 'columns' | 'color'

const FIRST_ARGUMENTS: ReadonlyMap<string, Argument> = new Map([
  ['\\begin', 'environment'],
  ['\\color', 'color'],
  ['\\textcolor', 'color'],
])

const ALLOWED: Readonly<Record<Argument, RegExp>> = {
  environment: /^[a-z*]+$/i,
  columns: /^ *\d{0,2} *$/,
  // A colour is written out again for each symbol that has it.
  color: /^.{0,32}$/,
}

const HAS_COLUMNS: RegExp = /^align(?:ed)?at/
const COMMAND: RegExp = /^\\[a-z@]+$/i
/** The token that KaTeX puts after each argument. */
const END_OF_ARGUMENT: string = 'EOF'

/** What a formula's own macros may add, in tokens. It goes by the source, as a message can hold many short formulas. */
const MAX_ADDED = { base: 200, perCodeUnit: 10, total: 10_000 } as const
/** What all macros together may give. KaTeX's own hand their arguments on many times. */
const MAX_EXPANDED: number = 200_000
const MAX_TYPESET: number = 20_000
/** KaTeX visits every column of every row, also where the row is short. This is the cells times the rows. */
const MAX_GRID: number = 1e6

function check(isAllowed: boolean): void {
  if (!isAllowed) throw new Error('The formula is too much work.')
}

/** Gives a function that takes each token of the parser's, and throws at an argument that is not `ALLOWED`. */
function argumentChecker(): (token: string) => void {
  let argument: Argument | undefined
  let value = ''
  return (token) => {
    if (!argument) {
      argument = FIRST_ARGUMENTS.get(token)
    } else if (token === END_OF_ARGUMENT) {
      check(ALLOWED[argument].test(value))
      argument = argument === 'environment' && HAS_COLUMNS.test(value) ? 'columns' : undefined
      value = ''
    } else {
      // A command, such as `\char`, could stand for any character.
      check(token.length === 1 && token !== '{')
      // In `x²\begin`, the parser sees `\begin` and then goes back for `2}`.
      value = token === '}' ? '' : value + token
    }
  }
}

/** Gives a function that takes each token of the parser's, and throws once its tables could be too large. */
function gridChecker(): (token: string) => void {
  let cells = 0
  let rows = 0
  return (token) => {
    // In a diagram, each arrow starts with `@`.
    if (token === '&' || token === '@') cells++
    if (token === '\\\\') rows++
    check(cells * rows <= MAX_GRID)
  }
}

/** A whole `\verb`, or a letter with all its accents, is one token, and counts by its length. */
function sizeOf({ text }: Token): number {
  return text === END_OF_ARGUMENT || COMMAND.test(text) ? 1 : text.length
}

/** The size of a macro's `body` once its parameters are filled in. KaTeX keeps a body backwards, so `#1` is `1#`. */
function filledSize(body: readonly Token[], values: readonly (readonly Token[])[]): number {
  const sizes = values.map((value) => value.reduce((sum, token) => sum + sizeOf(token), 0))
  let size = 0
  for (const [index, token] of body.entries()) {
    const isParameter = body[index + 1]?.text === '#'
    size += isParameter ? (sizes[Number(token.text) - 1] ?? 1) : sizeOf(token)
  }
  return size
}

/** Makes the expander of one formula, of `length` code units, throw before the formula is too much work. */
export function meter(context: object, macros: Macros, length: number): void {
  const expander = context as Expander
  const expandOnce = expander.expandOnce.bind(expander)
  const consumeArgs = expander.consumeArgs.bind(expander)
  const expandNextToken = expander.expandNextToken.bind(expander)
  const checkArgument = argumentChecker()
  const checkGrid = gridChecker()
  const maxAdded = Math.min(MAX_ADDED.total, MAX_ADDED.base + MAX_ADDED.perCodeUnit * length)
  let added = 0
  let expanded = 0
  let typeset = 0
  /** The body of the formula's own macro that is about to be expanded. */
  let body: readonly Token[] | undefined
  let isFetching = false

  expander.expandOnce = (expandableOnly): number | boolean => {
    const macro = macros[expander.future().text]
    body = typeof macro === 'object' ? macro.tokens : undefined
    const count = expandOnce(expandableOnly)
    body = undefined
    expanded += Number(count)
    check(expanded <= MAX_EXPANDED)
    return count
  }

  // One expansion can be too large already, so it is measured before it is made.
  expander.consumeArgs = (count, delimiters): Token[][] => {
    const values = consumeArgs(count, delimiters)
    if (body) added += filledSize(body, values)
    check(added <= maxAdded)
    return values
  }

  expander.expandNextToken = (): Token => {
    // `\newcommand` reads its `[2]` from here too, which the parser never sees.
    if (isFetching) return expandNextToken()
    isFetching = true
    const token = expandNextToken()
    isFetching = false
    typeset += sizeOf(token)
    check(typeset <= MAX_TYPESET)
    checkArgument(token.text)
    checkGrid(token.text)
    return token
  }
}
