// Chromium, and the loopback server that gives it the pages.
const fs = require('node:fs')
const http = require('node:http')
const path = require('node:path')
const { launchChromium } = require('../../test/support/chromium')
const { inBench } = require('./paths')

const PAGE = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="stage"></div>'
const TYPES = { '.js': 'text/javascript; charset=utf-8', '.css': 'text/css' }

/** An isolated page gets a clock that ticks every 5 µs instead of every 100. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' }

function respond(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost')
  if (pathname === '/') return response.writeHead(200, { ...ISOLATION, 'Content-Type': 'text/html' }).end(PAGE)
  const type = TYPES[path.extname(pathname)]
  const file = inBench(pathname)
  if (!type || !fs.existsSync(file)) return response.writeHead(404).end()
  response.writeHead(200, { 'Content-Type': type }).end(fs.readFileSync(file))
}

/** Calls `use({ browser, origin })`, and closes both afterwards. */
async function withBrowser(use) {
  const browser = await launchChromium(['--js-flags=--expose-gc'])
  const server = http.createServer(respond)
  try {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    return await use({ browser, origin: `http://127.0.0.1:${server.address().port}` })
  } finally {
    await browser.close()
    server.close()
  }
}

module.exports = { withBrowser }
