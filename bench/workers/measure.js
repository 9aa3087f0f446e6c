// What the workers measure with.
const { Session } = require('node:inspector/promises')

function cpuTime() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** Milliseconds, on the clock that the run asked for. */
const now = process.env.BENCH_CLOCK === 'cpu' ? cpuTime : () => performance.now()

async function time(action) {
  const start = now()
  await action()
  return now() - start
}

async function profile(action) {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.setSamplingInterval', { interval: 250 })
  await session.post('Profiler.start')
  await action()
  const result = await session.post('Profiler.stop')
  session.disconnect()
  return result.profile
}

/** The bytes that are still reachable. */
function liveHeap() {
  global.gc()
  global.gc()
  return process.memoryUsage().heapUsed
}

module.exports = { now, time, profile, liveHeap }
