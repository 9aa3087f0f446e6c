/** @jest-environment jsdom */
import { expectSameAsVue } from './harness/compare'
import { componentScenario } from './random/components'
import { listScenario } from './random/lists'
import { reactivityScenario } from './random/reactivity'

// SEEDS=5000 runs more of them. About one tree of components in 200 then meets a bug of Vue's own, and one program
// in 1,500 has an update more or in another order (docs/compatibility.md).
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 40) }, (_, seed) => seed)

describe.each(['options', 'composition'] as const)('a random program with the %s API', (style) => {
  test.each(seeds)('seed %i', (seed) => expectSameAsVue(reactivityScenario(seed, style), ['blocks']))
})

test.each([73, 131, 1682])('a job that is queued during a flush finds its place among post jobs (seed %i)', (seed) =>
  expectSameAsVue(reactivityScenario(seed, 'composition'), ['blocks']),
)

describe('a random tree of components', () => {
  test.each(seeds)('seed %i', (seed) => expectSameAsVue(componentScenario(seed), ['blocks', 'single-file']))
})

describe.each(['template', 'render function'] as const)('random lists in a %s', (writtenAs) => {
  test.each(seeds)('seed %i', (seed) => expectSameAsVue(listScenario(seed, writtenAs), ['blocks']))
})
