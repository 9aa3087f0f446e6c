// `compile` on the templates of the webpack workload, in a fresh process and in a warm one.
const { gainRow, onAverage } = require('../harness/rows')
const { takeTurns } = require('../harness/sampling')
const { callOnce, withWorkers } = require('../harness/worker')

const FIRST = 'first pass'
const WARM = 'warm pass'

async function run(settings) {
  const { contenders, effort, wants } = settings
  const operations = []
  if (wants(FIRST)) {
    const sample = (name) => callOnce('compile.js', settings, 'time', name)
    operations.push({ name: FIRST, values: await takeTurns(contenders, effort({ rounds: 5 }, { rounds: 2 }), sample) })
  }
  if (wants(WARM)) {
    const plan = effort({ warmUps: 5, rounds: 15 }, { warmUps: 3, rounds: 5 })
    const values = await withWorkers('compile.js', contenders, settings, (workers) =>
      takeTurns(contenders, plan, (name) => workers[name].call('time', name)),
    )
    operations.push({ name: WARM, values })
  }
  return [gainRow('Time', 'ms', operations, { overVue2: [onAverage(1.5)] })]
}

function profile(name, settings) {
  return withWorkers('compile.js', [name], settings, async (workers) => {
    const profiles = []
    while (profiles.length < 15) profiles.push(await workers[name].call('profile', name))
    const results = [
      { title: FIRST, profiles: profiles.slice(0, 1) },
      { title: WARM, profiles: profiles.slice(5) },
    ]
    return results.filter(({ title }) => settings.wants(title))
  })
}

module.exports = { title: 'Compiling 300 templates', run, profile }
