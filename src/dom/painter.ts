import type { DomMatch } from './dom-matches.js'
import type { CssDeclaration, HighlightCss } from './highlight-css.js'
import { isShadowRoot } from '../support/dom-nodes.js'

/** Paints matches through the CSS Custom Highlight API, under names and in a stylesheet of its own. */
export interface MatchPainter {
  /** Does only the work for the arguments that are not the objects of the last call. */
  readonly paint: (matches: readonly DomMatch[], current: DomMatch | undefined, css: HighlightCss) => void
  readonly remove: () => void
}

/** A registered highlight, and the rule that gives it its look. */
interface RegisteredHighlight {
  readonly name: string
  readonly highlight: Highlight
  readonly style: CSSStyleDeclaration
}

function addLayer(view: typeof globalThis, sheet: CSSStyleSheet, priority: number): RegisteredHighlight {
  // The registry is asked, and no counter, since a page may hold two copies of this module.
  let number = view.CSS.highlights.size
  while (view.CSS.highlights.has(`styled-text-${number}`)) number++
  const name = `styled-text-${number}`
  const highlight = Object.assign(new view.Highlight(), { priority })
  view.CSS.highlights.set(name, highlight)
  const rule = sheet.cssRules[sheet.insertRule(`::highlight(${name}) {}`)] as CSSStyleRule
  return { name, highlight, style: rule.style }
}

/** A value that is set as a property is never parsed as a rule, so it cannot add one. */
function restyle({ style }: RegisteredHighlight, css: readonly CssDeclaration[]): void {
  style.cssText = ''
  for (const [property, value] of css) style.setProperty(property, value)
}

function move(match: DomMatch | undefined, from: RegisteredHighlight, to: RegisteredHighlight): void {
  for (const part of match?.parts ?? []) {
    from.highlight.delete(part)
    to.highlight.add(part)
  }
}

/** A painter for the text in `target`, unless its browser lacks the API. */
export function createMatchPainter(target: Element): MatchPainter | undefined {
  const view = target.ownerDocument.defaultView
  if (!view?.CSS?.highlights || !view.Highlight) return undefined

  // A constructed sheet is no inline style to a Content Security Policy, and adds no element to the page.
  const sheet = new view.CSSStyleSheet()
  const root = target.getRootNode()
  const scope = isShadowRoot(root) ? root : target.ownerDocument
  const resting = addLayer(view, sheet, 0)
  const active = addLayer(view, sheet, 1)
  // Forced colours give every highlight the same pair, so the current match needs another sign.
  sheet.insertRule(
    `@media (forced-colors: active) { ::highlight(${active.name}) { text-decoration: underline 2px } }`,
    sheet.cssRules.length,
  )
  let painted: { matches?: readonly DomMatch[]; current?: DomMatch; css?: HighlightCss } = {}

  return {
    paint: (matches, current, css): void => {
      if (css !== painted.css) {
        restyle(resting, css.resting)
        restyle(active, css.active)
      }
      // Others may have assigned a list of their own since.
      if (!scope.adoptedStyleSheets.includes(sheet))
        scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet]

      // WebKit repaints for a change of ranges, but not for one of rules.
      if (matches !== painted.matches || css !== painted.css) {
        resting.highlight.clear()
        active.highlight.clear()
        for (const match of matches)
          for (const part of match.parts) (match === current ? active : resting).highlight.add(part)
      } else if (current !== painted.current) {
        move(painted.current, active, resting)
        move(current, resting, active)
      }
      painted = { matches, current, css }
    },
    remove: (): void => {
      for (const { name, highlight } of [resting, active]) {
        highlight.clear()
        view.CSS.highlights.delete(name)
      }
      scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((other) => other !== sheet)
    },
  }
}
