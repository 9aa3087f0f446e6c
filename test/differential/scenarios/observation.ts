import type { Scenarios, View } from '../harness/scenario'

/** Shows the data, and records a shallow and a deep watcher of `value`. */
const watched = (value: unknown, ...steps: ((vm: any, context: any) => unknown)[]): View => ({
  template: '<p>{{ JSON.stringify(value) }}</p>',
  data: { value },
  options: ({ spy }) => ({ watch: { value: [spy('shallow'), { handler: spy('deep'), deep: true }] } }),
  steps,
})

export default {
  'each reader of an object hears of the keys that it read, whichever came first'({ Vue, log }) {
    const keys = Array.from({ length: 70 }, (_, index) => `key${index}`)
    const vm = new Vue({ data: { item: Object.fromEntries(keys.map((key) => [key, 0])), picks: [0, 1, 69], pad: 0 } })
    const watch = (reader: number) =>
      vm.$watch(
        () => {
          // What is read before the object changes too, and with it the order of the reader's links.
          if (vm.picks[reader] % 2) void vm.pad
          log(reader, vm.item[keys[vm.picks[reader]]])
        },
        () => {},
        { sync: true },
      )
    const writeAll = () => keys.forEach((key) => vm.item[key]++)
    const stops = [0, 1, 2].map(watch)
    writeAll()
    for (const picks of [
      [29, 30, 31],
      [1, 0, 63],
      [64, 2, 28],
    ]) {
      vm.picks = picks
      writeAll()
    }
    for (const stop of stops) {
      stop()
      writeAll()
    }
    watch(1)
    writeAll()
  },
  'a reader keeps its keys when a computed value reads the same object in between'({ Vue, log }) {
    const vm = new Vue({ data: { item: { a: 0, b: 0, c: 0, d: 0 } }, computed: { b: (vm) => vm.item.b } })
    vm.$watch(
      () => log(vm.item.a, vm.b, vm.item.c),
      () => {},
      { sync: true },
    )
    for (const key of 'abcdcab') vm.item[key]++
  },
  'array methods notify and return what they would': watched(
    [3, 1],
    (vm) => vm.value.push(2, 5),
    (vm) => vm.value.pop(),
    (vm) => vm.value.unshift(0),
    (vm) => vm.value.shift(),
    (vm) => vm.value.splice(1, 1, 7, 8),
    (vm) => vm.value.sort() === vm.value,
    (vm) => vm.value.reverse() === vm.value,
    (vm) => vm.value.push(),
    (vm) => vm.value.splice(1),
  ),
  'indexes, length, fill and copyWithin go unnoticed': watched(
    [1, 2, 3],
    (vm) => (vm.value[0] = 9),
    (vm) => (vm.value.length = 2),
    (vm) => vm.value.fill(0).copyWithin(0, 1),
  ),
  'inserted items become reactive': watched(
    [],
    (vm) => [vm.value.push({ a: 1 }), vm.value.unshift({ a: 2 }), vm.value.splice(1, 0, { a: 3 }, [4])],
    ...[0, 1, 3].map((index) => (vm) => vm.value[index].a++),
    (vm) => vm.value[2].push(5),
  ),
  'nested arrays notify the readers of the outer one': watched(
    [[[1]], [{}]],
    (vm) => vm.value[0][0].push(2),
    (vm) => vm.$set(vm.value[1][0], 'a', 1),
    (vm) => vm.$set(vm.value[0], 1, 'x'),
  ),
  'set and delete on objects': watched(
    { a: 1 },
    (vm) => vm.$set(vm.value, 'b', { c: 1 }),
    (vm) => vm.value.b.c++,
    (vm) => vm.$set(vm.value, 'a', 2),
    (vm) => vm.$set(vm.value, 'a', 2),
    (vm) => vm.$delete(vm.value, 'a'),
    (vm) => vm.$delete(vm.value, 'missing'),
    (vm) => vm.$set(vm.value, 'a', 3),
    (vm) => vm.value.a++,
    (vm) => vm.$set(vm.value, 5, 'number key'),
    (vm) => vm.$set(vm.value, 'toString', 'own'),
    (vm) => vm.$set(vm.value, 'nothing', undefined),
    (vm) => (vm.value.nothing = 1),
  ),
  'set and delete on arrays': watched(
    ['a'],
    (vm) => vm.$set(vm.value, 0, 'b'),
    (vm) => vm.$set(vm.value, 0, 'b'),
    (vm) => vm.$set(vm.value, 3, { n: 1 }),
    (vm) => vm.value[3].n++,
    (vm) => vm.$set(vm.value, '1', 'c'),
    (vm) => vm.$delete(vm.value, 0),
    (vm) => vm.$delete(vm.value, 10),
    (vm) => vm.$set(vm.value, 'label', 'x'),
    (vm) => [vm.$set(vm.value, -1, 'y'), vm.$set(vm.value, 1.5, 'z'), Object.keys(vm.value)],
    (vm) => vm.$delete(vm.value, 'label'),
    (vm) => vm.$set(vm.value, 'length', 1),
  ),
  'a key added by assignment stays plain, even after set': watched(
    {},
    (vm) => (vm.value.a = 1),
    (vm) => vm.$set(vm.value, 'a', 2),
    (vm) => vm.$delete(vm.value, 'a'),
  ),
  'a key removed with the delete operator comes back plain': watched(
    { a: 1, b: 1 },
    (vm) => delete vm.value.a,
    (vm) => (vm.value.a = 2),
    (vm) => delete vm.value.b,
    (vm) => vm.$set(vm.value, 'b', 3),
    (vm) => vm.value.b++,
  ),
  'equal values do not notify': watched(
    NaN,
    ...[NaN, 0, -0, 0, '0', '0', null, undefined].map((value) => (vm) => void (vm.value = value)),
  ),
  'a replaced object no longer notifies': watched({ a: 1 }, async (vm, { tick }) => {
    const old = vm.value
    vm.value = { a: 2 }
    await tick()
    old.a++
    vm.$set(old, 'b', 1)
  }),
  'set and delete work on plain objects'({ Vue, log }) {
    const [object, list] = [{ a: 1 }, [1]]
    log(Vue.set(object, 'b', {}), Vue.delete(object, 'a'), Vue.set(list, 2, 3), Vue.delete(list, 0), object, list)
    log(Object.getOwnPropertyDescriptor(object, 'b'))
  },
  'set writes through an inherited setter'({ Vue, log, spy }) {
    class Box {
      size = 1
      set double(value) {
        this.size = value / 2
      }
    }
    const box = Vue.observable(new Box())
    new Vue().$watch(() => box.size, spy('size'))
    Vue.set(box, 'double', 8)
    log(Object.keys(box))
  },
  'only plain, extensible objects and arrays are observed'({ Vue, log }) {
    class Tagged {
      get [Symbol.toStringTag]() {
        return 'Tagged'
      }
    }
    const values = {
      instance: new (class {})(),
      bare: Object.create(null),
      tagged: new Tagged(),
      date: new Date(),
      map: new Map(),
      frozen: Object.freeze({}),
      sealed: Object.seal({}),
      closed: Object.preventExtensions([]),
      vm: new Vue(),
      vnode: new Vue().$createElement('p'),
      raw: Vue.markRaw({}),
      ref: Vue.ref(1),
      fn() {},
      element: document.createElement('p'),
    }
    Vue.observable(Object.values(values))
    for (const [name, value] of Object.entries(values)) log(name, '__ob__' in value)
  },
  'an observed object looks as it did'({ Vue, log }) {
    const symbol = Symbol()
    const object = Vue.observable({ b: 1, 2: 'two', a: [1, { c: 2 }], [symbol]: 3 })
    const inherited = []
    for (const key in object) inherited.push(key)
    for (const key in object.a) inherited.push(key)
    log(inherited, JSON.stringify(object), { ...object }, object[symbol], Object.getOwnPropertyNames(object))
    log(Object.getPrototypeOf(object) === Object.prototype, object.a instanceof Array, object.a.constructor === Array)
    log(Object.getOwnPropertySymbols({ ...object }).length, object.a.concat([3]), '__ob__' in object.a.slice())
    const { enumerable, configurable, get, set } = Object.getOwnPropertyDescriptor(object, 'b')
    log(enumerable, configurable, get, set, Object.getOwnPropertyDescriptor(object, '__ob__').enumerable)
  },
  'accessors keep working, with their own this'({ Vue, log, spy }) {
    let hidden = 1
    const state = Vue.observable({
      base: 1,
      get double() {
        return this.base * 2
      },
      get stored() {
        return hidden
      },
      set stored(value) {
        log('setter', value, this === state)
        hidden = value
      },
      set sink(value) {
        log('sink', value)
      },
    })
    new Vue().$watch(() => [state.double, state.stored].join(), spy('changed'), { sync: true })
    state.base = 2
    state.stored = 5
    state.stored = 5
    state.double = 100
    state.sink = 1
    log(state.double)
  },
  'observing calls a getter only when there is a setter too'({ Vue, log, spy }) {
    const inner = { a: 1 }
    const source = Object.defineProperties(
      {},
      {
        lazy: { get: spy('lazy'), enumerable: true, configurable: true },
        both: { get: spy('both', inner), set() {}, enumerable: true, configurable: true },
      },
    )
    Vue.observable(source)
    log('__ob__' in inner)
  },
  'fixed and hidden keys are left alone'({ Vue, log, spy }) {
    const state = Vue.observable(
      Object.defineProperties<any>(
        {},
        {
          fixed: { value: { a: 1 }, writable: true, enumerable: true },
          hidden: { value: 1, writable: true, configurable: true },
          constant: { value: 1, enumerable: true, configurable: true },
        },
      ),
    )
    new Vue().$watch(() => [state.fixed, state.hidden, state.constant].join(), spy('changed'), { sync: true })
    log('__ob__' in state.fixed)
    Object.assign(state, { fixed: 2, hidden: 2, constant: 2 })
  },
  'an object frozen after observation still reacts'({ Vue, log, spy }) {
    const state = Object.freeze(Vue.observable({ a: 1 }))
    new Vue().$watch(() => state.a, spy('a'), { sync: true })
    state.a = 2
    log(state.a)
  },
  'an object that inherits from an observed one shares its values'({ Vue, log, spy }) {
    const base = Vue.observable({ a: 1, b: 1 })
    const heir = Object.create(base)
    const observedHeir = Vue.observable(Object.assign(Object.create(base), { own: 1 }))
    new Vue().$watch(() => [heir.a, observedHeir.b, observedHeir.own].join(), spy('changed'), { sync: true })
    base.a = 2
    heir.a = 3
    observedHeir.b = 4
    observedHeir.own = 5
    log(base, Object.keys(heir), Object.keys(observedHeir))
  },
  'an observed object works behind a Proxy'({ Vue, log, spy }) {
    const state = Vue.observable({ a: 1, list: [1] })
    const proxy = new Proxy(state, { get: Reflect.get, set: Reflect.set })
    new Vue().$watch(() => `${proxy.a} ${proxy.list}`, spy('changed'), { sync: true })
    proxy.a++
    new Proxy(state.list, {}).push(2)
    Vue.set(proxy, 'b', 1)
    log(state)
  },
  'a library may wrap an observed key’s accessors'({ Vue, log, spy }) {
    const state = Vue.observable({ a: 1 })
    const { get, set } = Object.getOwnPropertyDescriptor(state, 'a')
    Object.defineProperty(state, 'a', { get: () => get.call(state), set: (value) => set.call(state, value * 10) })
    new Vue().$watch(() => state.a, spy('a'), { sync: true })
    state.a = 2
    log(state.a)
  },
  'keys named after Object.prototype’s members are ordinary'({ Vue, log, spy }) {
    const state = Vue.observable(
      JSON.parse('{"constructor": 1, "hasOwnProperty": 2, "__proto__": 3, "valueOf": 4, "": 5}'),
    )
    new Vue().$watch(() => Object.values(state).join(), spy('changed'), { sync: true })
    for (const key of Object.keys(state)) state[key]++
    log(Object.keys(state))
  },
  'one object in two places notifies both'({ Vue, spy }) {
    const shared = { a: 1 }
    const first = new Vue({ data: { shared }, watch: { 'shared.a': spy('first') } })
    new Vue({ data: shared, watch: { a: spy('second') } })
    first.shared.a++
  },
  'a ref in an object is unwrapped, in an array it is not'({ Vue, log, spy }) {
    const count = Vue.ref(1)
    const vm = new Vue({ data: { count, nested: { count }, list: [count] }, watch: { count: spy('count') } })
    vm.nested.count = 2
    log(vm.count, count.value, vm.list)
    vm.count = Vue.ref(5)
    log(vm.count, count.value)
  },
  'keys that begin with $ or _ are not proxied'({ Vue, log }) {
    const vm = new Vue({ data: { $a: 1, _b: 2, c$: 3 } })
    log(vm.$a, vm._b === 2, vm.c$, vm.$data, vm._data === vm.$data)
  },
  'data() tracks nothing for the parent that is rendering': {
    template: '<child/>',
    options({ Vue, hooks }) {
      const shared = Vue.observable({ n: 1 })
      const read = () => ({ n: shared.n })
      const child = { data: read, created: read, beforeMount: read, watch: { n: { handler: read, immediate: true } } }
      return {
        shared,
        ...hooks('parent'),
        components: { child: { ...child, setup: () => void read(), template: '<p/>' } },
      }
    },
    steps: [(vm) => vm.$options.shared.n++],
  },
  'data can be reset from the options'({ Vue, log }) {
    const vm = new (Vue.extend({ data: () => ({ a: 1, list: [] }) }))()
    Object.assign(vm, { a: 2, list: [1] })
    Object.assign(vm.$data, vm.$options.data.call(vm))
    log(vm.$data, vm.$options.data())
  },
  'methods are bound, and can be replaced'({ Vue, log }) {
    const helper = Object.assign(
      function () {
        return this
      },
      { cancel() {} },
    )
    const vm = new Vue({ methods: { helper, $custom: () => 1, _private: () => 2 } })
    const { helper: loose } = vm
    log(
      loose() === vm,
      vm.helper === vm.helper,
      vm.helper.cancel,
      Object.hasOwn(vm, 'helper'),
      vm.$custom(),
      vm._private(),
    )
    vm.helper = () => 'replaced'
    log(vm.helper())
  },
  'own keys of an instance include its data, methods and injections'({ Vue, log }) {
    const Sub = Vue.extend({
      data: () => ({ a: 1 }),
      methods: { b() {} },
      inject: { c: { default: 1 } },
      setup: () => ({ d: 1 }),
    })
    const vm = new Sub()
    log(
      Object.keys(vm).filter((key) => !/^[$_]/.test(key)),
      { ...vm }.a,
    )
  },
} satisfies Scenarios
