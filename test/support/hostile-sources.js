/** Options under which every mark of the sources below means something. */
export const options = {
  tags: { b: { bold: true }, i: { italic: true } },
  decodeEntities: true,
  values: { v: 'value' },
  attributes: { k: (size) => ({ font: { size } }) },
  autolink: { mention: (name) => `/${name}` },
}

/** The options that read more than CommonMark and GFM. */
export const moreOptions = {
  math: true,
  html: true,
  alerts: true,
  headingIds: 'a-',
  syntax: [{ at: /\[\d{1,3}\]/, build: String }],
}

/** Makes sources of at most a given length, with as many of `unit` as fit between `before` and `after`. */
const repeat =
  (unit, before = '', after = '') =>
  (length) =>
    before + unit.repeat(Math.max(length - before.length - after.length, 0) / unit.length) + after

const units = (...list) => Object.fromEntries(list.map((unit) => [JSON.stringify(unit), repeat(unit)]))

/** For each way to read a source, functions from a length to a source that is as much work as can be. */
export const hostileSources = {
  markup: units(
    '<b>',
    '</b>',
    '<b>a</b>',
    '<b><i>a</i>b</b>c',
    '<b>a</i>',
    '\\<b>',
    '{v}',
    '{w}',
    '{a',
    '&lt;',
  ),
  markdown: {
    ...units('[', '![', '^[', '[]', '[a](', '[a](<', '[a](b "', '[a](b)', '![a](b)', '<', '<a:b>', '<ab:c>'),
    ...units(
      '*',
      '*a',
      '*a* ',
      '_a ',
      '***a*b**c',
      '~',
      '~~a',
      '好*',
      '`',
      '`a',
      '\\',
      '&',
      '&lt;',
      'a\n',
      '\r',
    ),
    ...units(
      '{v}',
      '{w}',
      '\ufdd0a',
      '^[a](k:1)',
      '^[a](k:"',
      'a.co ',
      'a.',
      'a.co/_',
      'a@',
      '@a ',
      'http://',
    ),
    ...units("[a](b 'c' ", '[a]( ', '[a](b ('),
    'brackets closed once': repeat('[', '', ']'),
    'text in 100 images': repeat('a ', '!['.repeat(100), '](b)'.repeat(100)),
    'address in 32 parentheses': repeat('a', '[a]('.repeat(32)),
    'address to encode': repeat('é', '[a](', ')'),
    'address of per cent signs': repeat('é%', '[a](', ')'),
    'address that is half to encode': repeat('éa', '[a](', ')'),
    'address that is encoded': repeat('%41', '[a](', ')'),
    'address of parentheses': repeat('()', '[a](', ')'),
    'host of many labels': repeat('.b', '<a@b', '>'),
    'one row of marks on each side': (length) =>
      `${'*'.repeat(length / 2 - 1)}a${'*'.repeat(length / 2 - 1)}`,
    'closers with no opener': (length) => repeat('_a ')(length / 2) + repeat('a* ')(length / 2),
    'title of escapes': repeat('\\"', '[a](b "', '")'),
    'attribute list': repeat('k:1,', '^[a](', ')'),
    'attribute string': repeat('\\n', '^[a](k:"', '")'),
    'code of newlines': repeat('a\n', '`', '`'),
    'styles 99 deep': repeat(`${'*a _a '.repeat(49)}b${' a_ a*'.repeat(49)} `),
    'backticks of each length': (length) =>
      Array.from({ length: Math.sqrt(length) }, (_, count) => `a${'`'.repeat(count)}`).join(''),
  },
  document: {
    ...units(
      '\n',
      'a\n\n',
      '# a\n',
      '***\n',
      '- a\n',
      '-\n',
      '- [x] a\n',
      '>',
      '- ',
      '>\n\n',
      '>>>\n\n',
      '```\n',
      '> # a\nb\n',
    ),
    ...units('|', 'a|\n-|\n\n', '[a]: b\n', '[a]: b "\n', '[^a]: b\n', '[^a]: ', '[a][b] ', '*a*\n\n'),
    'lazy lines in 100 quotes': repeat('a\n', '>'.repeat(100)),
    'lists 100 deep': repeat(`${'- '.repeat(100)}a\n`),
    'half a rule in 100 lists': repeat('- ', '', 'a'),
    'text in 100 brackets': repeat('a ', '['.repeat(100), ']'.repeat(100)),
    'long table': repeat('a|b\n', 'a|b\n-|-\n'),
    'wide table': (length) => `${repeat('|a')(length / 2 - 1)}\n${repeat('|-')(length / 2 - 1)}`,
    'sparse tables': repeat(`${'|a'.repeat(250)}\n${'|-'.repeat(250)}\n${'a\n'.repeat(250)}\n`),
    'one long address, often': repeat('[a] ', `[a]: /${'b'.repeat(5000)}\n\n`),
    'one note, often': repeat('[^a]', '[^a]: b\n\n'),
    'definition of escapes': repeat('\\(', '[a]: '),
    'row of backticks': repeat('`a|', 'a|b\n-|-\n'),
    'delimiter rows': repeat('-|-|-\n', 'a|b\n'),
    'blank lines in 100 lists': repeat('\n', `${'- '.repeat(100)}a`),
    'spaces before a newline': repeat(' ', 'a', 'b\nc'),
  },
  streaming: {
    ...units('[a ', '[a](', '[a]((', '[a][', '*a ', '**a _b ~~c ', '^[a](', '<a', '-', ' ', '[^a] '),
    'open code': repeat('a\n', '`'),
    'open definition': repeat(' ', '[a]: b', 'c'),
    'open head': repeat('|a'),
    'closed parentheses': (length) => repeat('[a](b ')(length / 2) + repeat(')')(length / 2),
  },
}

const math = {
  ...units(
    '$',
    '$a',
    '$ ',
    '$a$ ',
    '$$',
    '$$a',
    '$$\n',
    '$$a\n\n',
    '${',
    '$\\a',
    '\\(',
    '\\[',
    '\\[a\n',
    '\\[1\\]',
  ),
  ...units('\\(a\\)', '\\begin{align}', '\\begin{align}\\[\\($', '`$$', 'a*'),
  'braces in dollars': repeat('{', '$', '}$'),
  'words in dollars': repeat('a', '$', '$'),
  'one closer': repeat('\\[', '', '\\]'),
  'row of dollars': repeat('$ \\|', 'a|b\n-|-\n'),
  'row of parentheses': repeat('\\(|', 'a|b\n-|-\n'),
}

const html = {
  ...units(
    '<',
    '<!--',
    '<!--\n',
    '<!--\n\n',
    'a<!--',
    '<!---->',
    '<b>',
    '</b>',
    '<b>a</b>',
    '<b><i></b></i>',
    '<br>',
  ),
  ...units(
    '<a b="',
    '<a b=\'" ',
    '<a ',
    '<img src=a>',
    '<div>',
    '<div>\n',
    'a<div>',
    '<p>\n\n',
    '<p a>',
    '<hr>',
    '<pre>',
  ),
  ...units(
    '<div></div>',
    '<p>a</p>\n\n',
    '</div>',
    '> [!NOTE]\n\n',
    '# a\n',
    '[a](#a)\n# a\n',
    '[1]',
    '`[1]`',
    '[1](a)',
  ),
  'spaces in a tag': repeat(' ', '<a b', 'c'),
  'divs closed once': repeat('<div>', '', '</div>'),
  'bold closed at the end': (length) => repeat('<b>')(length / 2) + repeat('</b>')(length / 2),
  'lines in 100 divs': repeat('a\n\n', '<div align=center>'.repeat(100), '</div>'),
  'text in 33 tables': repeat('a\n\n', '<table><td>'.repeat(33), '</table>'),
  'code in 33 tables': repeat('*', `${'<table><td>'.repeat(33)}\n\n    `, '\n</table>'),
  'items of one list': repeat('<li>a', '<ul>', '</ul>'),
  'items in a cell': repeat('<ul><li>a', 'a|\n-|\n'),
  'cells that span': repeat('<td colspan=100 rowspan=100>', '<table>', '</table>'),
  'one wide row, and many': (length) =>
    `<table>${repeat('<td>')(length / 2)}${repeat('<tr><td>')(length / 2)}</table>`,
  'lines of a pre': repeat('a\n', '<pre>', '</pre>'),
}

hostileSources.more = { ...math, ...html }
hostileSources['more, streaming'] = hostileSources.more
