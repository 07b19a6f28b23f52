import { render, screen } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { WithChemistry } from './recipes/chat/chemistry-with-mhchem'
import { WithFormulas } from './recipes/chat/copying-a-formula-as-tex'
import { WithTables } from './recipes/chat/copying-a-table'

const tex = String.raw

async function copiedBy(name) {
  const writeText = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  await userEvent.click(screen.getByRole('button', { name }))
  return writeText.mock.lastCall[0]
}

test('a table is copied as rows and columns, in which no cell is a formula', async () => {
  const rows = [
    'Name | Sum',
    '-- | --',
    '**Tea** | =1+1',
    '+49 | -5',
    '@ana | &#9;=A1',
    '"=B1" | a&#10;=C1',
    '1-2 | |',
  ]
  render(<WithTables text={rows.map((row) => `| ${row}`).join('\n')} />)
  expect(screen.getAllByRole('row')).toHaveLength(6)
  expect((await copiedBy('Copy table')).split('\n').map((line) => line.split('\t'))).toEqual([
    ['Name', 'Sum'],
    ['Tea', "'=1+1"],
    ["'+49", "'-5"],
    ["'@ana", "'=A1"],
    ['"""=B1"""', 'a =C1'],
    ['1-2', ''],
  ])
})

test('a formula on its own line is copied as TeX', async () => {
  const { container } = render(<WithFormulas text={'With $x$:\n\n$$\n\\frac{a}{b} < 1\n$$'} />)
  expect(container.querySelectorAll('.katex')).toHaveLength(2)
  expect(await copiedBy('Copy TeX')).toBe(tex`\frac{a}{b} < 1`)
})

test.each([
  tex`\ce{2H2 + O2 -> 2H2O}`,
  tex`\pu{8.314 J/(mol K)}`,
  tex`\ce{^{227}_{90}Th+}`,
  tex`\ce{Zn^2+ <=>[+ 2OH-][+ 2H+] Zn(OH)2 v <=>[+ 2OH-][+ 2H+] [Zn(OH)4]^2-}`,
  tex`\ce{10K4[Fe(CN)6] + 122KMnO4 + 299H2SO4 -> 162KHSO4 + 5Fe2(SO4)3 + 122MnSO4 + 60HNO3 + 60CO2 + 188H2O}`,
  tex`\begin{aligned} ${tex`&\ce{C6H12O6(aq) + 6O2(g) -> 6CO2(g) + 6H2O(l)} \\`.repeat(6)} \end{aligned}`,
])('mhchem typesets %s', (formula) => {
  const { container } = render(<WithChemistry text={`$$${formula}$$`} />)
  expect([container.querySelectorAll('.katex').length, container.querySelector('code')]).toEqual([1, null])
})
