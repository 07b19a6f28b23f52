import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { build } from 'rolldown'

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'"

// It runs before the body is read, since that is when a `style` attribute is refused.
const WATCHER = `window.problems = []
addEventListener('securitypolicyviolation', (event) => problems.push(event.effectiveDirective))
addEventListener('error', (event) => problems.push(event.message))
console.error = (message) => problems.push(String(message))`

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url))

async function bundleClient() {
  const { output } = await build({
    input: pathOf('client.js'),
    // Its paths lead the package's name to the source.
    tsconfig: pathOf('../../../tsconfig.json'),
    // React reports a mismatch in hydration only in development.
    transform: { define: { 'process.env.NODE_ENV': '"development"' } },
    checks: { moduleLevelDirective: false },
    write: false,
    output: { format: 'iife' },
  })
  return output[0].code
}

async function createFiles(server) {
  const { App } = await server.ssrLoadModule(pathOf('app.js'))
  const page = (props) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Strict</title>
<script src="watcher.js"></script><link rel="stylesheet" href="style.css">
<main>${renderToString(createElement(App, props))}</main><script src="client.js"></script>`
  return {
    '/unstyled': ['text/html', page({ unstyled: true })],
    '/styled': ['text/html', page({ unstyled: false })],
    '/watcher.js': ['text/javascript', WATCHER],
    '/client.js': ['text/javascript', await bundleClient()],
    '/style.css': ['text/css', readFileSync(pathOf('../../../src/style.css'))],
  }
}

/**
 * Serves a server-rendered document at /strict/unstyled and /strict/styled, with a Content-Security-Policy header.
 * It is part of the tests' own server, so that a test in any engine may look into the page.
 */
export function strictPage() {
  let files
  async function respond(server, request, response, next) {
    const file = (await (files ??= createFiles(server)))[request.url]
    if (!file) return next()
    response.writeHead(200, {
      'content-type': `${file[0]}; charset=utf-8`,
      'content-security-policy': POLICY,
    })
    response.end(file[1])
  }
  return {
    name: 'strict-page',
    configureServer(server) {
      server.middlewares.use(
        '/strict',
        (request, response, next) => void respond(server, request, response, next).catch(next),
      )
    },
  }
}
