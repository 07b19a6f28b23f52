import { fireEvent } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode, useState } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { computeRuns, defineStyle, RichText, StyledText, useStyledRuns } from 'styled-text'
import { expect, test } from 'vitest'
import { mount } from '../../support/abandon'

const RUNS = Number(process.env.RUNS ?? 60)
const TIME_LIMIT = RUNS * 1000

/** Remembers the name that it was mounted with. */
function Named({ name, children }) {
  const [born] = useState(name)
  return (
    <u data-name={name} data-born={born}>
      {children}
    </u>
  )
}

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f', 'g']
let clicked
const byText = (a, b) => a.localeCompare(b)
const byName = (make) => Object.fromEntries(NAMES.map((name) => [name, make(name)]))
const handlers = byName(
  (name) =>
    (_, { text }) =>
      (clicked = { name, text }),
)
const functions = byName((name) => (children, { text, start, isFirst, isLast }) => (
  <s data-info={[text, start]} data-first={isFirst} data-last={isLast}>
    <Named name={name}>{children}</Named>
  </s>
))
const boxed = defineStyle('boxed', (children) => <q>{children}</q>)

const LOOKS = [
  { color: 'red' },
  { color: 'blue' },
  { backgroundColor: 'gold' },
  { italic: true },
  { font: 'title' },
  { underline: true },
  { underline: false },
]
const STRUCTURES = [
  { className: 'x' },
  { strong: true },
  { code: true },
  { css: { padding: 1 } },
  { color: 'linear-gradient(red, blue)' },
  { link: '#shared' },
]

function toEntry({ name, hasId, at, element, look }) {
  const own = {
    none: {},
    bare: {},
    tag: { render: <u data-name={name} /> },
    component: { render: <Named name={name} /> },
    function: { render: functions[name] },
    button: { style: { onClick: handlers[name] } },
    link: { style: { link: `#${name}` } },
    custom: { style: boxed(name) },
  }[element]
  const style = element === 'bare' ? undefined : [own.style, look]
  return { at, id: hasId ? name : undefined, render: own.render, style }
}

const offsets = fc
  .tuple(fc.nat(26), fc.integer({ min: 1, max: 9 }))
  .map(([start, length]) => ({ start, end: start + length }))
const entry = (at) =>
  fc.record({
    name: fc.constantFrom(...NAMES),
    hasId: fc.boolean(),
    at,
    element: fc.constantFrom(
      'none',
      'none',
      'bare',
      'tag',
      'component',
      'function',
      'button',
      'link',
      'custom',
    ),
    look: fc.option(fc.constantFrom(...LOOKS, ...STRUCTURES), { freq: 2 }),
  })
const anyAt = fc.oneof({ arbitrary: offsets, weight: 5 }, fc.constantFrom(/\w+/, 'two', { start: 4 }))
const highlight = fc.oneof(fc.constantFrom(null, 'o', 'e t', /\w+/), offsets)
const typed = fc.constantFrom('', 'x', ' two', '\u0301', '😀', 'ש', 'six ')

const change = (at) =>
  fc.oneof(
    { weight: 5, arbitrary: fc.record({ put: entry(at), index: fc.nat(6) }) },
    { weight: 2, arbitrary: fc.record({ remove: fc.nat(6) }) },
    fc.record({ move: fc.nat(6), by: fc.integer({ min: -3, max: 3 }) }),
    {
      weight: 2,
      arbitrary: fc.record({ edit: fc.constantFrom(0, 5, 14, 99, 99, 99), removes: fc.nat(2), typed }),
    },
    fc.record({ set: fc.record({ highlight }) }),
    fc.record({ set: fc.record({ activeIndex: fc.nat(3) }) }),
    fc.record({ set: fc.record({ textStyle: fc.option(fc.constantFrom(...LOOKS), { freq: 2 }) }) }),
  )

function apply(state, step) {
  const { entries, text } = state
  if (step.put)
    return {
      ...state,
      entries: entries.filter(({ name }) => name !== step.put.name).toSpliced(step.index, 0, step.put),
    }
  if ('remove' in step) return { ...state, entries: entries.toSpliced(step.remove, 1) }
  if (step.set) return { ...state, ...step.set }
  if ('edit' in step) {
    const characters = Array.from(text)
    const at = Math.min(step.edit, characters.length - step.removes)
    return { ...state, text: characters.toSpliced(at, step.removes, step.typed).join('') }
  }
  const grown = (at) => (at.end ? { start: at.start, end: Math.max(at.start, at.end + step.by) } : at)
  return {
    ...state,
    entries: entries.map((one, index) => (index === step.move ? { ...one, at: grown(one.at) } : one)),
  }
}

