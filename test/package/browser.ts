// Serves a built app on loopback, and opens it in Chromium.
import fs from 'node:fs'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { launchChromium } from '../support/chromium'

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

export async function listen(server: http.Server): Promise<number> {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return (server.address() as AddressInfo).port
}

/** Any error that the page throws or logs fails the test. */
export async function visit(port: number, use: (page: Page) => Promise<void>): Promise<void> {
  const browser = await launchChromium()
  const errors: string[] = []
  try {
    const page = await browser.newPage()
    page.setDefaultTimeout(90_000)
    page.on('pageerror', (error) => errors.push(String(error.stack)))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.goto(`http://127.0.0.1:${port}/`)
    await use(page)
  } finally {
    await browser.close()
    // Also after a failure, which an error in the page explains better than a time-out does.
    expect(errors).toEqual([])
  }
}

export async function visitFolder(folder: string, use: (page: Page) => Promise<void>): Promise<void> {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost')
    const file = path.join(folder, pathname === '/' ? 'index.html' : pathname)
    fs.readFile(file, (error, contents) => {
      response
        .writeHead(error ? 404 : 200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' })
        .end(contents)
    })
  })
  try {
    await visit(await listen(server), use)
  } finally {
    server.close()
  }
}

/** Whether the component at `selector` was rendered as a block that nothing has had to open. */
export function isOnBlockPath(page: Page, selector: string): Promise<boolean> {
  return page.$eval(selector, (element: any) => Boolean(element.__vue__._vnode.shape) && !element.__vue__._vnode.opened)
}
