import { render } from '@testing-library/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, RichText } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import { describe, expect, test } from 'vitest'
import { textsOf } from '../../../support/blocks'
import { hasData, readAnswers } from '../../../support/data'
import { prefixesOf, written, writtenText } from '../../../support/written'

const read = (source, options) => written(markdownBlocks(source, { gfm: true, math: true, ...options }))
const streamed = (source) => read(source, { streaming: true })
const formulasIn = (shown) => shown.match(/⟨[^]*?⟩|⟪[^]*?⟫/g) ?? []
const tex = String.raw

const FORMULAS = [
  [tex`area \(\pi r^2\) here`, tex`p(area ⟨\pi r^2⟩ here)`],
  [tex`area $\pi r^2$ here`, tex`p(area ⟨\pi r^2⟩ here)`],
  [tex`area $ \pi r^2 $ here`, tex`p(area ⟨\pi r^2⟩ here)`],
  [tex`$\hat{a}_{1} + \hat{b}_{2}$`, tex`p(⟨\hat{a}_{1} + \hat{b}_{2}⟩)`],
  ['$x*y + z*w$', 'p(⟨x*y + z*w⟩)'],
  ['$a*b$ and $c*d$', 'p(⟨a*b⟩ and ⟨c*d⟩)'],
  ['\\[\na \\, b \\\\\n- \\{c\\}\n\\]', 'p(⟪a \\, b \\\\\n- \\{c\\}⟫)'],
  [
    '1. So\n   \\[\n   a \\, b \\\\\n   - \\{c\\}\n   \\]\n2. c',
    'ol(p(So\n⟪a \\, b \\\\\n- \\{c\\}⟫); p(c))',
  ],
  ['1. So\n\\[\na\n- b\n\\]\n2. c', 'ol(p(So\n⟪a\n- b⟫); p(c))'],
  ['> $$\n> a\n> # b\n> $$', 'quote(p(⟪a\n# b⟫))'],
  ['$$\n|x| = 1\n=\ny\n$$', 'p(⟪|x| = 1\n=\ny⟫)'],
  ['So $$a\n+ b$$ holds\n- c', 'p(So ⟪a\n+ b⟫ holds) ul(p(c))'],
  ['```math\na^2\n```', 'p(⟪a^2⟫)'],
  [
    '\\begin{align}\na &= b \\\\[2pt]\n- c\n\\end{align}',
    'p(⟪\\begin{align}\na &= b \\\\[2pt]\n- c\n\\end{align}⟫)',
  ],
  [tex`\[ 42 \]`, 'p(⟪42⟫)'],
  [tex`so \[x = 1\] and $$y$$`, 'p(so ⟪x = 1⟫ and ⟪y⟫)'],
  ['**$n$ 개**', 'p(strong(⟨n⟩)strong( 개))'],
  ['当$x>0$时', 'p(当⟨x>0⟩时)'],
  ['H$_2$O and $^{14}$C', 'p(H⟨_2⟩O and ⟨^{14}⟩C)'],
  ['$5 for $x$, or $ x + y $.', 'p($5 for ⟨x⟩, or ⟨x + y⟩.)'],
  [tex`$\text{cost} = \$5$`, tex`p(⟨\text{cost} = \$5⟩)`],
  [tex`$\frac{1}{$`, tex`p(⟨\frac{1}{⟩)`],
  ['# On $x$\n[see $y$](/a)', 'h1(On ⟨x⟩) p(a(see  → /a)a(⟨y⟩ → /a))'],
]

test.each(FORMULAS)('%j', (source, expected) => expect(read(source)).toBe(expected))

test.each(FORMULAS)('no prefix of %j has half a formula, a table or a stray heading', (source, expected) => {
  for (const prefix of prefixesOf(source)) {
    const shown = streamed(prefix)
    expect(formulasIn(expected), prefix).toEqual(expect.arrayContaining(formulasIn(shown)))
    for (const kind of ['table(', 'h1(', 'h2(', 'ul('])
      expect(!shown.includes(kind) || expected.includes(kind)).toBe(true)
  }
})

