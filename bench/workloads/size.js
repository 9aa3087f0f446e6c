// What a visitor downloads: webpack's production bundle, gzipped.
const fs = require('node:fs')
const { gzipSync } = require('node:zlib')
const { writeProject } = require('../apps/generated/project')
const { bundle } = require('../harness/bundle')
const { inBench, inCache } = require('../harness/paths')
const { assertSamePage } = require('../harness/same-page')
const { forEachName, mapValues } = require('../harness/sampling')

const APPS = [
  { name: 'hello world', atMost: 0.8, entry: () => inBench('apps/hello/main.js') },
  { name: 'hello world, keeping every export', atMost: 0.95, entry: () => inBench('apps/hello/every-export.js') },
  { name: 'app of 60 components', atMost: 0.9, entry: () => writeProject(inCache('sixty-components'), 60).entry },
]

async function run({ contenders, wants }) {
  const operations = []
  for (const app of APPS.filter(({ name }) => wants(name))) {
    const entry = app.entry()
    const bundles = await forEachName(contenders, (name) => bundle(name, entry, { minify: true }))
    await assertSamePage(bundles, `in "${app.name}"`)
    const values = mapValues(bundles, (file) => gzipSync(fs.readFileSync(file), { level: 9 }).length)
    operations.push({ name: app.name, values })
  }
  const targets = APPS.map(({ name, atMost }) => ({ on: name, atMost }))
  const ratios = [
    { label: 'Vue 3.5 as a share of 2.7', top: 'vue3', bottom: 'vue2', targets: [] },
    { label: 'Oriel as a share of 2.7', top: 'oriel', bottom: 'vue2', targets },
    { label: 'Oriel as a share of before', top: 'oriel', bottom: 'before', targets: [] },
  ]
  return [{ title: 'Minified and gzipped', unit: 'kB', operations, ratios }]
}

module.exports = { title: 'Size', run }
