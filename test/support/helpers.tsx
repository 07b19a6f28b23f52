import { renderToStaticMarkup } from 'react-dom/server'
import { computeRuns, findMatches, StyledText } from 'styled-text'
import { expect, vi } from 'vitest'

export const red = { color: 'red' }
export const bold = { bold: true }

/** The runs for `options`, after checking what holds for all runs. */
export function runsOf(options) {
  const runs = computeRuns(options)
  runs.forEach((run, index) => {
    const previous = runs[index - 1]
    expect(run.start).toBe(previous?.end ?? 0)
    expect(run.text).not.toBe('')
    expect(run.text.length).toBe(run.end - run.start)
    if (previous && !run.node && !run.image && !run.style.onClick) {
      expect({ ...run, text: previous.text, start: previous.start, end: previous.end }).not.toEqual(previous)
    }
  })
  return runs
}

export function bracket(text, ranges) {
  let done = 0
  const parts = ranges.map(
    ({ start, end }) => `${text.slice(done, start)}[${text.slice(start, (done = end))}]`,
  )
  return parts.join('') + text.slice(done)
}

/** The text of `content`, with brackets around each stretch where `key` is on. */
export function where(key, content) {
  const parts = runsOf({ text: content }).map(({ text, style }) => (style[key] ? `\0${text}\x01` : text))
  return parts.join('').replaceAll('\x01\0', '').replaceAll('\0', '[').replaceAll('\x01', ']')
}

export function selected(text, at) {
  const runs = runsOf({ text, ranges: [{ at, style: red }] })
  return runs.map((run) => (run.style.color ? `[${run.text}]` : run.text)).join('')
}

export function marked(text, highlight) {
  return bracket(text, findMatches(text, highlight))
}

export function styles(content) {
  return runsOf({ text: content }).map(({ text, style }) => [text, style])
}

export function links(content, options) {
  const found = []
  for (const { text, start, end, style } of runsOf({ text: content, ...options })) {
    const last = found.at(-1)
    if (last?.end === start && last.url === style.link) Object.assign(last, { end, text: last.text + text })
    else if (style.link) found.push({ text, end, url: style.link })
  }
  return found.map(({ text, url }) => (text === url ? url : `${text} → ${url}`))
}

/** The markup inside the root of a `<StyledText>`. */
export function html(props) {
  return renderToStaticMarkup(<StyledText {...props} />).replace(/^<[^>]+>|<\/\w+>$/g, '')
}

/** What was logged so far, which then no longer fails the test. */
export function takeMessages(level) {
  const { mock, mockClear } = vi.mocked(console[level])
  const messages = mock.calls.map((call) => call.join(' '))
  mockClear()
  return messages
}
