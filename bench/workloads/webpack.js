// webpack on 300 components with scoped styles.
const path = require('node:path')
const { buildCold, createEntrant, timeColdBuilds, timeRebuilds, whileWatching } = require('../harness/builds')
const { CONTENDERS } = require('../harness/contenders')
const { gainRow } = require('../harness/rows')
const { assertSamePage } = require('../harness/same-page')
const { forEachName, mapValues } = require('../harness/sampling')

const COMPONENTS = 300

const COLD = [
  { name: 'cold, development', mode: 'development', atLeast: 2.5 },
  { name: 'cold, production, unminified', mode: 'production', atLeast: 1.5 },
]
const REBUILD = { name: 'rebuild after a template edit', atLeast: 1.3 }

async function run(settings) {
  const names = settings.contenders.filter((name) => CONTENDERS[name].api === 'vue2')
  const entrants = await forEachName(names, (name) => createEntrant(name, COMPONENTS))
  const bundles = mapValues(entrants, ({ output }) => path.join(output, 'main.js'))
  const operations = []
  for (const { name, mode } of COLD.filter(({ name }) => settings.wants(name))) {
    const plan = { ...settings, ...settings.effort({ rounds: 5 }, { rounds: 1 }) }
    operations.push({ name, values: await timeColdBuilds(entrants, mode, plan) })
    await assertSamePage(bundles, `after a build for ${mode}`)
  }
  if (settings.wants(REBUILD.name)) {
    const plan = { ...settings, ...settings.effort({ warmUps: 2, rounds: 9 }, { warmUps: 1, rounds: 3 }) }
    operations.push({ name: REBUILD.name, values: await timeRebuilds(entrants, plan) })
  }
  const overVue2 = [...COLD, REBUILD].map(({ name, atLeast }) => ({ on: name, atLeast }))
  return [gainRow('Build time', 'ms', operations, { overVue2 })]
}

async function profile(name, settings) {
  const entrant = createEntrant(name, COMPONENTS)
  const results = []
  for (const { name: title, mode } of COLD.filter((build) => settings.wants(build.name))) {
    results.push({ title, profiles: [await buildCold(entrant, mode, settings, 'profileBuild')] })
  }
  if (settings.wants(REBUILD.name)) {
    const profiles = []
    await whileWatching({ entrant }, settings, async (rebuild) => {
      for (let round = 0; round < 5; round++) profiles.push(await rebuild('entrant', round, 'profileRebuild'))
    })
    results.push({ title: REBUILD.name, profiles })
  }
  return results
}

module.exports = { title: `webpack on ${COMPONENTS} components`, run, profile }
