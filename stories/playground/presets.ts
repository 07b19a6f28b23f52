import { type Draft, draftRange } from './draft.js'

const RED: string = 'light-dark(#c4201a, #ff8d85)'

/** Drafts to start from, by name. */
export const PRESETS: Record<string, Draft> = {
  'All at once': {
    source:
      'Style any part of a text.\nSearch finds **Crème** brûlée across `code`, *emphasis* and links like example.dev, and never cuts 👩‍👩‍👦 in half.',
    format: 'Markdown',
    ranges: [
      draftRange('regex', '^.+', { font: 'largeTitle', bold: true }),
      draftRange('text', 'any part', { color: 'linear-gradient(90deg, #e0452b, #a23fe0, #2f7bf0)' }),
      draftRange('search', 'never cuts', { underline: { pattern: 'wavy', color: RED } }),
    ],
    query: 'creme brulee',
  },
  Overlaps: {
    source: 'seaside',
    format: 'plain',
    ranges: [
      draftRange('offsets', '0-7', { font: 'largeTitle' }),
      draftRange('text', 'seas', { color: RED }),
      draftRange('text', 'side', { underline: true }),
    ],
    query: '',
  },
  Scripts: {
    source: 'Große Straße · İzmir · كَتَبَ · स्थान · ガラス · 🇩🇪🇸🇪',
    format: 'plain',
    ranges: [
      draftRange('search', 'izmir', { color: RED }),
      draftRange('search', 'كتب', { color: RED }),
      draftRange('search', 'ｶﾞﾗｽ', { bold: true }),
    ],
    query: 'STRASSE',
  },
  Markup: {
    source: 'Was <s>€40</s>, now <b>€25</b>. <i>Tags <u>nest</u></i>, and <unknown> ones stay as text.',
    format: 'markup',
    ranges: [draftRange('regex', '€\\d+', { monospacedDigit: true, color: RED })],
    query: '',
  },
}
