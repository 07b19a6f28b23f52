export { Answer as default } from '../../answer.js'
