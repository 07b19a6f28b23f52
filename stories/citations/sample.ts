import type { Citation } from './cited-answer.js'

/** The document that the answer draws on. */
export const HANDBOOK: string = `# Harbour handbook

## Berths

Visitors lie on the east pontoon, which has water and power. Boats over 15 m use the fish quay, and must leave it by five in the morning.

## The bar

The bar dries at low water springs. Cross it **within two hours of high water**, and never in an onshore wind above force 5.

The sand moves each winter, so trust the buoys rather than the chart.

## Radio

Before you leave the berth:

- Call the harbour office on channel 12.
- Give your draught and the number of people aboard.

The office keeps watch from 06:00 to 22:00.

## Dues

| Length | A night |
| --- | --: |
| Up to 10 m | €18 |
| Over 10 m | €26 |

Dues are paid at the café by the lock, which also holds the key to the showers. The first two hours are free.

## Fuel

Diesel is sold at the lock on weekdays. There is no petrol.
`

/** The answer, as the model writes it. */
export const ANSWER: string = `Leave on the **morning tide** — high water is at 06:42.

1. Cross the bar between **04:42 and 08:42**, unless the wind is onshore and strong.
2. Radio the office first, with your draught and crew.
3. Settle up at the *café*: it’s €18 for a boat of your size.

Have a good passage!`

/** A claim's offsets in bytes, as an API would send them. */
function cite(claim: string, quote: string): Citation {
  const bytes = (text: string): number => new TextEncoder().encode(text).length
  const start = bytes(ANSWER.slice(0, ANSWER.indexOf(claim)))
  return { start, end: start + bytes(claim), quote }
}

/** None of the quotes is exact: one has an ellipsis, one spans two items, and one has a word changed. */
export const CITATIONS: readonly Citation[] = [
  cite(
    'Cross the bar between **04:42 and 08:42**, unless the wind is onshore and strong.',
    'Cross it **within two hours of high water** … above force 5',
  ),
  cite(
    'Radio the office first, with your draught and crew.',
    'Call the harbour office on channel 12. Give your draught',
  ),
  cite('Settle up at the *café*', 'Fees are paid at the cafe by the lock'),
]
