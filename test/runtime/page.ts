// A browser and a small server on loopback, for the tests of one `describe`.
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { launchChromium } from '../support/chromium'

export const ROOT = path.resolve(__dirname, '../..')

/** The build for script tags of each library, as a path on the server. */
export const SCRIPTS = { Oriel: '/dist/vue.js', Vue: '/test/oracle/node_modules/vue/dist/vue.js' }

export interface Visit {
  page: Page
  /** Uncaught errors and console errors. */
  problems: string[]
  requests: string[]
}

/** Returns a function that opens a page. `files` are served beside the project's own. */
export function usePages(browserArguments: string[] = []) {
  let browser
  let site: { files: Record<string, string>; headers: object; requests: string[] }

  const server = http.createServer(({ url }, response) => {
    site.requests.push(url)
    const file = path.join(ROOT, url)
    const body = site.files[url] ?? (url.endsWith('.js') && fs.existsSync(file) ? fs.readFileSync(file) : '')
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html'
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...site.headers }).end(body)
  })

  beforeAll(async () => {
    browser = await launchChromium(browserArguments)
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  })
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())))
  afterAll(async () => {
    await browser?.close()
    server.close()
  })

  return async (html: string, { files = {}, headers = {} } = {}): Promise<Visit> => {
    site = { files: { ...files, '/': `<!doctype html><body>${html}` }, headers, requests: [] }
    const page: Page = await browser.newPage()
    const problems: string[] = []
    page.on('pageerror', (error) => problems.push(String(error)))
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
    await page.goto(`http://127.0.0.1:${(server.address() as any).port}/`)
    return { page, problems, requests: site.requests }
  }
}
