'use client'

import Link from 'next/link'
import { useState } from 'react'
import { RichText, StyledText } from 'styled-text'
import { StyledTextField } from 'styled-text/field'

export function Reader({ blocks, children }) {
  const [query, setQuery] = useState('part39')
  return (
    <main>
      <StyledTextField
        aria-label="Search"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        ranges={[{ at: /\d+/, style: { color: 'red' } }]}
      />
      <RichText id="document" blocks={blocks} highlight={query} components={{ a: Link }} />
      <StyledText id="long" highlight={query}>
        {children}
      </StyledText>
      <output>
        {children.filter((child) => child.$$typeof === Symbol.for('react.lazy')).length > 0 && 'lazy'}
      </output>
    </main>
  )
}
