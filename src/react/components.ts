import { SEMANTIC_KEYS } from '../style/style.js'
import { checkObject } from '../support/check.js'
import { IS_DEVELOPMENT, reject, warn } from '../support/diagnostics.js'
import { isComponent } from '../text/read-tags.js'
import type { BlockComponents } from './document/options.js'

/** Whether any text or document has a use for `name`. An app may pass one object to both. */
function isKnown(name: string): boolean {
  const others =
    /^(a|mark|img|p|h[1-6]|blockquote|details|summary|[uo]l|li|input|pre|hr|table|thead|tbody|t[rhd]|Formula|InlineCode|CodeBlock|Table|Alert)$/
  return others.test(name) || SEMANTIC_KEYS.some(([tag]) => tag === name)
}

/** Checks the prop `components`. A key that nothing reads draws a warning, unless the `last` value had it too. */
export function checkComponents(components: BlockComponents | undefined, last?: BlockComponents): void {
  checkObject('components', components)
  for (const [name, component] of Object.entries(components || {})) {
    if (isKnown(name)) {
      if (component && !isComponent(component)) reject(`components.${name}`, 'a component', component)
    } else if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production' && !(last && name in last))
      warn(`\`components.${name}\` is never used. For a tag of your own in Markdown, pass \`tags\`.`)
  }
}
