import { rangeOf } from 'styled-text'
import 'styled-text/links'
import 'styled-text/markdown'

window.rangeOf = rangeOf
