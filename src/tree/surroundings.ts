import {
  ANY_GRADIENT,
  css,
  type Declaration,
  declares,
  filterLook,
  isInherited,
  isLeafOnly,
  type Look,
  NO_LOOK,
  rivalIn,
} from '../style/declaration.js'
import { toLook } from '../style/look.js'
import type { MarkGuard, Match } from '../text/ranged-text.js'
import { everyLeaf, type Fork, type Leaf } from './nest.js'

/** What the elements around a branch have done for it. */
export interface Surroundings {
  /** What they declare, the innermost first. */
  readonly declared: Look
  /** The part of that which the root declares. */
  readonly base: Look
  /** What a mark paints over, so that the text inside must not declare it with any value. */
  readonly covered: Look
  /** How the mark around the branch, if there is one, keeps the page's colours off its text. */
  readonly guard: MarkGuard | undefined
  /** A link has turned its own line off, and leaves it to the runs. */
  readonly lacksLinkLine: boolean
}

/** What an element declares, and what it leaves for its children. */
export interface Entered {
  readonly look: Look
  readonly inside: Surroundings
}

const UNDERLINE: Declaration = { kind: 'line', name: 'underline', value: true }

/** `around`, inside an element that declares `look`. */
export function within(around: Surroundings, look: Look): Surroundings {
  const { declared, base, covered, guard, lacksLinkLine } = around
  return look.length ? { declared: [...look, ...declared], base, covered, guard, lacksLinkLine } : around
}

function isLacking(declaration: Declaration, { declared, covered }: Surroundings): boolean {
  return !declares(declared, declaration) && !rivalIn(covered, declaration)
}

/** What `needs` still lacks that an element around several runs can declare. */
export function sharableLack(needs: Look, around: Surroundings): Look {
  return filterLook(needs, (declaration) => !isLeafOnly(declaration) && isLacking(declaration, around))
}

/** All that a run still lacks. */
export function lackOf({ needs, run }: Leaf, around: Surroundings): Look {
  const wanted = around.lacksLinkLine && run.style.underline == null ? [UNDERLINE, ...needs] : needs
  return filterLook(wanted, (declaration) => isLacking(declaration, around))
}

/** With no colours given, those of the page's `<mark>` show. A null gives the text's own back. */
function enterMatch({ paint, guard }: Match, around: Surroundings): Entered {
  const painted = toLook(paint)
  const covered = [...painted]
  const resets: Declaration[] = []
  const color = css('color', 'inherit')
  const background = css('backgroundColor', 'transparent')
  if (paint.color === null) resets.push(color)
  else covered.push(color, ANY_GRADIENT)
  if (paint.backgroundColor === null) resets.push(background)
  else covered.push(background)
  return { look: [...resets, ...painted], inside: { ...around, covered, guard } }
}

function enterLink({ run: { style }, children }: Fork, around: Surroundings): Entered {
  const look: Declaration[] = style.title ? [{ kind: 'attribute', name: 'title', value: style.title }] : []
  // A child cannot cancel the link's line, so if one wants another, the runs draw them all.
  const lacksLinkLine = !everyLeaf(children, ({ run }) => (run.style.underline ?? true) === true)
  if (lacksLinkLine) look.push(css('textDecorationLine', 'none'))
  // The page's colour for links takes the place of any that is declared outside.
  const declared = around.declared.filter(({ kind, name }) => kind !== 'css' || name !== 'color')
  return { look, inside: { ...around, declared: [...look, ...declared], lacksLinkLine } }
}

/** What the element of a wrapper declares for its own sake. It is undefined if that element is not ours to style. */
export function enter(fork: Fork, around: Surroundings): Entered | undefined {
  const { wrapper } = fork
  switch (wrapper.kind) {
    case 'match':
      return enterMatch(wrapper, around)
    case 'link':
      return enterLink(fork, around)
    case 'button':
      return { look: [css('cursor', 'pointer')], inside: around }
    case 'host':
    case 'rendered':
    case 'footnote':
    case 'custom':
    case 'addition':
      return undefined
  }
}

/**
 * `around`, inside an element that is not ours to style. One from `render` may set its own colour or font, over which
 * a range's has to be declared again. A size is not, since one in `em` would compound.
 */
export function passThrough({ wrapper }: Fork, around: Surroundings): Surroundings {
  if (wrapper.kind !== 'rendered' || around.declared === around.base) return around
  const reaches = (declaration: Declaration): boolean =>
    !isInherited(declaration) || declaration.name === 'fontSize' || around.base.includes(declaration)
  return { ...around, declared: around.declared.filter(reaches) }
}

/** The surroundings of a whole text whose root declares `declared`. */
export function atRoot(declared: Look): Surroundings {
  return { declared, base: declared, covered: NO_LOOK, guard: undefined, lacksLinkLine: false }
}
