const { CONTENDERS, load } = require('../harness/contenders')
const { liveHeap, profile, time } = require('./measure')

let renderRequest
let requests = 0

function start(name, bundle) {
  const server = load(name, 'server')
  const renderer = CONTENDERS[name].api === 'vue3' ? server : server.createRenderer()
  const { createPage } = require(bundle)
  renderRequest = (request) => renderer.renderToString(createPage(request), {})
}

async function serve(count) {
  // Measuring the bytes flattens the string, as sending it would.
  for (let served = 0; served < count; served++) Buffer.byteLength(await renderRequest(requests++))
}

module.exports = {
  start,
  html: (request) => renderRequest(request),
  timePerRequest: async (count) => (await time(() => serve(count))) / count,
  profile: (count) => profile(() => serve(count)),
  heapAfter: (count) => serve(count).then(liveHeap),
}
