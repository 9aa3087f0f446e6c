// Times steps in pages, by the wall clock or by the CPU time of the page's main thread. A page cannot read the latter,
// but a trace records it with every mark.
const { mean } = require('./sampling')

const durationsOf = (readings) => ({
  script: mean(readings.map(([start, scripted]) => scripted - start)),
  withLayout: mean(readings.map(([start, , laidOut]) => laidOut - start)),
})

/** Replaces each sample's wall-clock readings with the thread's time at the same marks. */
function readTrace(trace, samples) {
  const times = new Map(samples.map(({ mark }) => [mark, []]))
  for (const event of JSON.parse(trace).traceEvents) times.get(event.name)?.push(event.tts / 1000)
  for (const sample of samples) {
    const found = times.get(sample.mark).sort((a, b) => a - b)
    if (found.length !== sample.readings.length * 3 || found.some(Number.isNaN)) {
      throw new Error("Chromium's trace has no thread times on this system. Run without --cpu.")
    }
    sample.readings = sample.readings.map(() => found.splice(0, 3))
  }
}

/** Calls `use(time)`. Returns `{ ...labels, script, withLayout }` for each `time(page, step, labels)`. */
async function withStopwatch(browser, { cpu }, use) {
  const samples = []
  if (cpu) await browser.startTracing(undefined, { categories: ['-*', 'blink.user_timing'] })
  await use(async (page, step, labels) => {
    const mark = cpu ? `sample ${samples.length}` : null
    await page.collectGarbage()
    samples.push({ labels, mark, readings: await page.run(step, mark) })
  })
  if (cpu) readTrace(await browser.stopTracing(), samples)
  return samples.map(({ labels, readings }) => ({ ...labels, ...durationsOf(readings) }))
}

module.exports = { withStopwatch }