const START = { text: 'one two three four five six', entries: [] }
const story = (at) =>
  fc.record({
    first: fc.array(fc.record({ put: entry(at), index: fc.nat(6) }), { maxLength: 7, size: 'max' }),
    steps: fc.array(fc.record({ step: change(at), isAbandoned: fc.nat(4).map((one) => !one) }), {
      minLength: 6,
      maxLength: 12,
    }),
  })

/** Plays a story in Strict Mode, and calls `check` after each commit. */
async function play({ first, steps }, view, check) {
  let state = first.reduce(apply, START)
  const page = mount(view, state, StrictMode)
  try {
    check(page.container, state)
    for (const { step, isAbandoned } of steps) {
      if (isAbandoned) await page.abandon(apply(state, step))
      else await page.commit((state = apply(state, step)))
      if (isAbandoned) await page.commit((state = { ...state }))
      check(page.container, state)
    }
  } finally {
    page.unmount()
  }
}

const optionsOf = ({ entries, ...rest }) => ({ ...rest, ranges: entries.map(toEntry) })
const ICON = <svg />
const Icon = () => <svg />
const inJsx = (text) => {
  const characters = Array.from(text)
  const part = (start, end) => characters.slice(start, end).join('')
  return [part(0, 6), <b key="b">{part(6, 11)}</b>, part(11, 16), <Icon key="icon" />, part(16)]
}
const VIEWS = {
  'a string': (state) => <StyledText {...optionsOf(state)} />,
  JSX: (state) => <StyledText {...optionsOf(state)} text={inJsx(state.text)} />,
  'JSX in a box': (state) => <StyledText as="p" {...optionsOf(state)} text={inJsx(state.text)} />,
  replacements: (state) => <StyledText {...optionsOf(state)} replacements={{ four: () => ICON }} />,
  'a document': (state) => {
    const { text, ranges, ...rest } = optionsOf(state)
    return <RichText blocks={[{ type: 'paragraph', text }]} ranges={() => ranges} {...rest} />
  },
}

/** All that shows of a node. An update leaves attributes in another order, and an emptied one in place. */
function outline(node) {
  if (!node.tagName) return node.data
  const attributes = Array.from(node.attributes)
    .filter(({ name, value }) => value && name !== 'data-born')
    .map(
      ({ name, value }) =>
        `${name}=${name === 'style' ? node.style.cssText.split(/; ?/).sort(byText) : value}`,
    )
  return `<${node.tagName} ${attributes.sort(byText).join(' ')}>${Array.from(node.childNodes, outline).join('')}</>`
}

function fresh(element) {
  const container = document.createElement('div')
  container.innerHTML = renderToStaticMarkup(element)
  return container
}

test.each(Object.keys(VIEWS))(
  'with %s, an updated tree equals a fresh one',
  (name) =>
    fc.assert(
      fc.asyncProperty(story(anyAt), (one) =>
        play(one, VIEWS[name], (container, state) => {
          expect(outline(container)).toBe(outline(fresh(VIEWS[name](state))))
          for (const button of container.querySelectorAll('[role=button]')) {
            fireEvent.click(button)
            expect(clicked.text.replaceAll('\ufffc', '')).toContain(button.textContent)
          }
        }),
      ),
      { seed: 28, numRuns: RUNS / 2 },
    ),
  TIME_LIMIT,
)

test(
  'updated runs equal fresh ones, and each that is as it was is the same object',
  () => {
    let runs, before
    function Probe(options) {
      const own = useStyledRuns(options)
      return <i ref={() => void (runs = own)} />
    }
    const signature = (run) =>
      JSON.stringify(run, (_, value) =>
        typeof value === 'function' ? Object.values(handlers).indexOf(value) : value,
      )
    return fc.assert(
      fc.asyncProperty(story(anyAt), (one) => {
        before = []
        return play(
          one,
          (state) => <Probe {...optionsOf(state)} />,
          (_, state) => {
            expect(runs).toEqual(computeRuns(optionsOf(state)))
            const known = new Map(before.map((run) => [signature(run), run]))
            for (const run of runs) expect(run).toBe(known.get(signature(run)) ?? run)
            before = runs
          },
        )
      }),
      { seed: 28, numRuns: RUNS },
    )
  },
  TIME_LIMIT,
)

