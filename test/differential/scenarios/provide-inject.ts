import type { Scenarios } from '../harness/scenario'

export default {
  'the nearest provider wins, and a component does not see its own': {
    template: '<middle><leaf/></middle>',
    options() {
      const leaf = { inject: ['a', 'b'], template: '<i>{{ a }} {{ b }}</i>' }
      const middle = {
        provide: { a: 'middle' },
        inject: ['a'],
        components: { leaf },
        template: '<p>{{ a }}<leaf/><slot/></p>',
      }
      return { provide: { a: 'root', b: 'root' }, components: { middle, leaf } }
    },
  },
  'keys may be symbols or aliases, and values may be falsy'({ Vue, log }) {
    const [key, local] = [Symbol(), Symbol()]
    const parent = new Vue({ provide: { [key]: 1, none: undefined, zero: 0, nil: null } })
    const vm = new Vue({
      parent,
      inject: { a: key, b: { from: 'none', default: 1 }, zero: { default: 1 }, nil: 'nil', [local]: { from: 'zero' } },
    })
    log(vm.a, vm.b, vm.zero, vm.nil, vm[local])
  },
  'a default may be a value or a factory'({ Vue, log }) {
    const vm = new Vue({
      name: 'Self',
      inject: {
        a: { default: undefined },
        b: { default: [1] },
        c: {
          default() {
            return this
          },
        },
        d: { default: () => String },
        e: { from: 'x', default: false },
      },
    })
    log('a' in vm, vm.b, vm.c, vm.d === String, vm.e)
  },
  'provide runs once, after data and computed'({ Vue, log }) {
    const parent = new Vue({
      data: { n: 1 },
      computed: { double: (vm) => vm.n * 2 },
      provide(...args) {
        log(args.length)
        return { n: this.n, double: this.double, self: this }
      },
    })
    parent.n++
    const child = new Vue({
      parent,
      inject: ['n', 'double', 'self'],
      data() {
        return { copy: this.n }
      },
    })
    log(child.copy, child.double, child.self === parent)
  },
  'provides of mixins merge at the top level only'({ Vue, log }) {
    const key = Symbol()
    const Parent = Vue.extend({
      mixins: [{ provide: { a: 1, nested: { x: 1 }, [key]: 1 } }, { provide: () => ({ b: 2, a: 2 }) }],
      provide() {
        return { nested: { y: 2 } }
      },
    })
    const { a, b, nested, symbol } = new Vue({
      parent: new Parent(),
      inject: { a: 'a', b: 'b', nested: 'nested', symbol: key },
    })
    log(a, b, nested, symbol)
  },
  'a provided getter is read at each injection'({ Vue, log }) {
    let next = 0
    const parent = new Vue({
      provide: () =>
        Object.defineProperty(
          {
            get id() {
              return ++next
            },
          },
          'hidden',
          { value: 'h' },
        ),
    })
    log(
      [1, 2].map(() => new Vue({ parent, inject: ['id'] }).id),
      new Vue({ parent, inject: ['hidden'] }).hidden,
    )
  },
  'provide may give nothing, or a reactive object'({ Vue, log }) {
    const parent = new Vue({ provide: Vue.observable({ a: 1 }), parent: new Vue({ provide() {} }) })
    const vm = new Vue({ parent, inject: Vue.observable({ a: { from: 'a' } }) })
    log(vm.a)
  },
  'a reactive value stays reactive, and a plain one stays plain': {
    template: '<child/>',
    data: { state: { n: 1 } },
    options: ({ Vue }) => ({
      provide() {
        return { state: this.state, plain: { n: 1 }, count: Vue.ref(1), double: Vue.computed(() => this.state.n * 2) }
      },
      components: {
        child: {
          inject: ['state', 'plain', 'count', 'double'],
          template: '<p>{{ state.n }} {{ plain.n }} {{ count }} {{ double }}</p>',
        },
      },
    }),
    steps: [
      (vm) => vm.$children[0].plain.n++,
      (vm) => vm.state.n++,
      (vm) => vm._provided.count.value++,
      (vm) => vm.$children[0].count,
    ],
  },
  'an injection that was overwritten renders again': {
    warns: true,
    template: '<child/>',
    options: () => ({ provide: { a: 1 }, components: { child: { inject: ['a'], template: '<p>{{ a }}</p>' } } }),
    steps: [(vm) => vm.$children[0].a++],
  },
  'names of Object.prototype are not provided'({ Vue, log }) {
    const vm = new Vue({
      parent: new Vue({ provide: { a: 1 } }),
      inject: { x: { from: 'toString', default: 'default' } },
    })
    log(vm.x)
  },
  'passes through functional and abstract components': {
    template: '<keep-alive><pure/></keep-alive>',
    options() {
      const leaf = { inject: ['a'], template: '<i>{{ a }}</i>' }
      const pure = {
        functional: true,
        inject: { a: 'a', b: { default: 2 } },
        render: (h, { injections }) => h('p', [JSON.stringify(injections), h(leaf)]),
      }
      return { provide: { a: 1 }, components: { pure } }
    },
  },
  '_provided is shared until an instance provides'({ Vue, log }) {
    const root = new Vue({ provide: { a: 1 } })
    const [quiet, loud] = [new Vue({ parent: root }), new Vue({ parent: root, provide: { b: 2 } })]
    log(
      new Vue()._provided,
      quiet._provided === root._provided,
      loud._provided,
      Object.getPrototypeOf(loud._provided) === root._provided,
    )
  },
  '_provided can be written in beforeCreate, as Pinia does'({ Vue, log }) {
    const key = Symbol()
    const root = new Vue({
      provide: { a: 1 },
      beforeCreate() {
        this._provided[key] = 'store'
      },
    })
    const vm = new Vue({ parent: new Vue({ parent: root }), inject: ['a'], setup: () => ({ store: Vue.inject(key) }) })
    log(vm.a, vm.store, new Vue({ inject: { leaked: { from: key, default: 'no' } } }).leaked)
  },
  'provide() and inject() work with the options'({ Vue, log }) {
    const { provide, inject } = Vue
    const root = new Vue({
      provide: { option: 1, both: 'option' },
      setup() {
        provide('setup', 2)
        provide('both', 'setup')
        provide('none', undefined)
      },
    })
    const child = new Vue({
      parent: root,
      inject: ['setup', 'both'],
      setup() {
        provide('option', 'own')
        log(inject('option'), inject('none', 1), inject('x', undefined), inject('x', 1), inject('x', String) === String)
        log(
          inject(
            'x',
            function () {
              return this._isVue
            },
            true,
          ),
        )
      },
      created() {
        log(inject('setup'))
        provide('late', 3)
      },
    })
    log(child.setup, child.both, new Vue({ parent: child, inject: ['option', 'late'] }).late, 'late' in root._provided)
  },
} satisfies Scenarios
