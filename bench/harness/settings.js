// The command line.
const { parseArgs } = require('node:util')
const { CONTENDERS } = require('./contenders')

const usage = (workloads) => `Usage: npm run bench -- [workloads] [options]

Workloads (all by default)
${Object.entries(workloads)
  .map(([name, { title }]) => `  ${name.padEnd(18)}${title}`)
  .join('\n')}

Options
  --ops a,b         Only the operations whose names contain one of these (write 10,000 as 10000)
  --with a,b        The contenders, of ${Object.keys(CONTENDERS).join(', ')} (all but "before" by default)
  --quick           Few rounds, unminified builds and no 10,000 rows
  --rounds n        The number of timed rounds
  --cpu             Measure CPU time, which other programs disturb less than the wall clock
  --profile         List the functions with the most self time, for each operation
  --remember        Keep today's build of Oriel as the contender "before"
  --write           Put the figures and the chart into docs/performance.md`

const FLAG = { type: 'boolean' }
const TEXT = { type: 'string' }
const OPTIONS = {
  ops: TEXT,
  with: TEXT,
  quick: FLAG,
  rounds: TEXT,
  cpu: FLAG,
  profile: FLAG,
  remember: FLAG,
  write: FLAG,
  help: FLAG,
}

/** Returns the chosen names in the order of `known`. */
function choose(kind, chosen, known) {
  const unknown = chosen.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}". Choose from ${known.join(', ')}.`)
  return known.filter((name) => chosen.includes(name))
}

function readSettings(args, workloads) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const partial = ['ops', 'with', 'quick', 'cpu', 'profile'].find((option) => values[option])
  if (values.write && partial) throw new Error(`--write needs full measurements, so leave out --${partial}.`)
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds)
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0)) {
    throw new Error(`--rounds takes a whole number from 1, not "${values.rounds}".`)
  }
  const names = Object.keys(workloads)
  const contenders = choose('contender', (values.with ?? 'vue2,vue3,oriel').split(','), Object.keys(CONTENDERS))
  const operations = values.ops?.split(',')
  return {
    ...values,
    contenders,
    workloads: positionals.length > 0 ? choose('workload', positionals, names) : names,
    /** Whose profile or growth is taken: Oriel's, if it takes part. */
    subject: contenders.at(-1),
    skipSlow: values.quick && !operations,
    wants: (operation) => !operations || operations.some((part) => operation.replaceAll(',', '').includes(part)),
    /** Picks a workload's `{ warmUps, rounds }`. */
    effort: (full, quick) => ({ ...(values.quick ? quick : full), ...(rounds && { rounds }) }),
  }
}

module.exports = { usage, readSettings }
