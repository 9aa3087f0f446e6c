const { fuzz, targets } = require('./targets')

test.each<string>(targets)('random %s give valid JavaScript or a located error', (target) => {
  const runs = target === 'expressions' ? 1000 : 60
  expect(() => {
    for (let seed = 0; seed < runs; seed++) fuzz(target, seed)
  }).not.toThrow()
})
