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

/** Each name's median of `sample(name, round)`. */
async function takeTurns(names, { warmUps = 0, rounds }, sample) {
  const samples = await forEachName(names, () => [])
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const name of inTurn(names, round)) {
      const value = await sample(name, round)
      if (round >= warmUps) samples[name].push(value)
    }
  }
  return mapValues(samples, median)
}

module.exports = { median, sum, mean, geometricMean, inTurn, mapValues, forEachName, takeTurns }
