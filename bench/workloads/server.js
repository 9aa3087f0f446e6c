// `renderToString` of a shop page, with a new app for every request.
const { bundle } = require('../harness/bundle')
const { CONTENDERS } = require('../harness/contenders')
const { inBench } = require('../harness/paths')
const { MEAN, gainRow, onAverage } = require('../harness/rows')
const { assertSameHtml } = require('../harness/same-html')
const { forEachName, takeTurns } = require('../harness/sampling')
const { withWorkers } = require('../harness/worker')

const RENDER = 'renderToString'
const REQUESTS_PER_SAMPLE = 50

function withServers(names, settings, use) {
  return withWorkers('server.js', names, settings, async (servers) => {
    for (const name of names) {
      // Oriel's production runtime for Node is minified, so a profile bundles the readable one.
      const externalVue = !(settings.profile && CONTENDERS[name].hasBlocks)
      const app = await bundle(name, inBench('apps/shop/main.js'), { server: true, externalVue })
      await servers[name].call('start', name, app)
    }
    return use(servers)
  })
}

async function timeRow(servers, { contenders, effort }) {
  const plan = effort({ warmUps: 6, rounds: 15 }, { warmUps: 4, rounds: 5 })
  const values = await takeTurns(contenders, plan, (name) => servers[name].call('timePerRequest', REQUESTS_PER_SAMPLE))
  return gainRow('Time', 'ms', [{ name: RENDER, values }], { overVue2: [onAverage(4)], overVue3: [onAverage(1.5)] })
}

/** Over 10,000 renders, a leak of a hundred bytes in each would exceed the target's 5%. */
async function heapRow(server, { quick }) {
  const renders = quick ? 1000 : 10_000
  // The first reading waits until the optimised code, which also lives on the heap, has been made.
  const values = { early: await server.call('heapAfter', 2000), late: await server.call('heapAfter', renders) }
  return {
    title: 'Live heap',
    unit: 'MB',
    operations: [{ name: `${renders.toLocaleString('en')} renders`, values }],
    ratios: [{ label: 'Growth', top: 'late', bottom: 'early', targets: [{ on: MEAN, atMost: 1.05 }] }],
  }
}

function run(settings) {
  return withServers(settings.contenders, settings, async (servers) => {
    for (const request of [0, 1, 7]) {
      const html = await forEachName(settings.contenders, (name) => servers[name].call('html', request))
      assertSameHtml(html, `in request ${request}`)
    }
    const rows = []
    if (settings.wants(RENDER)) rows.push(await timeRow(servers, settings))
    if (settings.wants('heap')) rows.push(await heapRow(servers[settings.subject], settings))
    return rows
  })
}

function profile(name, settings) {
  return withServers([name], settings, async (servers) => {
    await servers[name].call('timePerRequest', 300)
    return [{ title: RENDER, profiles: [await servers[name].call('profile', 1000)] }]
  })
}

module.exports = { title: 'Server rendering', run, profile }
