import type { TextStyle } from './text-style.js'

/** The default look of the current match. The outline shows only in forced colours, where the rest does not. */
export const ACTIVE_STYLE = {
  color: '#000',
  backgroundColor: '#ff9632',
  css: { outline: '2px solid transparent' },
} as const satisfies TextStyle
