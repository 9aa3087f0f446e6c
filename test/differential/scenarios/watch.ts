import type { Scenarios } from '../harness/scenario'

export default {
  'takes a function, a method’s name, an object or a list': {
    template: '<p/>',
    data: { a: 1 },
    options: ({ spy }) => ({
      methods: { named: spy('method') },
      watch: { a: [spy('function'), 'named', { handler: 'named', immediate: true }, { handler: spy('object') }] },
    }),
    steps: [{ a: 2 }],
  },
  'follows a path through missing parts': {
    template: '<p/>',
    data: { a: null, 名前: { $x_1: 1 } },
    options: ({ spy }) => ({
      watch: { 'a.b.0': spy('path'), '名前.$x_1': spy('unicode'), 'a.b.length': spy('length') },
    }),
    steps: [{ a: {} }, { a: { b: ['x'] } }, { a: { b: 'yz' } }, { a: { b: '' } }, { a: 0 }, { 名前: { $x_1: 2 } }],
  },
  '$watch hands its getter and callback the instance'({ Vue, log }) {
    const vm = new Vue({ data: { a: 1 } })
    vm.$watch(
      function (...args) {
        log('getter', this === vm, args.length, args[0] === vm)
        return this.a
      },
      function (...args) {
        log('callback', this === vm, args)
      },
      { immediate: true },
    )
    vm.a++
  },
  '$watch takes an options object as its callback'({ Vue, spy }) {
    const vm = new Vue({ data: { a: { b: 1 } }, methods: { named: spy('named') } })
    vm.$watch('a', { handler: spy('object'), deep: true, immediate: true })
    vm.$watch('a.b', { handler: 'named' })
    vm.a.b++
  },
  'changes in one tick are batched, and a round trip is no change': {
    template: '<p/>',
    data: { a: 1 },
    options: ({ spy }) => ({ watch: { a: spy('a') } }),
    steps: [(vm) => [vm.a++, vm.a++], (vm) => [vm.a++, vm.a--]],
  },
  'a watcher of an object fires whenever it is woken': {
    template: '<p/>',
    data: { a: { b: 1 }, n: 1 },
    options: ({ spy }) => ({
      created() {
        this.$watch(() => (this.n, this.a), spy('object'))
        this.$watch(() => (this.n, 1), spy('number'))
        this.$watch(() => (this.n, 1), spy('deep number'), { deep: true })
        this.$watch(() => (this.n, String), spy('function'))
      },
    }),
    steps: [{ n: 2 }],
  },
  'a watcher that stays NaN': {
    template: '<p/>',
    data: { text: 'a' },
    options: ({ spy }) => ({ computed: { number: (vm) => Number(vm.text) }, watch: { number: spy('number') } }),
    steps: [{ text: 'b' }, { text: '0' }, { text: '-0' }],
  },
  'deep looks through arrays, refs and cycles, but not into frozen or raw objects'({ Vue, log }) {
    const leaves = [0, 1, 2, 3, 4, 5].map(() => Vue.observable({ n: 0 }))
    const count = Vue.ref(0)
    const value: any = {
      list: [[leaves[0]], count],
      frozen: Object.freeze({ leaf: leaves[1] }),
      raw: Vue.markRaw({ leaf: leaves[2] }),
      sealed: Object.seal({ leaf: leaves[3] }),
      map: Object.assign(new Map([[1, leaves[4]]]), { leaf: leaves[5] }),
      vm: new Vue({ data: { n: 0 } }),
    }
    value.self = value
    let changing
    new Vue({ data: { value } }).$watch('value', () => log(changing), { deep: true, sync: true })
    leaves.forEach((leaf, index) => ((changing = index), leaf.n++))
    changing = 'ref'
    count.value++
    changing = 'vm'
    value.vm.n++
  },
  'deep works on a fresh wrapper and on $data'({ Vue, spy }) {
    const vm = new Vue({ data: { a: { b: 1 } } })
    vm.$watch(() => ({ wrapped: [vm.a] }), spy('wrapper'), { deep: true })
    vm.$watch('$data', spy('$data'), { deep: true })
    vm.a.b++
  },
  'sync calls back inside the assignment'({ Vue, log, spy }) {
    const vm = new Vue({ data: { $$state: { list: [] } } })
    vm.$watch(() => vm._data.$$state, spy('strict'), { deep: true, sync: true })
    vm._data.$$state.list.push({ a: 1 })
    log('between')
    vm._data.$$state.list[0].a++
    log('after')
  },
  'a sync watcher may change its own source'({ Vue, log }) {
    const vm = new Vue({ data: { n: 0 } })
    vm.$watch('n', (n, old) => (log('in', n, old), n < 3 && vm.n++, log('out', n)), { sync: true })
    vm.n++
  },
  'sync watchers run in order of creation'({ Vue, spy }) {
    const vm = new Vue({ data: { n: 0 } })
    vm.$watch('n', spy('first made'), { sync: true })
    vm.$watch('n', spy('second made'), { sync: true })
    vm.n++
    vm.n++
  },
  'stopping cancels a pending call'({ Vue, log, spy }) {
    const vm = new Vue({ data: { a: 1 } })
    const stop = vm.$watch('a', spy('stopped'))
    const stopSelf = vm.$watch('a', () => (log('once'), stopSelf(), stopLater(), vm.a++))
    const stopLater = vm.$watch('a', spy('later'))
    vm.a++
    log(stop(), stop())
  },
  'a watcher made in a callback sees later changes only'({ Vue, log, spy }) {
    const vm = new Vue({ data: { a: 1, b: 1 } })
    vm.$watch('a', () => {
      vm.b++
      vm.$watch('b', spy('b'))
      vm.b++
      log('made')
    })
    vm.a++
  },
  'an immediate handler that changes its source runs again'({ Vue, log }) {
    const handler = function (value, old) {
      log(value, old)
      this.a = Math.min(value, 5)
    }
    new Vue({ data: { a: 9 }, watch: { a: { handler, immediate: true } }, created: () => log('created') })
  },
  'watchers end with their instance'({ Vue, log, spy }) {
    const state = Vue.observable({ n: 0 })
    const vm = new Vue()
    vm.$watch(() => state.n, spy('before'))
    state.n++
    vm.$destroy()
    log('destroyed')
    state.n++
  },
  async 'a watcher made after destruction still runs'({ Vue, spy, tick }) {
    const vm = new Vue({ data: { n: 0 } })
    vm.$destroy()
    const stop = vm.$watch('n', spy('after'))
    vm.n++
    await tick()
    stop()
    vm.n++
  },
  '$watch works before data exists'({ Vue, spy }) {
    const state = Vue.observable({ n: 0 })
    new Vue({
      beforeCreate() {
        this.$watch(() => state.n, spy('early'))
      },
    })
    state.n++
  },
  'watches $attrs, $listeners and $props': {
    template: '<child :a="a" :title="title" v-on="on"/>',
    data: { a: 1, title: 'x', on: {} },
    options: ({ spy }) => ({
      components: {
        child: {
          props: ['a'],
          template: '<p/>',
          watch: {
            $attrs: spy('$attrs'),
            $listeners: spy('$listeners'),
            '$attrs.title': spy('title'),
            $props: { handler: spy('$props'), deep: true },
          },
        },
      },
    }),
    steps: [{ a: 2 }, { title: 'y' }, { on: { save() {} } }],
  },
} satisfies Scenarios
