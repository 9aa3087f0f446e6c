const { fuzz, targets } = require('./targets')

test.each<string>(targets)('random %s give valid JavaScript or a located error', (target) => {
  const runs = target === 'expressions' ? 1000 : 60
  expect(() => {
    for (let seed = 0; seed < runs; seed++) fuzz(target, seed)
  }).not.toThrow()
})

test('a line comment after a quote in the name of a filter leaves the code valid', () => {
  const { render, errors, tips } = require('oriel/compiler').compile("<p>{{ a | f'(b) // }}</p>")
  expect([errors, tips]).toEqual([[], [expect.stringContaining('is not the name of a filter')]])
  expect(() => new Function(render)).not.toThrow()
})