test.each([
  'from $5 to $10',
  '$5-$10',
  'US$3 or US$4',
  '5 $ or 10 $ each',
  '5$ + 10$ each',
  '$HOME/$USER',
  '$_GET/$_POST',
  '${a}${b}',
  '$(pwd)/$(date)',
  '$_.Name.Trim($end)',
  'costs $$ or $$$',
  'a $"b" and "c"$ d',
  '$가격$ is',
  '2*3 + 4*5',
])('%s is as typed, at any prefix', (source) => {
  expect(read(source)).toBe(`p(${source})`)
  for (const prefix of prefixesOf(source)) expect(streamed(prefix), prefix).not.toMatch(/[⟨⟪]|em\(/)
})

test.each([
  [tex`\$x\$`, 'p($x$)'],
  [tex`see \[1\] and \[the notes\]`, 'p(see [1] and [the notes])'],
  [tex`\[1, 2\] \[Lee et al., 2020\]`, 'p([1, 2] [Lee et al., 2020])'],
  [tex`$folder\logs;$file`, tex`p($folder\logs;$file)`],
  [tex`a\[i + 1\] \[[more](/b)\]`, 'p(a[i + 1] [a(more → /b)])'],
  ['`$x$`', 'p(code($x$))'],
  ['$a `b` c$', 'p($a code(b) c$)'],
  ['[$](/a)[$](/b)', 'p(a($ → /a)a($ → /b))'],
  ['$$ a\n- b\n\nc $$', 'p($$ a) ul(p(b)) p(c $$)'],
  ['- $$\n- $$', 'ul(p($$); p($$))'],
  ['`$$`\n- a $$', 'p(code($$)) ul(p(a $$))'],
  [tex`\(a`, 'p((a)'],
  ['```tex\n$x$\n```', 'tex($x$)'],
])('%j has no formula', (source, expected) => expect(read(source)).toBe(expected))

test.each([
  ['| a | b |\n|-|-|\n| $|x|$ | c |', 'table(a|b / ⟨|x|⟩|c)'],
  ['| $|x|$ | b |\n|-|-|\n| \\(P(a|b)\\) | $c\\|d$ |', 'table(⟨|x|⟩|b / ⟨P(a|b)⟩|⟨c|d⟩)'],
  ['| a | b |\n|-|-|\n| $5|$6 |', 'table(a|b / $5|$6)'],
])('in the table %j', (source, expected) => expect(read(source)).toBe(expected))

describe('while streaming', () => {
  test.each([
    [tex`so \(a + `, 'p(so )'],
    ['so\n\n$$\na', 'p(so)'],
    ['so\n\n$', 'p(so)'],
    ['so\n\n```math\na', 'p(so)'],
    [tex`so $a + \pi`, 'p(so )'],
    [tex`so $a + \p`, 'p(so )'],
    [tex`so $\pi$`, 'p(so )'],
    [tex`so $\pi$.`, tex`p(so ⟨\pi⟩.)`],
    ['so $a + b', 'p(so $a + b)'],
    ['so $a$', 'p(so $a$)'],
    ['so \\(a\n\nb', 'p(so (a) p(b)'],
  ])('%j', (source, expected) => expect(streamed(source)).toBe(expected))
})

test('is off unless asked for, or `components.Formula` is given', () => {
  const source = tex`\(a\) $b$`
  const Mine = ({ tex: shown, display }) => `[${shown} ${display}]`
  const shown = (props) => render(<Markdown {...props}>{source}</Markdown>).container.textContent
  expect(written(markdownBlocks(source))).toBe('p((a) $b$)')
  expect(shown({})).toBe('(a) $b$')
  expect(shown({ components: { Formula: Mine } })).toBe('[a false] [b false]')
  expect(shown({ components: { Formula: Mine }, math: false })).toBe('(a) $b$')
  expect(shown({ math: true })).toBe('a b')
})

test('braces in TeX are no placeholders', () => {
  const source = tex`{n} $\frac{n}{m}$ \begin{cases}a\end{cases}`
  expect(writtenText(markdown(source, { math: true, values: { n: 5 } }))).toBe(
    tex`5 ⟨\frac{n}{m}⟩ ⟪\begin{cases}a\end{cases}⟫`,
  )
})

test('a formula is data, and wrong TeX is shown as text', () => {
  const blocks = markdownBlocks(tex`$x^2$ $\frac{1}{$`, { math: true })
  const stored = JSON.parse(JSON.stringify(blocks))
  expect(stored).toEqual(blocks)
  const page = renderToStaticMarkup(<RichText blocks={stored} components={{ Formula }} />)
  expect([page.match(/class="katex"/g).length, page.includes(tex`\frac{1}{<`)]).toEqual([1, true])
})

test('a display formula adds no empty line', () => {
  const page = render(
    <Markdown math unstyled>
      {'a\n$$x$$  \n$$y$$\nb\nc'}
    </Markdown>,
  ).container
  expect(page.querySelectorAll('br')).toHaveLength(1)
})

test.skipIf(!hasData)(
  'in real answers, each formula is typeset, and little TeX is left outside them',
  () => {
    const isProse = (block) => block.type !== 'code'
    const withoutCode = (blocks) =>
      blocks.filter(isProse).map((block) => ({
        ...block,
        ...(block.blocks && { blocks: withoutCode(block.blocks) }),
        ...(block.items && { items: block.items.map(withoutCode) }),
      }))
    const answers = readAnswers().map(({ text }) =>
      textsOf(withoutCode(markdownBlocks(text, { gfm: true, math: true }))).flatMap(
        (content) => attributed(content).runs,
      ),
    )
    const formulas = answers.flat().flatMap(({ formula }) => formula ?? [])
    const isTypeset = (formula) => renderToStaticMarkup(<Formula {...formula} />).includes('class="katex"')
    const hasCommand = ({ text, style }) => !style.code && /\\[A-Za-z]{2}/.test(text)
    expect([formulas.length, formulas.filter((formula) => !isTypeset(formula))]).toEqual([2076, []])
    expect(answers.filter((runs) => runs.some(hasCommand))).toHaveLength(8)
  },
  60_000,
)
