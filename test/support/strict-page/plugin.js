import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'rolldown'

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'"

// It runs before the body is read, since that is when a `style` attribute is refused.
const WATCHER = `window.problems = []
addEventListener('securitypolicyviolation', (event) => problems.push(event.effectiveDirective))
addEventListener('error', (event) => problems.push(event.message))
console.error = (message) => problems.push(String(message))`

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url))

async function bundle(file) {
  const { output } = await build({
    input: pathOf(file),
    // React reports a mismatch in hydration only in development.
    transform: { define: { 'process.env.NODE_ENV': '"development"' } },
    logLevel: 'silent',
    write: false,
    output: { format: 'iife', name: 'bundle' },
  })
  return output[0].code
}

async function createFiles() {
  const globals = { TextEncoder, URL, console, performance, queueMicrotask, setTimeout }
  const { render } = runInNewContext(`${await bundle('render.js')}; bundle`, globals)
  const page = (props) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Strict</title>
<script src="watcher.js"></script><link rel="stylesheet" href="style.css">
<main>${render(props)}</main><script src="client.js"></script>`
  return {
    '/unstyled': ['text/html', page({ unstyled: true })],
    '/styled': ['text/html', page({ unstyled: false })],
    '/watcher.js': ['text/javascript', WATCHER],
    '/client.js': ['text/javascript', await bundle('client.js')],
    '/style.css': ['text/css', readFileSync(pathOf('../../../src/style.css'))],
  }
}

/**
 * Serves a server-rendered document at /strict/unstyled and /strict/styled, with a Content-Security-Policy header.
 * It is part of the tests' own server, so that a test in any engine may look into the page.
 */
export function strictPage() {
  let files
  async function respond(request, response, next) {
    const file = (await (files ??= createFiles()))[request.url]
    if (!file) return next()
    response.writeHead(200, {
      'content-type': `${file[0]}; charset=utf-8`,
      'content-security-policy': POLICY,
    })
    response.end(file[1])
  }
  return {
    name: 'strict-page',
    configureServer({ middlewares }) {
      middlewares.use(
        '/strict',
        (request, response, next) => void respond(request, response, next).catch(next),
      )
    },
  }
}
