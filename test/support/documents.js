const WORDS = (
  'the tide turns twice a day and every harbour keeps its own table of heights so that pilots know when ' +
  'a deep ship can cross café naïve 港口 潮汐 🌊 🚢'
).split(' ')

/**
 * A seeded document of at least `length` characters, such as an assistant writes. No mark in it is meant as text.
 * With `definitions` it also has footnotes and reference links, which are defined at its end.
 */
export function answer(seed, length, { definitions = false } = {}) {
  let state = seed * 7919 + 1
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit
  const pick = (choices) => choices[below(choices.length)]
  const several = (least, most, make) =>
    Array.from({ length: least + below(most - least + 1) }, (_, at) => make(at))
  const words = (least, most) => several(least, most, () => pick(WORDS)).join(' ')
  const address = () =>
    `https://example.com/${pick(['tides', 'ports_(north)', 'a/b.html'])}?page=${below(90) + 10}`

  const ending = []
  const define = (reference, definition) => (ending.push(definition), reference)
  const spans = [
    () => `**${words(1, 3)}**`,
    () => `*${words(1, 3)}*`,
    () => `_${words(1, 2)}_`,
    () => `~~${words(1, 2)}~~`,
    () => `**${words(1, 2)} *${words(1, 2)}***`,
    () => `\`${words(1, 2)}\``,
    () => `[${words(1, 3)}](${address()})`,
    () => `**[${words(1, 2)}](${address()} "${words(1, 2)}")**`,
    () => pick([address(), `<${address()}>`, 'pilot@example.org', 'example.com.au', '&amp;']),
  ]
  if (definitions) {
    spans.push(
      () =>
        define(`${words(1, 1)}[^${ending.length}]`, `[^${ending.length}]: ${words(2, 4)} *${words(1, 2)}*.`),
      () =>
        define(
          `[${words(1, 2)}][to ${ending.length}]`,
          `\n[to ${ending.length}]: ${address()} "${words(1, 2)}"`,
        ),
      () => `![${words(1, 2)}](/chart-${below(90) + 10}.png)`,
    )
  }
  const phrase = () => `${words(2, 7)} ${pick(spans)()}`
  const sentence = () => `${several(1, 2, phrase).join(' ')} ${words(1, 4)}.`
  const row = (cells) => `| ${cells.join(' | ')} |`
  const blocks = [
    () => several(1, 3, sentence).join(' '),
    () => several(2, 2, sentence).join('\n'),
    () => `${pick(['#', '##', '###'])} ${words(2, 4)}`,
    () => `${words(1, 3)}:\n${several(2, 4, () => `- ${phrase()}`).join('\n')}`,
    () => several(2, 4, (at) => `${at + 1}. ${phrase()}${below(3) ? '' : `\n   * ${phrase()}`}`).join('\n'),
    () => several(2, 3, () => `+ [${pick(' x')}] ${phrase()}`).join('\n'),
    () => `> ${sentence()}\n>\n> ${phrase()}`,
    () => `\`\`\`js\n${several(2, 6, (at) => `const height${at} = tide(${below(24)})`).join('\n')}\n\`\`\``,
    () => {
      const cells = () => row([words(1, 2), pick(spans)(), below(100)])
      return [
        row(several(3, 3, () => words(1, 2))),
        row([':--', '---', '--:']),
        ...several(2, 4, cells),
      ].join('\n')
    },
    () => pick(['---', '***', sentence()]),
  ]

  let source = ''
  while (source.length < length) source += `${pick(blocks)()}\n\n`
  return source + ending.map((line) => `${line}\n`).join('')
}
