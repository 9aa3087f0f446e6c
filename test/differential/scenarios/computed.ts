import type { Scenarios } from '../harness/scenario'

export default {
  'is lazy and cached'({ Vue, log }) {
    const vm = new Vue({ data: { a: 1, b: 1 }, computed: { double: (self) => (log('run'), self.a * 2) } })
    log('made')
    log(vm.double, vm.double)
    vm.b++
    log(vm.double)
    vm.a++
    vm.a++
    log('changed')
    log(vm.double)
  },
  'has a setter'({ Vue, log }) {
    const name = {
      get() {
        return this.parts.join(' ')
      },
      set(value) {
        this.parts = value.split(' ')
      },
    }
    for (const vm of [
      new Vue({ data: { parts: [] }, computed: { name } }),
      new (Vue.extend({ computed: { name } }))({ data: { parts: [] } }),
    ]) {
      vm.name = 'a b'
      log(vm.parts, vm.name)
    }
  },
  'cache: false runs on each read'({ Vue, log, spy }) {
    let runs = 0
    const vm = new Vue({ data: { a: 1 }, computed: { fresh: { cache: false, get: (self) => self.a + ++runs } } })
    log(vm.fresh, vm.fresh)
    vm.$watch('fresh', spy('fresh'))
    vm.a = 10
  },
  'a reader runs again even when the result is the same': {
    template: '<p>{{ positive }}</p>',
    data: { n: 1 },
    options: ({ spy, hooks }) => ({
      computed: { positive: (vm) => vm.n > 0, boxed: (vm) => [vm.positive] },
      watch: { positive: spy('positive'), boxed: spy('boxed') },
      ...hooks('root'),
    }),
    steps: [{ n: 2 }, { n: -1 }],
  },
  'a diamond runs each branch once': {
    template: '<p>{{ sum }}</p>',
    data: { n: 1 },
    options: ({ log }) => ({
      computed: {
        left: (vm) => (log('left'), vm.n + 1),
        right: (vm) => (log('right'), vm.n * 2),
        sum: (vm) => (log('sum'), vm.left + vm.right),
      },
    }),
    steps: [{ n: 2 }, (vm) => [vm.n++, vm.left, vm.n++, vm.sum]],
  },
  'drops the branch that it no longer reads': {
    template: '<p>{{ pick }}</p>',
    data: { first: true, a: 1, b: 1 },
    options: ({ log, hooks }) => ({
      computed: { pick: (vm) => (log('run'), vm.first ? vm.a : vm.b) },
      ...hooks('root'),
    }),
    steps: [{ b: 2 }, { first: false }, { a: 2 }, { b: 3 }],
  },
  'follows keys and items added to what it returns': {
    template: '<p>{{ list.length }} {{ Object.keys(map) }}</p>',
    data: { state: { list: [], map: {} } },
    options: () => ({ computed: { list: (vm) => vm.state.list, map: (vm) => vm.state.map } }),
    steps: [(vm) => vm.list.push(1), (vm) => vm.$set(vm.map, 'a', 1)],
  },
  'does not observe its result'({ Vue, log }) {
    log('__ob__' in new Vue({ computed: { made: () => ({}) } }).made)
  },
  'can be read in data() of a child, and in hooks from created on'({ Vue, log }) {
    const read = function () {
      log(this.one)
      return {}
    }
    new (Vue.extend({ computed: { one: () => 1 }, beforeCreate: read, data: read, created: read }))()
    new Vue({ computed: { one: () => 1 }, beforeCreate: read, data: read, created: read })
  },
  'throws at its reader, and runs again at the next read'({ Vue, attempt }) {
    const vm = new Vue({ data: { user: null }, computed: { name: (self) => self.user.name } })
    attempt(
      () => vm.name,
      () => vm.name,
      () => (vm.user = { name: 'a' }),
      () => vm.name,
    )
  },
  'keeps its last value once the instance is destroyed'({ Vue, log }) {
    const state = Vue.observable({ n: 1 })
    const vm = new Vue({ computed: { read: () => state.n, stale: () => state.n, never: () => state.n } })
    log(vm.stale)
    state.n++
    log(vm.read)
    vm.$destroy()
    state.n++
    log(vm.read, vm.stale, vm.never)
  },
  'of another instance is tracked': {
    options({ Vue }) {
      const store = new Vue({ data: { n: 1 }, computed: { double: (vm) => vm.n * 2 } })
      return { store, computed: { quadruple: () => store.double * 2 }, template: '<p>{{ quadruple }}</p>' }
    },
    steps: [(vm) => vm.$options.store.n++, (vm) => vm.$options.store.n++],
  },
  'readers follow its sources after its instance is replaced, as when a Vuex module is registered': {
    options({ Vue }) {
      const state = Vue.observable({ n: 1 })
      const makeStore = () => new Vue({ computed: { double: () => state.n * 2 } })
      const holder = { state, makeStore, store: makeStore() }
      return { holder, computed: { shown: () => holder.store.double }, template: '<p>{{ shown }}</p>' }
    },
    steps: [
      ({ $options: { holder } }) => {
        holder.store.$destroy()
        holder.store = holder.makeStore()
      },
      (vm) => vm.$options.holder.state.n++,
      (vm) => vm.$options.holder.state.n++,
    ],
  },
  'that writes state while it runs': {
    template: '<p>{{ sorted }} {{ runs }}</p>',
    data: { list: [2, 1], runs: 0 },
    options: () => ({
      computed: {
        sorted() {
          this.runs = this.list.length
          return [...this.list].sort().join()
        },
      },
    }),
    steps: [(vm) => vm.list.push(0), (vm) => vm.list.pop()],
  },
  'that sorts its source in place': {
    template: '<p>{{ sorted.join() }}</p>',
    data: { list: [2, 1] },
    options: ({ log }) => ({
      computed: { sorted: (vm) => (log('run'), vm.list.sort()) },
      updated: () => log('updated'),
    }),
    steps: [(vm) => vm.sorted],
  },
  'is fresh inside a sync watcher of its source'({ Vue, log }) {
    const vm = new Vue({ data: { n: 1 }, computed: { double: (self) => self.n * 2, next: (self) => self.double + 1 } })
    vm.$watch('next', (value) => log(value, vm.double), { sync: true })
    vm.n++
    vm.n++
  },
  'can be overridden by a subclass or an instance'({ Vue, log }) {
    const Base = Vue.extend({ computed: { a: () => 'base', b: (vm) => vm.a } })
    log(
      new (Base.extend({ computed: { a: () => 'sub' } }))().b,
      new Base({ computed: { a: () => 'own' } }).b,
      new Base().b,
    )
  },
} satisfies Scenarios
