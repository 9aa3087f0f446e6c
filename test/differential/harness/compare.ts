import { loadOracle, PATHS, type Build } from './libraries'
import { play, WARNED } from './play'
import { traitsOf, type Scenario } from './scenario'

/** Guards against a scenario that would pass whatever Oriel does, or that does not do what its author meant. */
export function expectSound(scenario: Scenario, build: Build, { trace, warnings }: Awaited<ReturnType<typeof play>>) {
  const shouldWarn = build === 'development' && !!traitsOf(scenario).warns
  if (shouldWarn) expect(trace).toContain(WARNED)
  else expect(warnings).toEqual([])
  if (build === 'development') expect(trace.filter((line) => !line.startsWith('step '))).not.toEqual([])
}

export const buildsOf = (scenario: Scenario): Build[] =>
  traitsOf(scenario).developmentOnly ? ['development'] : ['development', 'production']

/** Only the full build can report a mistake in a template that it is handed at run time. */
const pathsOf = (scenario: Scenario) => (traitsOf(scenario).warns ? ['blocks', 'classic'] : Object.keys(PATHS))

export async function expectSameAsVue(scenario: Scenario, paths = pathsOf(scenario)) {
  for (const build of buildsOf(scenario)) {
    const oracle = await play(scenario, loadOracle(build))
    expectSound(scenario, build, oracle)
    for (const path of paths) {
      const { trace } = await play(scenario, PATHS[path](build))
      const label = `${path}, ${build}`
      expect({ [label]: trace }).toEqual({ [label]: oracle.trace })
    }
  }
}
