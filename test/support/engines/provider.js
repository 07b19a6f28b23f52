import { defineBrowserProvider, parseKeyDef } from '@vitest/browser'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

// These locators reach the commands as plain CSS selectors, which any driver can follow.
const adapter = createRequire(import.meta.url).resolve('@vitest/browser-webdriverio/package.json')
const LOCATORS = join(dirname(adapter), 'dist/locators.js')

/** Runs in the page. Brings an element of the tests' frame into view, and says where it is in the window. */
function centreOf(selector) {
  const frame = document.querySelector('iframe[data-vitest]')
  const element = frame.contentDocument.querySelector(selector)
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  const [box, origin] = [element.getClientRects()[0], frame.getBoundingClientRect()]
  return {
    x: Math.round(origin.left + box.left + box.width / 2),
    y: Math.round(origin.top + box.top + box.height / 2),
  }
}

/** Runs in the page. Focuses an element of the tests' frame, or without a selector the frame itself. */
function focus(selector, selectAll) {
  const { contentWindow, contentDocument } = document.querySelector('iframe[data-vitest]')
  if (!selector && contentDocument.activeElement === contentDocument.body) contentWindow.focus()
  if (selector) contentDocument.querySelector(selector).focus()
  if (selectAll) contentDocument.activeElement.select()
}

function moveTo(point) {
  return { type: 'pointerMove', duration: 0, ...point }
}

function clicks(count) {
  return async ({ driver }, selector) => {
    const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
    const actions = [moveTo(await driver.evaluate(centreOf, selector)), ...Array(count).fill(click).flat()]
    await driver.perform({ type: 'pointer', id: 'mouse', actions })
  }
}

async function hover({ driver }, selector) {
  const actions = [moveTo(await driver.evaluate(centreOf, selector))]
  await driver.perform({ type: 'pointer', id: 'mouse', actions })
}

/** Types `text`, in the notation of `userEvent.keyboard`. */
async function press(driver, text, unreleased = []) {
  const { Key } = await import('webdriverio')
  const held = new Set(unreleased)
  const actions = []
  for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
    const value = Key[keyDef.key] ?? keyDef.key
    if (held.delete(value)) actions.push({ type: 'keyUp', value })
    if (releasePrevious) continue
    for (let count = 0; count < repeat; count++) actions.push({ type: 'keyDown', value })
    if (releaseSelf) actions.push({ type: 'keyUp', value })
    else held.add(value)
  }
  await driver.perform({ type: 'key', id: 'keyboard', actions })
  return { unreleased: [...held] }
}

async function keyboard({ driver }, text, state) {
  await driver.evaluate(focus, null, false)
  return press(driver, text, state?.unreleased)
}

async function fill({ driver }, selector, text) {
  await driver.evaluate(focus, selector, true)
  // As with Playwright, the text arrives at once and need not have keys.
  await driver.evaluate((inserted) => {
    const { contentDocument } = document.querySelector('iframe[data-vitest]')
    contentDocument.execCommand(inserted ? 'insertText' : 'delete', false, inserted)
  }, text)
}

const COMMANDS = {
  click: clicks(1),
  dblClick: clicks(2),
  tripleClick: clicks(3),
  hover,
  keyboard,
  fill,
  clear: (context, selector) => fill(context, selector, ''),
  tab: (context, options) => keyboard(context, options?.shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}'),
  type: async ({ driver }, selector, text, options) => {
    await driver.evaluate(focus, selector, false)
    return press(driver, text, options.unreleased)
  },
  cleanup: ({ driver }, { unreleased }) =>
    driver.perform({
      type: 'key',
      id: 'keyboard',
      actions: unreleased.map((value) => ({ type: 'keyUp', value })),
    }),
}

/**
 * A Vitest provider for an engine that Playwright cannot drive as Debian ships it. `launch` gives a driver with
 * `open`, `evaluate`, `perform` (one source of WebDriver actions), `screenshot` and `close`.
 */
export function providerFor(name, launch) {
  return defineBrowserProvider({
    name,
    providerFactory(project) {
      let driver
      for (const [command, run] of Object.entries(COMMANDS))
        project.browser.registerCommand(`__vitest_${command}`, run)
      return {
        name,
        supportsParallelism: false,
        initScripts: [LOCATORS],
        getCommandsContext: () => ({ driver }),
        async openPage(_session, url) {
          driver ??= await launch()
          await driver.open(url)
        },
        async close() {
          const closing = driver
          driver = undefined
          await closing?.close()
        },
      }
    },
  })
}
