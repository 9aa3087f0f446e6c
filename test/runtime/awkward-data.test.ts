/** @jest-environment jsdom */
import { settle, useOriel } from './app'

const DEPTH = 100_000

/** Returns the outermost value and the leaf. */
function nest(wrap: (inner: unknown) => unknown) {
  const leaf = { n: 0 }
  let value: unknown = leaf
  for (let level = 0; level < DEPTH; level++) value = wrap(value)
  return [value, leaf] as const
}

function cycle(wrap: (inner: unknown) => any) {
  const leaf: any = { n: 0 }
  const [object, list] = [{ leaf } as any, [] as any[]]
  list.push(list, object)
  Object.assign(object, { object, list })
  return [(leaf.outer = wrap(list)), leaf] as const
}

const SHAPES: Record<string, (Vue: any) => readonly [unknown, { n: number }]> = {
  'deep objects': () => nest((inner) => ({ inner })),
  'deep arrays': () => nest((inner) => [inner]),
  'deep objects and arrays': () => nest((inner) => ({ items: [inner] })),
  'deep refs': (Vue) => nest((inner) => Vue.ref([inner])),
  'a cyclic object': () => cycle((list) => ({ list })),
  'a cyclic array': () => cycle((list) => list),
  'a cycle through a sealed object'(Vue) {
    const leaf = Vue.observable({ n: 0 })
    const sealed = Object.seal({ leaf, self: null })
    return [{ sealed: (sealed.self = sealed) }, leaf]
  },
  'a cycle through a ref'(Vue) {
    const [box, leaf] = [Vue.ref(), { n: 0 }]
    box.value = [box, leaf]
    return [[box], leaf]
  },
  'frozen parts beside a live one'() {
    const [frozen, list, leaf] = [{} as any, [] as any[], { n: 0 }]
    list.push(list, frozen)
    return [{ frozen: Object.freeze(Object.assign(frozen, { frozen, list })), list: Object.freeze(list), leaf }, leaf]
  },
}

describe.each(['development', 'production'] as const)('in %s', (build) => {
  const oriel = useOriel(build)

  test.each(Object.keys(SHAPES))('%s can be observed, rendered from and watched deeply', async (name) => {
    const [value, leaf] = SHAPES[name](oriel.Vue)
    const [byOption, byFunction] = [jest.fn(), jest.fn()]
    const vm = oriel.mount({
      data: () => ({ value }),
      template: '<p>{{ typeof value }}</p>',
      watch: { value: { handler: () => byOption(), deep: true } },
      created() {
        oriel.Vue.watch(
          () => this.value,
          () => byFunction(),
          { deep: true },
        )
      },
    })
    leaf.n++
    await settle()
    expect([byOption.mock.calls.length, byFunction.mock.calls.length, vm.$el.textContent]).toEqual([1, 1, 'object'])
    vm.$destroy()
  })

  test.each(['freeze', 'seal', 'preventExtensions'])(
    'data closed with Object.%s renders, and can be replaced',
    async (close) => {
      const make = (n: number) =>
        Object[close]([Object[close]({ n, style: Object[close]({ top: `${n}px` }), attrs: Object[close]({ id: n }) })])
      const vm = oriel.mount({
        data: () => ({ rows: make(1) }),
        template:
          '<ul><li v-for="row in rows" :style="row.style" :class="row.attrs" v-bind="row.attrs">{{ row.n }}</li></ul>',
      })
      vm.rows = make(2)
      await settle()
      expect(vm.$el.innerHTML).toBe('<li id="2" class="id" style="top: 2px;">2</li>')
    },
  )

  test('v-model tells cyclic values apart', async () => {
    const values = [1, 2].map((id) => {
      const value: any = { self: null, id }
      return (value.self = value)
    })
    const vm = oriel.mount({
      data: { values, picked: values[1] },
      template: '<select v-model="picked"><option v-for="value in values" :value="value"/></select>',
    })
    expect(vm.$el.selectedIndex).toBe(1)
  })

  test('a long chain of computed values passes a change on', async () => {
    const source = oriel.Vue.ref(0)
    const chain = [source]
    for (let link = 0; link < 1000; link++) chain.push(oriel.Vue.computed(() => chain[link].value + 1))
    const seen = []
    oriel.Vue.watchEffect(() => seen.push(chain.at(-1).value))
    source.value++
    await settle()
    expect(seen).toEqual([1000, 1001])
  })
})
