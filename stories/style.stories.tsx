import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { attributed, concat, defineStyle, rangeOf, StyledText, type TextStyle } from 'styled-text'
import { colors, harbour } from './support/samples.js'

export default { title: 'Core/Style parts of a text' } satisfies Meta

export const RangesAfterAnEmoji: StoryObj<{ text: string; parts: string[] }> = {
  args: { text: '👩‍👩‍👦someText1', parts: ['eTex', '1', 'absent'] },
  render: ({ text, parts }): ReactElement => (
    <StyledText
      text={attributed(text)
        .style({ color: colors.red }, (plain) => parts.map((part) => rangeOf(plain, part)))
        .style({ bold: true })}
    />
  ),
}

export const Concatenation: StoryObj<{ width: number }> = {
  args: { width: 260 },
  render: ({ width }): ReactElement => (
    <StyledText as="p" textStyle={{ color: colors.blue }} style={{ width }}>
      {concat(attributed('Brave', { bold: true }), attributed('ly', { italic: true }))} the little boat went
      out, <StyledText textStyle={{ color: colors.red }}>its one red sail full of wind</StyledText>, and came
      back by dark.
    </StyledText>
  ),
}

export const AStyleOfYourOwn: StoryObj<{ text: string; at: string; except: string }> = {
  args: { text: 'Mark all of these words, bar one.', at: 'all of these words', except: ' these ' },
  render: ({ text, at, except }): ReactElement => {
    const highlight = (): TextStyle => ({ backgroundColor: colors.yellow })
    const boxed = defineStyle('highlight', (children) => (
      <span style={{ outline: '1.5px solid', borderRadius: 4, paddingInline: 3 }}>{children}</span>
    ))
    return (
      <>
        <StyledText
          as="p"
          text={attributed(text).style(highlight(), at).style({ backgroundColor: null }, except)}
        />
        <StyledText as="p" text={attributed(text).style(boxed(), at).style(boxed(false), except)} />
      </>
    )
  },
}

export const LetterMask: StoryObj<{ text: string; bits: number[] }> = {
  args: { text: 'abcdefghij'.repeat(10), bits: [0, 2, 99] },
  render: ({ text, bits }): ReactElement => (
    <StyledText
      text={text}
      ranges={[
        {
          at: { mask: bits.reduce((mask, bit) => mask | (1n << BigInt(bit)), 0n) },
          style: { color: colors.red, bold: true, underline: true },
        },
      ]}
      style={{ overflowWrap: 'anywhere' }}
    />
  ),
}

export const LinesAndBackgrounds: StoryObj<{ underlined: string; filled: string }> = {
  args: {
    underlined: 'dashed line runs under these words and',
    filled: 'these words and a yellow background goes',
  },
  render: ({ underlined, filled }): ReactElement => (
    <StyledText
      as="p"
      text="A dashed line runs under these words and a yellow background goes on from them."
      ranges={[
        { at: underlined, style: { underline: { pattern: 'dashed', color: colors.red } } },
        { at: filled, style: { backgroundColor: colors.yellow } },
      ]}
      style={{ width: 260 }}
    />
  ),
}

export const Replacements: StoryObj<{ text: string }> = {
  args: {
    text: 'TextStyles let a Text in React restyle any parts of its text, and phrases wrap over several lines.',
  },
  render: ({ text }): ReactElement => (
    <StyledText
      as="p"
      text={text}
      replacements={{
        TextStyles: (match) => attributed(match, { font: 'title', fontWeight: 'heavy' }),
        Text: (match) => attributed(match, { fontDesign: 'monospaced' }),
        React: (match) => attributed(match, { fontDesign: 'serif', italic: true }),
        restyle: (match) => attributed(match, { underline: true }),
        par: (match) => attributed(match, { color: `color-mix(in srgb, ${colors.red} 90%, transparent)` }),
        'wrap over several lines': (match) => attributed(match, { backgroundColor: colors.wash }),
      }}
      style={{ width: 330 }}
    />
  ),
}

export const EveryScript: StoryObj<{ highlight: string[] }> = {
  args: { highlight: ['كتب', 'पुस्त', 'น้ำ', 'ガラス', '👩', '🇯🇵'] },
  render: ({ highlight }): ReactElement => (
    <div className="column">
      {Object.entries({
        ar: 'كَتَبَ الطالبُ رسالةً في المكتبة',
        hi: 'पुस्तकालय में नई पुस्तकें आई हैं',
        th: 'น้ำทะเลใสมากในตอนเช้า',
        ja: 'カラスがガラスの窓をつついた',
        en: '👩‍👩‍👦 flew 🇩🇪🇯🇵 with 👩🏽‍🚀',
      }).map(([lang, text]) => (
        <StyledText
          key={lang}
          as="p"
          dir="auto"
          lang={lang}
          text={text}
          textStyle={{ font: 'title2' }}
          ranges={[{ at: { start: -1, end: 9 }, style: { color: colors.blue } }]}
          highlight={highlight}
        />
      ))}
    </div>
  ),
}

/** The first chapter of Herman Melville's Moby-Dick where the public test data is present. */
export const LongProse: StoryObj<{ highlight: string }> = {
  args: { highlight: 'sea' },
  render: ({ highlight }): ReactElement => (
    <StyledText
      as="p"
      className="column"
      text={(import.meta.env.BOOK_OPENING as string).replace(/(?<=.)\n(?=.)/g, ' ') || harbour.join('\n\n')}
      textStyle={{ fontDesign: 'serif' }}
      ranges={[
        { at: /^[^.]+\./, style: { font: 'title2', color: colors.blue } },
        { at: /[^.?!\n]+\?/, style: { italic: true } },
        {
          at: { search: ['water', 'whale', 'light'], wholeWord: true },
          style: { bold: true, color: colors.green },
        },
      ]}
      highlight={highlight}
      style={{ whiteSpace: 'pre-line' }}
    />
  ),
}
