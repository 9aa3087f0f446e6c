// How the cost of the compiler and the file splitter grows when a hostile input is ten times as long.
const INPUTS = require('../apps/generated/hostile-inputs')
const { growthRow } = require('../harness/rows')
const { sampleRounds } = require('../harness/sampling')
const { withWorkers } = require('../harness/worker')

/** The count to make the input with, and the runs per pass. */
const SIZES = { small: [1000, 10], large: [10_000, 1] }

/** The round with the median growth. Its two samples are neighbours in time, so a slow spell of the machine hits both. */
async function middleRound(plan, sample) {
  const pairs = await sampleRounds(Object.keys(SIZES), plan, sample)
  return pairs.sort((a, b) => a.large / a.small - b.large / b.small)[pairs.length >> 1]
}

function run(settings) {
  const { subject, effort, wants } = settings
  return withWorkers('hostile.js', [subject], settings, async (workers) => {
    async function operationsOf(measure, plan) {
      const operations = []
      for (const name of Object.keys(INPUTS).filter(wants)) {
        const sample = (size) => workers[subject].call(measure, subject, name, ...SIZES[size])
        operations.push({ name, values: await middleRound(plan, sample) })
      }
      return operations
    }
    const plan = effort({ warmUps: 1, rounds: 13 }, { warmUps: 1, rounds: 3 })
    return [
      growthRow('Time', 'ms', await operationsOf('timePerRun', plan)),
      growthRow('Memory allocated', 'kB', await operationsOf('bytesPerRun', { rounds: 1 })),
    ]
  })
}

module.exports = { title: 'Growth on hostile input', run }