/** For each code unit under `root`, the names of the rendered ranges around it. */
function namesAround(root, names = []) {
  if (!root.tagName) return Array(root.data.length).fill(names.toSorted(byText).join())
  const inside = root.dataset.name ? [...names, root.dataset.name] : names
  return Array.from(root.childNodes).flatMap((child) => namesAround(child, inside))
}

test.each(['a string', 'JSX'])(
  'with %s, each character lies in exactly the rendered ranges that cover it',
  (name) =>
    fc.assert(
      fc.asyncProperty(story(offsets), (one) =>
        play(one, VIEWS[name], (container, state) => {
          const { text } = VIEWS[name](state).props
          const rendered = state.entries.filter((given) => toEntry(given).render)
          // A lone entry's runs say which characters its offsets come to.
          const covers = rendered.map(({ at }) =>
            computeRuns({ text, ranges: [{ at, style: { bold: true } }] }).flatMap((run) =>
              run.node ? [] : Array(run.text.length).fill(!!run.style.bold),
            ),
          )
          const expected = Array.from({ length: state.text.length }, (_, offset) =>
            rendered
              .filter((_, index) => covers[index][offset])
              .map((given) => given.name)
              .sort(byText)
              .join(),
          )
          expect(namesAround(container)).toEqual(expected)
          for (const { name: own } of rendered.filter(({ element }) => element === 'function')) {
            const pieces = Array.from(container.querySelectorAll(`s:has(> [data-name=${own}])`))
            expect(pieces.map(({ dataset }) => [dataset.first, dataset.last])).toEqual(
              pieces.map((_, index) => [`${!index}`, `${index === pieces.length - 1}`]),
            )
          }
        }),
      ),
      { seed: 28, numRuns: RUNS / 2 },
    ),
  TIME_LIMIT,
)

/** The elements with state or focus under `root`, each with the name of its entry. */
function stateful(root) {
  return Array.from(root.querySelectorAll('[data-name], [role=button], a:not([href="#shared"])'), (node) => {
    if (node.matches('[role=button]'))
      node.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
    return [node, node.dataset.name ?? node.getAttribute('href')?.slice(1) ?? clicked.name]
  })
}

test.each(Object.keys(VIEWS))(
  'with %s, no state or node passes from one id to another',
  (name) =>
    fc.assert(
      fc.asyncProperty(story(anyAt), (one) => {
        const owners = new Map()
        const withIds = (state) => ({
          ...state,
          entries: state.entries.map((given) => ({ ...given, hasId: true })),
        })
        return play(
          one,
          (state) => VIEWS[name](withIds(state)),
          (container) => {
            for (const [node, own] of stateful(container)) {
              expect([owners.get(node) ?? own, node.dataset.born ?? own]).toEqual([own, own])
              owners.set(node, own)
            }
          },
        )
      }),
      { seed: 28, numRuns: RUNS / 2 },
    ),
  TIME_LIMIT,
)

test.each(Object.keys(VIEWS))(
  'with %s, colours, fonts, lines and matches mount nothing anew',
  (name) => {
    const overlay = fc.record({
      looks: fc.array(fc.record({ at: offsets, style: fc.constantFrom(...LOOKS) }), { maxLength: 3 }),
      index: fc.nat(6),
      highlight,
      activeIndex: fc.nat(2),
      textStyle: fc.option(fc.constantFrom(...LOOKS), { freq: 2 }),
    })
    // A colour over a part of a gradient ends that gradient there.
    const steady = entry(anyAt).filter(({ look }) => !look?.color?.includes('gradient'))
    return fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(steady, { selector: (given) => given.name, minLength: 2, maxLength: 6 }),
        fc.array(overlay, { minLength: 4, maxLength: 4 }),
        async (entries, overlays) => {
          const view = ({ looks = [], index, ...rest }) => {
            const added = looks.map(({ at, style }) => ({ at, element: 'none', look: style }))
            return VIEWS[name]({ ...START, ...rest, entries: entries.toSpliced(index, 0, ...added) })
          }
          const page = mount(view, { index: 0 }, StrictMode)
          const nodes = () => Array.from(page.container.querySelectorAll('[data-name], [role=button], q'))
          const before = nodes()
          for (const one of overlays) {
            await page.commit(one)
            expect(nodes().map((node) => before.indexOf(node))).toEqual(before.map((_, index) => index))
          }
          page.unmount()
        },
      ),
      { seed: 28, numRuns: RUNS / 2 },
    )
  },
  TIME_LIMIT,
)
