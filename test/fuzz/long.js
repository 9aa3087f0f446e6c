// npm run fuzz -- [seconds] [first seed]
const { fuzz, targets } = require('./targets')

const [seconds = 300, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number)
const MOST_FAILURES = 20
/** Any input of the fuzzer takes milliseconds. One that takes this long has found a search that is not linear. */
const SLOW = 2000

const deadline = Date.now() + seconds * 1000
let failures = 0
let seed = firstSeed
for (; Date.now() < deadline && failures < MOST_FAILURES; seed++) {
  for (const target of targets) {
    const start = Date.now()
    try {
      fuzz(target, seed)
      if (Date.now() - start > SLOW) throw new Error(`${target}, seed ${seed}: took ${Date.now() - start} ms`)
    } catch (error) {
      failures++
      console.error(`${error.message}\n`)
    }
  }
}
console.log(`Seeds ${firstSeed} to ${seed - 1} on ${targets.length} targets: ${failures} failures.`)
process.exitCode = failures ? 1 : 0
