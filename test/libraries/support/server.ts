import fs from 'node:fs'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import path from 'node:path'

/** Real transitions would end by the real clock. */
const NO_MOTION = '*, ::before, ::after { transition: none !important; animation: none !important }'

const TYPES = { '.js': 'text/javascript; charset=utf-8', '.css': 'text/css' }

function pageFor(script: string, stylesheets: string[]): string {
  const links = stylesheets.map((file) => `<link rel="stylesheet" href="/node_modules/${file}">`).join('')
  return `<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,">${links}
    <style>${NO_MOTION}</style><script defer src="/${script}.js"></script></head><body><div id="app"></div></body></html>`
}

/** Serves the bundles and the libraries' styles. Any other address gives the page of the script in its `script` header. */
export async function serve(bundles: string, stylesheets: string[]): Promise<{ origin: string; close(): void }> {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost')
    const extension = path.extname(pathname)
    const file = path.join(pathname.startsWith('/node_modules/') ? path.join(__dirname, '..') : bundles, pathname)
    if (!extension) {
      response.writeHead(200, { 'content-type': 'text/html' }).end(pageFor(String(request.headers.script), stylesheets))
    } else if (fs.existsSync(file)) {
      const headers = {
        'content-type': TYPES[extension] ?? 'application/octet-stream',
        'cache-control': 'max-age=3600',
      }
      response.writeHead(200, headers).end(fs.readFileSync(file))
    } else {
      response.writeHead(404).end()
    }
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() }
}
