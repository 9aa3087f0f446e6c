/** @jest-environment jsdom */
import { loadFresh, loadOracle, loadOriel, loadRuntimeOracle } from './harness/libraries'

const isPublic = (key: string) => !key.startsWith('_')

/** Only some of Vue's full builds have it, and neither its documentation nor its types do. */
const STRAY = 'effect'

/** Each key with the type of its value, own and inherited alike, since either can be read. */
function surface(object: object) {
  const keys = new Set<string>()
  for (
    let level = object;
    level && ![Object.prototype, Function.prototype].includes(level);
    level = Object.getPrototypeOf(level)
  ) {
    for (const key of Object.getOwnPropertyNames(level)) keys.add(key)
  }
  return Object.fromEntries([...keys].filter(isPublic).map((key) => [key, typeof object[key]]))
}

const enumerable = (object: object) =>
  Object.keys(object)
    .filter((key) => isPublic(key) && key !== STRAY)
    .sort()

const PARTS: Record<string, (Vue: any) => unknown> = {
  'constructor and named exports': (Vue) => [enumerable(Vue), enumerable(Vue).map((key) => typeof Vue[key])],
  subclass: (Vue) => enumerable(Vue.extend()),
  config: (Vue) => surface(Vue.config),
  util: (Vue) => surface(Vue.util),
  instance: (Vue) => surface(new Vue({ render: (h) => h('p') }).$mount()),
  'methods of the prototype': (Vue) =>
    enumerable(Vue.prototype).filter((key) => typeof Vue.prototype[key] === 'function'),
}

describe.each(['development', 'production'] as const)('in %s', (build) => {
  describe.each([
    ['with', loadOriel, loadOracle],
    ['without', () => loadFresh('oriel', build), loadRuntimeOracle],
  ])('%s the compiler', (_, loadOurs, loadTheirs) => {
    test.each(Object.keys(PARTS))('the public keys are Vue’s: %s', (part) => {
      expect(PARTS[part](loadOurs(build))).toEqual(PARTS[part](loadTheirs(build)))
    })

    test('every private method of Vue’s prototype exists', () => {
      const [ours, theirs] = [loadOurs(build).prototype, loadTheirs(build).prototype]
      const names = Object.keys(theirs).filter((key) => !isPublic(key))
      expect(names).toContain('_init')
      expect(names.filter((name) => typeof ours[name] !== 'function')).toEqual([])
    })
  })
})
