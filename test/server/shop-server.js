// Serves the shop on loopback, in a process of its own. Its parent sends the builds and gets the address.
const http = require('node:http')
const { createBundleRenderer } = require('oriel/server')

process.once('message', ({ bundle, clientManifest, assets, template }) => {
  const renderer = createBundleRenderer(bundle, { clientManifest, template, runInNewContext: false })
  const server = http.createServer(({ url }, response) => {
    if (url.startsWith('/assets/')) return response.end(assets[url.slice('/assets/'.length)])
    response.setHeader('content-type', 'text/html; charset=utf-8')
    renderer
      .renderToStream({ url })
      .on('error', (error) => response.writeHead(error.status ?? 500).end())
      .pipe(response)
  })
  server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`))
})
process.on('disconnect', () => process.exit())
