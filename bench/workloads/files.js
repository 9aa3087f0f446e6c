// How a build's time grows from 300 components to 3,000.
const { createEntrant, timeColdBuilds } = require('../harness/builds')
const { growthRow } = require('../harness/rows')

async function run(settings) {
  const entrants = { small: createEntrant(settings.subject, 300), large: createEntrant(settings.subject, 3000) }
  const plan = { ...settings, ...settings.effort({ rounds: 1 }, { rounds: 1 }) }
  const operations = []
  for (const mode of ['development', 'production']) {
    const name = `cold, ${mode}`
    if (settings.wants(name)) operations.push({ name, values: await timeColdBuilds(entrants, mode, plan) })
  }
  return [growthRow('Ten times the files', 'ms', operations)]
}

module.exports = { title: 'Growth of a build', run }
