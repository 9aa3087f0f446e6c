// `npm run bench`. docs/performance.md describes the method, and `--help` the options.
const { CONTENDERS, rememberOriel } = require('./harness/contenders')
const { profileTable } = require('./harness/profile')
const { publish } = require('./harness/publish')
const { readSettings, usage } = require('./harness/settings')
const { rowTable, toText, verdictTable } = require('./harness/tables')

/** Each has a `title`, `run(settings)`, which returns rows (harness/rows.js), and maybe `profile(name, settings)`. */
const WORKLOADS = {
  ...require('./workloads/browser'),
  webpack: require('./workloads/webpack'),
  compile: require('./workloads/compile'),
  size: require('./workloads/size'),
  server: require('./workloads/server'),
  files: require('./workloads/files'),
  hostile: require('./workloads/hostile'),
}

const print = (text) => console.log(`\n${text}`)

async function measure(workload, settings) {
  const rows = (await workload.run(settings)).filter((row) => row.operations.length > 0)
  for (const row of rows) print(toText(rowTable(row)))
  if (rows.length === 0) print('  No operation matches.')
  return { title: workload.title, rows }
}

async function profile(workload, settings) {
  if (!workload.profile) return print('  This workload has no profile.')
  const results = await workload.profile(settings.subject, settings)
  for (const { title, profiles } of results) {
    print(`  ${CONTENDERS[settings.subject].title}: ${title}\n${toText(profileTable(profiles))}`)
  }
  if (results.length === 0) print('  No operation matches.')
}

async function main() {
  const settings = readSettings(process.argv.slice(2), WORKLOADS)
  if (settings.help) return console.log(usage(WORKLOADS))
  if (settings.remember) return rememberOriel()
  if (settings.cpu) print('Times are CPU times.')

  const results = {}
  const failed = []
  for (const name of settings.workloads) {
    const start = Date.now()
    print(WORKLOADS[name].title)
    try {
      if (settings.profile) await profile(WORKLOADS[name], settings)
      else results[name] = await measure(WORKLOADS[name], settings)
      print(`  Took ${Math.round((Date.now() - start) / 1000)} s.`)
    } catch (error) {
      failed.push(name)
      print(`  Failed: ${error.message}`)
    }
  }

  const verdicts = verdictTable(Object.values(results))
  if (verdicts.length > 1) print(`Targets\n\n${toText(verdicts, 3)}`)
  if (settings.write) await publish(results, Object.keys(WORKLOADS))
  if (failed.length > 0) throw new Error(`These workloads failed: ${failed.join(', ')}.`)
}

main().catch((error) => {
  console.error(`\n${error.message}`)
  process.exitCode = 1
})
