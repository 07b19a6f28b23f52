/** A document with every part that the stylesheet dresses. */
export const GUIDE: string = String.raw`# Crossing the bar

The **morning tide** gives you the most water[^datum], so plan to leave by *six*. The full
[tide tables](https://example.com/tides) are online. Press <kbd>Ctrl</kbd> <kbd>P</kbd> to print them.

> [!WARNING]
> The bar is closed at low tide, and in any wind over force 6.

## Friday's tides

| Tide | Time | Height, m | Remark |
| :-- | :-: | --: | --- |
| High | 06:42 | 4.8 | **Best.** Slack water<br>for half an hour |
| Low | 12:58 | 0.6 | ~~Passable~~ Closed to all ships |
| High | 19:10 | 4.3 | After dark[^lights] |

### Before you leave

- [x] Read the tide tables
- [ ] Call the harbour on channel 12

1. Measure the draught \(d\).
   - In fresh water, add 2%.
   - With a full tank, add 5 cm.
2. Work out the clearance $c$ at the time $t$:

$$
c(t) = 1.5 + \frac{h_1 + h_2}{2} + \frac{h_1 - h_2}{2} \cos \frac{\pi t}{T} - d
$$

~~~js
// The water under the keel, in metres
export function clearance(tide, draught) {
  if (!tide) throw new Error('No tide was given, so there is no way to tell how much water stands over the bar')
  return 1.5 + tide.height - draught
}
~~~

> When ${'`clearance(tide)`'} is under 0.5, wait for the next one.

<details>
<summary>Why the tables can be wrong</summary>

High pressure holds the water down, by 1 cm for each hectopascal.

</details>

---

Ask the pilot if in doubt.

[^datum]: Heights are above chart datum, the level of the lowest tide.
[^lights]: The leading lights show from sunset.
`

/** An answer in Arabic, Hebrew and English. */
export const MIXED_ANSWER: string = `## إعادة المحاولة

React هي مكتبة لبناء الواجهات، وتعمل مع \`fetch()\` دون أي إعداد.

> استدعِ الدالة \`retry()\` بعد كل خطأ في الشبكة.

\`\`\`js
// حاول ثلاث مرات
const answer = await retry(load, { times: 3 })
\`\`\`

- המתינו שנייה אחת לפני הניסיון הראשון
- הכפילו את ההמתנה בכל ניסיון

| ניסיון | המתנה בשניות |
| --- | --- |
| ראשון | 1 |
| שני | 2 |

In English: wait, then try again, and give up after the third time.
`
