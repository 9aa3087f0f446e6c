/** @jest-environment jsdom */
import { copy } from '../differential/harness/scenario'
import { settle, useOriel } from './app'

const boom = () => {
  throw new Error('boom')
}
const failAt = (bad: number) => (n: number) => (n === bad ? boom() : n)
const failsAtOne = function () {
  failAt(1)(this.$root.n)
}

/** Each shows `n`, and fails while `n` is 1. */
const CHILDREN = {
  'a render function': {
    render(h) {
      return h('p', failAt(1)(this.n))
    },
  },
  'a template': { template: '<p><b>{{ check(n) }}</b></p>' },
  'a computed property': { template: '<p>{{ checked }}</p>', computed: { checked: (vm) => failAt(1)(vm.n) } },
  'a watcher': { template: '<p>{{ n }}</p>', watch: { n: failAt(1) } },
  beforeUpdate: { template: '<p>{{ n }}</p>', beforeUpdate: failsAtOne },
  updated: { template: '<p>{{ n }}</p>', updated: failsAtOne },
  'a directive': { template: '<p v-check="n">{{ n }}</p>', directives: { check: (_, { value }) => failAt(1)(value) } },
  'a new component’s hook': {
    template: '<p>{{ n }}<inner :key="n"/></p>',
    components: { inner: { template: '<i/>', created: failsAtOne } },
  },
  'a new component’s prop default': {
    template: '<p>{{ n }}<inner :key="n"/></p>',
    components: { inner: { template: '<i/>', props: { a: { default: failsAtOne } } } },
  },
  'a new component’s provide': {
    template: '<p><b>{{ n }}</b><inner v-if="n"/><i v-if="n"/></p>',
    components: { inner: { template: '<i/>', provide: failsAtOne } },
  },
  'an attribute name that the DOM refuses': {
    template: `<p><b v-bind="{ [n === 1 ? 'a b' : 'a']: 1 }"/><i v-if="n"/><u>{{ n }}</u></p>`,
  },
  'a value that cannot become text': {
    template: '<p><b :title="n === 1 ? { toString: () => check(1) } : n"/><u>{{ n }}</u></p>',
  },
  'a tag that the DOM refuses': {
    render(h) {
      return h('p', [h('u', this.n), this.n === 1 ? h('svg', [h('1 2')]) : h('b')])
    },
  },
  'a transition hook': {
    template: '<p><transition :css="false" @before-enter="check(n)"><i :key="n"/></transition>{{ n }}</p>',
  },
  'a vnode hook': {
    render(h) {
      return h('p', [h('i', { key: this.n, hook: { insert: () => this.check(this.n) } }), this.n])
    },
  },
}

describe.each(['development', 'production'] as const)('in %s', (build) => {
  const oriel = useOriel(build)

  test.each(Object.keys(CHILDREN))(
    'after %s throws, the rest of the app updates, and so does the component',
    async (name) => {
      const child = { props: ['n'], methods: { check: failAt(1) }, ...copy(CHILDREN[name]) }
      const vm = oriel.mount({
        data: { n: 0 },
        template: '<div><child :n="n"/><sibling :n="n"/></div>',
        components: { child, sibling: { props: ['n'], template: '<h1>{{ n }}</h1>' } },
      })
      vm.n = 1
      await settle()
      expect([oriel.takeErrors().length, vm.$el.lastChild.textContent]).toEqual([1, '1'])
      for (const n of [2, 3]) {
        vm.n = n
        await settle()
        expect([...vm.$el.children].map((element) => element.textContent)).toEqual([`${n}`, `${n}`])
      }
      const fresh = oriel.mount({ render: (h) => h(child, { props: { n: 3 } }), data: { n: 3 } })
      expect(vm.$el.firstChild.outerHTML).toBe(fresh.$el.outerHTML)
      expect([fresh.$parent, oriel.Vue.getCurrentInstance(), oriel.Vue.getCurrentScope()]).toEqual([
        undefined,
        null,
        undefined,
      ])
    },
  )

  test.each([
    '<p><u><made v-if="n"/></u><b v-bind="bad"/></p>',
    '<p><u><keep-alive v-if="n"><made/></keep-alive></u><b v-bind="bad"/></p>',
    '<p v-if="!n"/><b v-else v-bind="bad"><made/></b>',
  ])('a component that a failed update of %s has made does not live on', async (template) => {
    const living = new Set()
    const made = {
      template: '<i/>',
      created() {
        living.add(this)
      },
      destroyed() {
        living.delete(this)
      },
    }
    const computed = { bad: ({ n }) => (n === 1 ? { 'a b': 1 } : {}) }
    const vm = oriel.mount({ data: { n: 0 }, template, computed, components: { made } })
    vm.n = 1
    await settle()
    expect(oriel.takeErrors()).toHaveLength(1)
    vm.n = 2
    await settle()
    expect([living.size, vm.$children.length, vm.$children[0].$el.isConnected]).toEqual([1, 1, true])
    vm.$destroy()
    expect(living.size).toBe(0)
  })

  test('a mount that throws leaves later apps alone', () => {
    const broken = { template: '<i/>', provide: boom }
    expect(() => oriel.mount({ _scopeId: 'data-v-broken', render: (h) => h('p', [h(broken)]) })).toThrow('boom')
    const mounted = jest.fn()
    const child = { template: '<i/>', data: () => ({ state: {} }), mounted }
    const vm = oriel.mount({ render: (h) => h('p', [h(child)]) })
    expect([vm.$el.outerHTML, mounted.mock.calls.length, oriel.Vue.isReactive(vm.$children[0].state)]).toEqual([
      '<p><i></i></p>',
      1,
      true,
    ])
  })

  const LOOPS: Record<string, (Vue: any, state: { n: number }) => unknown> = {
    'a watcher': (Vue, state) =>
      new Vue().$watch(
        () => state.n,
        () => state.n++,
      ),
    'two watchers': (Vue, state) => {
      const other = Vue.ref(0)
      Vue.watch(
        () => state.n,
        () => other.value++,
      )
      Vue.watch(other, () => state.n++)
    },
    'a render': (Vue, state) => new Vue({ render: (h) => h('p', state.n && state.n++) }).$mount(),
    'a watcher of a computed value': (Vue, state) =>
      Vue.watch(
        Vue.computed(() => state.n),
        () => state.n++,
      ),
  }

  test.each(Object.keys(LOOPS))('a loop through %s is stopped and reported, and other updates go on', async (name) => {
    const rounds = name === 'two watchers' ? 1001 : 101
    const state = oriel.Vue.observable({ n: 0 })
    LOOPS[name](oriel.Vue, state)
    const bystander = oriel.mount({ data: { text: 'a' }, template: '<p>{{ text }}</p>' })
    for (const text of ['b', 'c']) {
      const before = ++state.n
      bystander.text = text
      await settle()
      expect([state.n - before, bystander.$el.textContent]).toEqual([rounds, text])
      const reports = build === 'development' ? oriel.takeWarnings() : oriel.takeErrors().map(({ message }) => message)
      expect(reports).toEqual([expect.stringContaining('infinite update loop')])
    }
  })
})
