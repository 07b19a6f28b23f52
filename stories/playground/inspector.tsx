import { type ReactElement, useState } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { type RunOptions, StyledText, useStyledRuns } from 'styled-text'
import { Choice } from './choice.js'
import { RunsTable } from './runs-table.js'

const VIEWS = ['Runs', 'Elements', 'JSX'] as const

function outline(element: Element, indent: string): string {
  const attributes = Array.from(element.attributes, ({ name, value }) => ` ${name}="${value}"`).join('')
  const inside = element.children.length
    ? Array.from(element.children, (child) => `\n${outline(child, `${indent}  `)}`).join('')
    : ` ${JSON.stringify(element.textContent)}`
  return `${indent}<${element.localName}${attributes}>${inside}`
}

function elementTree(options: RunOptions): string {
  const markup = renderToStaticMarkup(<StyledText {...options} />)
  return outline(new DOMParser().parseFromString(markup, 'text/html').body.lastElementChild!, '')
}

/** Shows what the library made of the input: its runs, its elements, and the code that reproduces it. */
export function Inspector({
  options,
  jsx,
}: {
  readonly options: RunOptions
  readonly jsx: string
}): ReactElement {
  const [view, setView] = useState<(typeof VIEWS)[number]>('Runs')
  const [copy, setCopy] = useState({ jsx: '', label: '' })
  const runs = useStyledRuns(options)
  const copyJsx = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(jsx)
      setCopy({ jsx, label: 'Copied' })
    } catch {
      setView('JSX')
      setCopy({ jsx, label: 'Select it below to copy' })
    }
  }

  return (
    <section className="card inspector" aria-label="Output">
      <div className="row heading">
        <Choice label="Output view" options={VIEWS} value={view} onChange={setView} />
        <button onClick={() => void copyJsx()}>{copy.jsx === jsx ? copy.label : 'Copy JSX'}</button>
      </div>
      <div className="scroller code" tabIndex={0} role="group" aria-label={view}>
        {view === 'Runs' ? (
          <RunsTable runs={runs} />
        ) : (
          <pre>{view === 'JSX' ? jsx : elementTree(options)}</pre>
        )}
      </div>
    </section>
  )
}
