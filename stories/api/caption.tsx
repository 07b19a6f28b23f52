import type { ReactElement } from 'react'
import { type RunOptions, useStyledRuns } from 'styled-text'

export function Caption(options: RunOptions): ReactElement {
  const runs = useStyledRuns(options)
  return (
    <svg width="100%" viewBox="0 0 600 90" fontSize={26} style={{ maxWidth: 600 }}>
      <path id="wave" d="M10 60 Q150 10 300 55 T590 45" fill="none" />
      <text>
        <textPath href="#wave">
          {runs.map(({ start, text, style, matchIndex }) => (
            <tspan
              key={start}
              fill={style.color || 'currentColor'}
              fontWeight={style.bold ? 'bold' : undefined}
              textDecoration={matchIndex === undefined ? undefined : 'underline'}
            >
              {text}
            </tspan>
          ))}
        </textPath>
      </text>
    </svg>
  )
}
