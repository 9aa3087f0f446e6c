/** @jest-environment jsdom */
import { loadOracle, PATHS } from '../../differential/harness/libraries'
import { play } from '../../differential/harness/play'
import components from './components'
import { THROWS, type Difference } from './difference'
import elements from './elements'
import reactivity from './reactivity'

async function resultOf({ run }: Difference, Vue: unknown) {
  let result: unknown
  try {
    await play(async (context) => (result = await run(context)), Vue)
  } catch {
    return THROWS
  }
  return result
}

describe.each(Object.entries({ ...elements, ...components, ...reactivity }))('%s', (_, difference) => {
  test('in Oriel', async () => {
    for (const [path, load] of Object.entries(PATHS)) {
      for (const build of ['development', 'production'] as const) {
        expect([path, build, await resultOf(difference, load(build))]).toEqual([path, build, difference.oriel])
      }
    }
  })

  test('but not in Vue', async () => {
    expect(difference.vue).not.toEqual(difference.oriel)
    expect(await resultOf(difference, loadOracle())).toEqual(difference.vue)
  })
})
