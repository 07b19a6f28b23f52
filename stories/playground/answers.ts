/** Markdown to start from. */
export interface Answer {
  readonly text: string
  /** The model that wrote a real answer. */
  readonly model?: string
  /** The public set that a real answer is from. */
  readonly source?: string
}

/** Some answers of the public test data, or none where that is missing. */
export const REAL_ANSWERS: readonly Answer[] = JSON.parse(import.meta.env.REAL_ANSWERS as string)

/** An answer written for this page, with most of what Markdown can hold. */
export const SAMPLE: Answer = {
  text: String.raw`## Retrying a failed request

Use **exponential backoff** with [jitter](https://example.com/jitter), so that clients don’t all return at once. Before retry \(n\), wait a random time of up to \(\min(t_{\max},\ t_0 \cdot 2^n)\).

~~~js
const limit = Math.min(30_000, 500 * 2 ** retry)
await sleep(Math.random() * limit) // full jitter
~~~

| Status | Retry? | Why |
| --- | --- | --- |
| 429, 503 | **Yes** | The server is busy |
| 400, 404 | No | It would fail again |

> [!WARNING]
> Never retry a payment without an idempotency key, or a $5 order may cost $10.

### How long it can take

With no cap, five retries wait this long on average:

$$
\sum_{n=0}^{4} \frac{t_0 \cdot 2^n}{2} = \frac{31}{2}\, t_0 = 7.75\ \text{s}
$$

Before you ship it:

- [x] Stop after five retries
- [ ] Obey the server’s *Retry-After* header[^header]

[^header]: It holds either a number of seconds or a date.
`.replaceAll('~~~', '```'),
}

/** An answer written for this page, in which prices stand beside formulas and a paragraph runs right to left. */
export const LOAN: Answer = {
  text: String.raw`## What the loan costs

You borrow $12,000 at 6% a year for four years, and the bank charges $150 to set it up. With a monthly rate of $r = 0.005$ and \(n = 48\) payments, each one is:

$$
M = P \cdot \frac{r}{1 - (1 + r)^{-n}} \approx 281.82
$$

| Term | Each month | Interest in all |
| --- | --: | --: |
| 3 years | $365.06 | $1,142 |
| 4 years | $281.82 | $1,527 |

So the shorter term saves **$385**, and costs $83 more each month. I saved the $0 deposit plan in C:\Users\Loans, beside the others.

- **Harbour Bank** ($$) has the lowest fee
- **City Credit** ($$$) lets you repay early

### The note for your partner, in Arabic

القسط الشهري في Harbour Bank هو 281.82 دولارًا لمدة أربع سنوات، وإذا اخترنا ثلاث سنوات فسنوفّر 385 دولارًا من الفوائد.

If you can spare $365 a month, take the shorter term.
`,
}
