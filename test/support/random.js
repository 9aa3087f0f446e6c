/** A seeded source of random choices, so that a failure can be replayed from its seed. */
function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1
  const fraction = () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  const below = (limit) => Math.floor(fraction() * limit)
  const shuffle = (items) => {
    const rest = [...items]
    return items.map(() => rest.splice(below(rest.length), 1)[0])
  }
  return { fraction, below, shuffle, chance: (odds) => fraction() < odds, pick: (items) => items[below(items.length)] }
}

module.exports = { createRandom }
