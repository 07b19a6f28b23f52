import { checkObject } from '../support/check.js'
import { reject, warn } from '../support/diagnostics.js'
import { isReactData, isReactElement } from './react-data.js'
import type { AppTag, TagComponent, TagKind, Tags } from './tags.js'

/** What `tags` says of one name. */
export interface TagDefinition {
  readonly kind: TagKind
  readonly component: TagComponent
}

/** The checked `tags`, by their names in lower case. */
export type TagDefinitions = ReadonlyMap<string, TagDefinition>

const KINDS: readonly TagKind[] = ['block', 'inline', 'raw']
const NAME: RegExp = /^[\p{L}_][\p{L}\p{M}\p{N}_:-]*$/u
const NO_TAGS: TagDefinitions = /* @__PURE__ */ new Map()

/** Whether React can take `value` as the type of an element. */
export function isComponent(value: unknown): boolean {
  if (typeof value === 'object') return !!value && isReactData(value) && !isReactElement(value)
  return typeof value === 'function' || (typeof value === 'string' && !!value)
}

/** Whether `entry` is a style, as `markup` takes under the same option. One object of options may serve both. */
function isStyle(entry: unknown): boolean {
  if (typeof entry !== 'object' || !entry || isReactData(entry) || KINDS.some((kind) => kind in entry))
    return false
  const keys = Object.entries(entry)
  return keys.length > 0 && keys.every(([key, value]) => key === 'onClick' || typeof value !== 'function')
}

/** Checks the option `tags`. */
export function readTags(tags: Tags | false | null | undefined): TagDefinitions {
  if (!tags) return NO_TAGS
  checkObject('tags', tags)
  const definitions = new Map<string, TagDefinition>()
  for (const [name, entry] of Object.entries(tags)) {
    if (!entry) continue
    if (isStyle(entry)) {
      warn(
        `\`tags.${name}\` is ignored: Markdown takes { block }, { inline } or { raw }, and only \`markup\` a style.`,
      )
      continue
    }
    if (!NAME.test(name))
      throw new TypeError(
        `StyledText: \`tags\` takes names of letters, digits, -, _ and :, but got "${name}".`,
      )
    const given: Partial<Record<TagKind, TagComponent>> = Object(entry)
    const [kind, ...others] = KINDS.filter((candidate) => given[candidate])
    if (!kind || others.length) reject(`tags.${name}`, 'one of { block }, { inline } and { raw }', entry)
    const component = given[kind]!
    if (component !== true && !isComponent(component))
      reject(`tags.${name}.${kind}`, 'a component', component)
    definitions.set(name.toLowerCase(), { kind, component })
  }
  return definitions
}

/** A copy of `tag`, which may come from stored data, with only strings as its attributes. `prop` names it in errors. */
export function checkTag({ name, attributes, complete }: AppTag, prop: string): AppTag {
  if (typeof name !== 'string') reject(prop, 'tags with a string as their `name`', name)
  const entries = Object.entries(typeof attributes === 'object' ? (attributes ?? {}) : {})
  return {
    name: name.toLowerCase(),
    attributes: Object.fromEntries(entries.filter(([, value]) => typeof value === 'string')),
    ...(complete === false && { complete }),
  }
}

/** The component for `tag`, unless `definitions` lack its name or give it another kind. */
export function componentFor(
  { name }: AppTag,
  kind: TagKind,
  definitions: TagDefinitions,
): TagComponent | undefined {
  const definition = definitions.get(name)
  return definition?.kind === kind ? definition.component : undefined
}
