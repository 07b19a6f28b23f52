import { type ReactElement, useState } from 'react'
import { harbour } from './samples.js'

const LAMPS: readonly (readonly [lamp: string, reach: string])[] = [
  ['Oil light', '11 miles'],
  ['Electric light', '15 miles'],
]

function Notice(): ReactElement {
  const html = '<b>Light</b>house tours leave from the <i>café</i> at noon.'
  return <p dangerouslySetInnerHTML={{ __html: html }} />
}

function Lamps(): ReactElement {
  return (
    <table style={{ width: '100%', textAlign: 'start' }}>
      <tbody>
        {LAMPS.map(([lamp, reach]) => (
          <tr key={lamp}>
            <th scope="row" style={{ textAlign: 'start' }}>
              {lamp}
            </th>
            <td>{reach}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function History(): ReactElement {
  const [shown, setShown] = useState(4)
  return (
    <>
      {harbour.slice(0, shown).map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      {shown < harbour.length && <button onClick={() => setShown(harbour.length)}>Read on</button>}
    </>
  )
}

/** A page of components that know nothing of a search: injected HTML, a table, a folded part and text that grows. */
export function HarbourPage(): ReactElement {
  return (
    <article>
      <h2 style={{ marginTop: 0 }}>The harbour light</h2>
      <Notice />
      <Lamps />
      <details>
        <summary>Opening hours</summary>
        From first light until dusk.
      </details>
      <History />
    </article>
  )
}
