const { GCProfiler } = require('node:v8')
const INPUTS = require('../apps/generated/hostile-inputs')
const { load } = require('../harness/contenders')
const { sum } = require('../harness/sampling')
const { now } = require('./measure')

const SAMPLE_MILLISECONDS = 150

/**
 * Every size does the same amount of work per pass, on the same names. Otherwise a short run would be spared its garbage
 * collections, and would find its names in the engine's string table already.
 */
function passOf(name, input, count, runs) {
  const { entry, make } = INPUTS[input]
  const run = load(name, 'compiler')[entry]
  // Through a buffer, the source is one flat string, as when it is read from a file.
  const sources = Array.from({ length: runs }, (_, index) => Buffer.from(make(count, index * count)).toString())
  return () => sources.map((source) => run(source))
}

/** The bytes that a pass allocates: what it leaves on the heap, and what was collected meanwhile. */
function allocationsOf(pass) {
  const profiler = new GCProfiler()
  profiler.start()
  const start = process.memoryUsage().heapUsed
  pass()
  const left = process.memoryUsage().heapUsed - start
  const used = (moment) => moment.heapStatistics.usedHeapSize
  return left + sum(profiler.stop().statistics.map(({ beforeGC, afterGC }) => used(beforeGC) - used(afterGC)))
}

/** The time of one run, from as many passes as fill a sample: some inputs take only microseconds. */
function timePerRun(name, input, count, runs) {
  const pass = passOf(name, input, count, runs)
  global.gc()
  const start = now()
  let passes = 0
  for (; now() - start < SAMPLE_MILLISECONDS; passes++) pass()
  return (now() - start) / (passes * runs)
}

function bytesPerRun(name, input, count, runs) {
  return allocationsOf(passOf(name, input, count, runs)) / runs
}

module.exports = { timePerRun, bytesPerRun }
