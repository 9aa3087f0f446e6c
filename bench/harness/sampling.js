// Taking turns, and turning samples into figures.

function median(numbers) {
  const sorted = [...numbers].sort((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)
const mean = (numbers) => sum(numbers) / numbers.length
const geometricMean = (numbers) => Math.exp(mean(numbers.map(Math.log)))

/** The order of a round. It rotates, so that nobody always runs in the same rival's wake. */
const inTurn = (names, round) => names.map((_, index) => names[(index + round) % names.length])

const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]))

/** `{ [name]: await make(name) }`, made one after the other. */
async function forEachName(names, make) {
  const results = {}
  for (const name of names) results[name] = await make(name)
  return results
}

/** `{ [name]: sample(name, round) }` for each round after warming up. */
async function sampleRounds(names, { warmUps = 0, rounds }, sample) {
  const results = []
  for (let round = 0; round < warmUps + rounds; round++) {
    results.push(await forEachName(inTurn(names, round), (name) => sample(name, round)))
  }
  return results.slice(warmUps)
}

/** Each name's median of `sample(name, round)`. */
async function takeTurns(names, plan, sample) {
  const rounds = await sampleRounds(names, plan, sample)
  return forEachName(names, (name) => median(rounds.map((round) => round[name])))
}

module.exports = { median, sum, mean, geometricMean, inTurn, mapValues, forEachName, sampleRounds, takeTurns }
