import type { Scenarios } from '../harness/scenario'

export default {
  'hooks run as global, extends, mixins, own'({ Vue, spy }) {
    Vue.mixin({ created: spy('global') })
    new Vue({
      created: [spy('own 1'), spy('own 2')],
      mixins: [
        { created: spy('mixin'), mixins: [{ created: spy('nested') }] },
        Vue.extend({ created: spy('constructor') }),
      ],
      extends: { created: spy('extends'), extends: { created: spy('deep extends') } },
    })
  },
  'a hook that arrives twice runs once'({ Vue, spy }) {
    const shared = { created: spy('shared') }
    new Vue({ mixins: [shared, { mixins: [shared], created: spy('other') }], created: shared.created })
  },
  'merged options are not merged again'({ Vue, log, spy }) {
    const Base = Vue.extend({ mixins: [{ watch: { a: spy('watcher') } }], data: () => ({ a: 1 }) })
    const vm = new Vue({ extends: Base.options })
    vm.a++
    log(Array.isArray(vm.$options.watch.a))
  },
  'data merges deeply, with the component first'({ Vue, log }) {
    const mixin = { data: () => ({ a: 1, nested: { x: 1, y: 1, deep: { p: 1 } }, list: [1, 2], gone: { a: 1 } }) }
    const data = () => ({ b: 2, nested: { y: 2, deep: { q: 2 } }, list: [3], gone: null, a: undefined })
    log(new Vue({ mixins: [mixin], data }).$data, new (Vue.extend({ mixins: [mixin], data }))().$data)
  },
  'data functions get the instance, own before inherited'({ Vue, log }) {
    const data = (name) =>
      function (vm) {
        log(name, this === vm, vm.size)
        return { [name]: 1 }
      }
    const Sub = Vue.extend({ props: ['size'], mixins: [{ data: data('mixin') }], data: data('class') })
    log(new Sub({ propsData: { size: 1 }, data: data('instance') }).$data, typeof Sub.options.data)
  },
  'data merges into an object that is already observed'({ Vue, log, spy }) {
    const shared = Vue.observable({ nested: { a: 1 } })
    const vm = new Vue({ mixins: [{ data: () => ({ nested: { b: 2 } }) }], data: () => ({ nested: shared.nested }) })
    vm.$watch('nested.b', spy('b'))
    shared.nested.b++
    log(shared)
  },
  'data merges symbol keys, and skips a function that returns nothing'({ Vue, log }) {
    const key = Symbol()
    log(new Vue({ mixins: [{ data: () => ({ [key]: 1 }) }], data: () => ({ a: 1 }) }).$data[key])
    log(new Vue({ mixins: [{ data: () => ({ a: 1 }) }], data() {} }).$data)
    log(new Vue({ mixins: [{ data() {} }], data: () => ({ b: 1 }) }).$data)
  },
  'watchers of one key all run'({ Vue, spy }) {
    const Base = Vue.extend({ watch: { a: spy('base a'), b: spy('base b') } })
    const vm = new Base({
      data: { a: 0, b: 0, c: 0 },
      mixins: [{ watch: { a: { handler: spy('mixin a') } } }],
      watch: { a: [spy('own a'), spy('own a again')], c: spy('own c') },
    })
    Object.assign(vm, { c: 1, b: 1, a: 1 })
  },
  'methods, computed, props and inject are overridden by key'({ Vue, log }) {
    const parent = new Vue({ provide: { x: 'x', y: 'y' } })
    const layer = (value, from) => ({
      methods: { m: () => value, [`m${value}`]: () => value },
      computed: { c: () => value, [`c${value}`]: () => value },
      props: { p: { default: value }, [`p${value}`]: { default: value } },
      inject: { i: from, [`i${value}`]: from },
    })
    const vm = new Vue({ parent, mixins: [layer(1, 'x')], ...layer(2, 'y') })
    log(vm.m(), vm.m1(), vm.c, vm.c1, vm.p, vm.p1, vm.i, vm.i1, Object.keys(vm.$options.methods))
  },
  'assets inherit through the prototype chain'({ Vue, log }) {
    Vue.filter('global', String)
    const { $options } = new Vue({ mixins: [{ filters: { mixed: String } }], filters: { own: String } })
    log(Object.keys($options.filters), 'mixed' in $options.filters, 'global' in $options.filters)
    log('KeepAlive' in $options.components, Object.keys($options.components), 'toString' in $options.filters)
  },
  'other options take the last defined value'({ Vue, log }) {
    const { $options } = new Vue({
      mixins: [{ a: 1, b: 1, c: 1, d: { x: 1 } }],
      a: undefined,
      b: null,
      c: false,
      d: {},
    })
    log($options.a, $options.b, $options.c, $options.d, $options.mixins.length)
  },
  'props, inject and directives are normalised'({ Vue, log }) {
    log(new Vue({ props: ['a-b', 'cD'] }).$options.props)
    log(new Vue({ props: { 'a-b': String, c: [String, Number], d: null, e: { default: 1 } } }).$options.props)
    log(
      Vue.extend({ inject: ['a'] }).options.inject,
      Vue.extend({ inject: { a: 'b', c: { default: 1 } } }).options.inject,
    )
    log(Vue.extend({ directives: { a() {} } }).options.directives.a)
  },
  'normalising writes to the options that were given'({ Vue, log }) {
    const options = { props: ['a-b'], inject: ['c'], directives: { d() {} } }
    Vue.extend(options)
    log(options.props, options.inject, options.directives)
  },
  'inherited keys of an options object count'({ Vue, log, spy }) {
    const options = Object.create({ custom: 1, created: spy('inherited hook'), methods: { m: () => 2 } })
    const vm = new Vue(options)
    log(vm.$options.custom, vm.m())
  },
  'options changed in beforeCreate take effect on that instance': {
    template: '<div><child :own="true"/><child/></div>',
    options: ({ spy }) => ({
      components: {
        child: {
          props: ['own'],
          template: '<p>{{ added }} {{ method() }} {{ extra }}<late/></p>',
          data: () => ({ extra: 'plain' }),
          beforeCreate() {
            const { $options } = this
            const { own } = $options.propsData
            $options.computed = { ...$options.computed, added: () => own }
            $options.methods = { method: () => !own }
            $options.components.late = { template: '<b/>' }
            if (own) $options.data = () => ({ extra: 'replaced' })
            if (own) $options.created = [spy('added hook')]
          },
        },
      },
    }),
  },
  'a computed property added to shared options in beforeCreate works': {
    template: '<div><child v-for="n in 2" :key="n"/></div>',
    options: () => ({
      components: {
        child: {
          template: '<p>{{ a }}{{ b }}</p>',
          computed: { a: () => 1 },
          beforeCreate() {
            this.$options.computed.b = () => 2
          },
        },
      },
    }),
  },
  'a render function assigned in a hook is used': {
    options: () => ({
      render: (h) => h('p', 'first'),
      beforeMount() {
        this.$options.render = (h) => h('p', 'second')
      },
    }),
    steps: [(vm) => ((vm.$options.render = (h) => h('b', 'third')), vm.$forceUpdate())],
  },
  'setup of a mixin is replaced by the component’s'({ Vue, log }) {
    const vm = new Vue({ mixins: [{ setup: () => ({ a: 1 }) }], setup: () => ({ b: 2 }) })
    log(vm.a, vm.b, new Vue({ extends: { setup: () => ({ c: 3 }) } }).c)
  },
} satisfies Scenarios
