import tailwindcss from '@tailwindcss/vite'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { readProps } from './.storybook/read-props.js'
import { hasData, readData } from './test/support/data.js'
import { browserOptions } from './test/support/engines/index.js'
import { recipes } from './test/support/recipes.js'
import { strictPage } from './test/support/strict-page/plugin.js'
import { compileTailwind3Reset } from './test/support/tailwind/version-3.js'

const source: string = fileURLToPath(new URL('src', import.meta.url))
const react18: string = fileURLToPath(new URL('test/react-18/node_modules', import.meta.url))

function bookOpening(): string {
  const book: string = hasData ? readData('text/moby-dick.txt') : ''
  return book.slice(book.indexOf('Call me Ishmael'), book.lastIndexOf('CHAPTER 2.')).trim()
}

/** First one with prices beside formulas, then one that runs right to left, then a spread of the rest. */
function someAnswers(): unknown[] {
  const lines: string[] = hasData ? readData('answers/answers.jsonl').trim().split('\n') : []
  const answers: { text: string }[] = lines.map((line) => JSON.parse(line))
  return [
    answers.find(({ text }) => / \$[\d,]+ [a-z]{2}/.test(text) && text.includes('\\(')),
    answers.find(({ text }) => /^\p{sc=Arabic}/u.test(text)),
    ...answers.filter((_, index) => index % 40 === 0),
  ].filter(Boolean)
}

const browser: ReturnType<typeof browserOptions> = browserOptions(process.env.BROWSER_ENGINE ?? 'chromium')

export default defineConfig({
  plugins: [tailwindcss(), readProps()],
  // Where the public data is present, a story shows the book's first chapter, and the playground real answers.
  define: {
    'import.meta.env.BOOK_OPENING': JSON.stringify(bookOpening()),
    'import.meta.env.REAL_ANSWERS': JSON.stringify(JSON.stringify(someAnswers())),
  },
  // Tests and stories import the package by its name, as users do.
  resolve: {
    alias: [
      { find: /^styled-text$/, replacement: `${source}/index.ts` },
      { find: /^styled-text\/style\.css/, replacement: `${source}/style.css` },
      { find: /^styled-text\/(\w+)$/, replacement: `${source}/$1.ts` },
    ],
  },
  test: {
    restoreMocks: true,
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.{ts,tsx}'],
          environment: 'jsdom',
          setupFiles: ['test/support/setup.ts'],
        },
      },
      {
        extends: true,
        resolve: {
          alias: [
            { find: /^(react|react-dom)(?=\/|$)/, replacement: `${react18}/$1` },
            // Its CommonJS build would `require` React 19, past the alias above.
            {
              find: /^@testing-library\/react$/,
              replacement: '@testing-library/react/dist/@testing-library/react.esm.js',
            },
          ],
        },
        test: {
          name: 'react-18',
          include: ['test/unit/**/{jsx*,concurrent,ranges-*}.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['test/support/setup.ts'],
          server: { deps: { inline: [/@testing-library\/react/] } },
        },
      },
      {
        extends: true,
        test: {
          name: 'limits',
          include: ['test/limits/*.test.tsx'],
          setupFiles: ['test/support/setup.ts'],
          execArgv: ['--max-old-space-size=1024'],
        },
      },
      {
        test: { name: 'apps', include: ['test/apps/*.test.js'], testTimeout: 900_000, hookTimeout: 300_000 },
      },
      {
        test: {
          name: 'storybook',
          include: ['test/storybook/*.test.js'],
          fileParallelism: false,
          hookTimeout: 60_000,
          testTimeout: 60_000,
          expect: { poll: { timeout: 10_000 } },
        },
      },
      {
        extends: true,
        plugins: [strictPage(), recipes()],
        // Found up front, or Vite would reload the page in the middle of a test.
        optimizeDeps: {
          entries: ['test/browser/*.test.tsx', 'stories/*.stories.tsx'],
          include: ['react/jsx-dev-runtime', 'react/jsx-runtime'],
        },
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.tsx'],
          setupFiles: ['test/support/setup.ts', 'test/support/setup-browser.ts'],
          fileParallelism: false,
          // A busy machine can take longer than the default second to draw a frame.
          expect: { poll: { timeout: 10_000 } },
          browser: { ...browser, commands: { ...browser.commands, compileTailwind3Reset } },
        },
      },
    ],
  },
})
