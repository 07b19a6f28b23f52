export { Formula, type FormulaProps } from './math/formula.js'
