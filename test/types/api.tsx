import { createRef, type CSSProperties } from 'react'
import { attributed, type Block, defineStyle, excerpt, findMatches, RichText, StyledText } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { markdown } from 'styled-text/markdown'

interface Theme {
  color: string
  css: CSSProperties
}
declare const theme: Theme
declare const blocks: Block[]
declare const flag: boolean
const tone = defineStyle<'warm' | 'cold'>('tone', (children) => children)

export const accepted = [
  <StyledText
    key=""
    as="a"
    href="/"
    ref={createRef<HTMLAnchorElement>()}
    textStyle={[theme, flag && tone('warm')]}
  />,
  <StyledText
    key=""
    ranges={[
      flag && {
        at: [/a/, null, (text) => ({ start: text.length })],
        style: { css: { '--x': 1, top: null } },
      },
    ]}
  />,
  <StyledText key="">
    a{attributed('b')}
    <b>c</b>
  </StyledText>,
  <StyledText
    key=""
    text={attributed('a').toJSON()}
    replacements={[{ at: /(a)/, build: (_, { groups }) => groups[0] }]}
  />,
  <StyledTextField key="" multiline rows={2} ref={createRef<HTMLTextAreaElement>()} />,
  <StyledTextField key="" onChange={(event) => event.target.checked} />,
  markdown('', { attributes: { size: (size: number) => ({ font: { size } }) } }),
  findMatches(blocks, 'a')[0].path,
  findMatches(blocks, { quote: 'a', prefix: null })[0].parts?.[0].path,
  <RichText
    key=""
    blocks={excerpt(blocks, { quote: 'a' })}
    ranges={[
      (block) => block.type === 'code' && [{ at: 'a', style: theme }],
      flag && { at: { source: { end: 1 } }, style: theme },
    ]}
    replacements={[
      (_: unknown, path: readonly number[]) => ({ a: () => path[0] }),
      { at: { quote: 'a' }, after: (match) => match.length },
    ]}
  />,
  excerpt('a', 'a').text,
]

export const rejected = [
  // @ts-expect-error an unknown key
  attributed('', { fontSize: 3 }),
  // @ts-expect-error an unknown name
  attributed('', { fontWeight: 'fat' }),
  // @ts-expect-error a number is no selector
  attributed('').style({}, 42),
  // @ts-expect-error an unknown unit
  attributed('').style({}, { start: 0, unit: 'bytes' }),
  // @ts-expect-error offsets need a start
  attributed('').style({}, { end: 1 }),
  // @ts-expect-error not a value of this key
  tone('loud'),
  // @ts-expect-error a span has no href
  <StyledText key="" href="/" />,
  // @ts-expect-error a textarea has no type
  <StyledTextField key="" multiline type="search" />,
  // @ts-expect-error `build` or `after`
  attributed('').replace([{ at: 'a', build: () => '', after: () => '' }]),
  // @ts-expect-error one text has no blocks
  <StyledText key="" ranges={[() => []]} />,
  // @ts-expect-error an unknown block
  <RichText key="" blocks={[{ type: 'table' }]} />,
  // @ts-expect-error only a match in blocks has a path
  findMatches('a', 'a')[0].path,
]
