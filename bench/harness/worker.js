// Runs a file of bench/workers/ in a process of its own, so that contenders share no heap and no optimised code.
const { fork } = require('node:child_process')
const { inBench } = require('./paths')

/** `call(name, ...args)` runs one of the worker's exports. Calls must not overlap. */
function startWorker(file, { cpu = false, mode = 'production' } = {}) {
  const child = fork(__filename, [inBench('workers', file)], {
    execArgv: ['--expose-gc'],
    env: { ...process.env, NODE_ENV: mode, BENCH_CLOCK: cpu ? 'cpu' : 'wall' },
  })
  let pending
  child.on('message', ({ result, error }) => (error ? pending.reject(new Error(error)) : pending.resolve(result)))
  child.on('exit', (code, signal) => pending?.reject(new Error(`${file} ended with ${signal ?? code}`)))
  return {
    call(name, ...args) {
      child.send({ name, args })
      return new Promise((resolve, reject) => (pending = { resolve, reject }))
    },
    stop: () => child.kill(),
  }
}

/** Gives `use` a worker for each name, and ends them afterwards. */
async function withWorkers(file, names, settings, use) {
  const workers = Object.fromEntries(names.map((name) => [name, startWorker(file, settings)]))
  try {
    return await use(workers)
  } finally {
    for (const worker of Object.values(workers)) worker.stop()
  }
}

/** One call in a fresh process. */
const callOnce = (file, settings, ...call) => withWorkers(file, ['only'], settings, ({ only }) => only.call(...call))

function serve(exports) {
  process.on('disconnect', () => process.exit())
  process.on('message', async ({ name, args }) => {
    try {
      process.send({ result: await exports[name](...args) })
    } catch (error) {
      process.send({ error: error?.stack ?? String(error) })
    }
  })
}

if (require.main === module) serve(require(process.argv[2]))

module.exports = { withWorkers, callOnce }
