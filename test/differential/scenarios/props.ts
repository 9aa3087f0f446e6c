import { sorted } from '../harness/printer'
import type { Scenarios } from '../harness/scenario'
import { rerender } from '../harness/steps'

const showing = (props, rest = {}) => ({
  components: { child: { props, template: '<p>{{ JSON.stringify($props) }} {{ $attrs }}</p>', ...rest } },
})

export default {
  'are matched in camel and kebab case': {
    template: '<div><child first-name="a" lastName="b" other-thing="c"/><child :firstName="n" :last-name="n"/></div>',
    data: { n: 1 },
    options: () => showing(['firstName', 'last-name']),
    steps: [{ n: 2 }, { n: undefined }],
  },
  'Boolean props are cast': {
    template: `<div>
      <child/><child on text-first flag-first/><child on="on" text-first="text-first" flag-first="flag-first"/>
      <child :on="undefined" :text-first="null" :flag-first="undefined" :preset="undefined"/><child preset=""/>
    </div>`,
    options: () =>
      showing({
        on: Boolean,
        textFirst: [String, Boolean],
        flagFirst: [Boolean, String],
        preset: { type: Boolean, default: true },
        unset: { type: Boolean, default: undefined },
      }),
  },
  'a default replaces undefined only': {
    template: '<child :a="value"/>',
    data: { value: undefined },
    options: () => showing({ a: { default: 'fallback' } }),
    steps: [{ value: null }, { value: '' }, { value: 0 }, { value: undefined }, { value: false }],
  },
  'a default factory sees the instance, earlier props and injections'({ Vue, log }) {
    const parent = new Vue({ provide: { unit: 'px' } })
    const props = {
      size: Number,
      label: {
        default(...args) {
          return `${this.size}${this.unit} ${args.length} ${this.later}`
        },
      },
      later: { default: 1 },
    }
    log(new (Vue.extend({ inject: ['unit'], props }))({ parent, propsData: { size: 2 } }).label)
  },
  'a function is the default itself only for the type Function'({ Vue, log }) {
    const make = () => String
    const vm = new Vue({
      props: {
        a: { type: Function, default: make },
        b: { type: [Function, String], default: make },
        d: { type: [String, Function], default: make },
        c: { default: make },
      },
    })
    log(vm.a === make, vm.b === make, vm.c === make, vm.d === make)
  },
  'a default object is kept across renders, and is reactive': {
    template: '<child :tick="tick" :list="list"/>',
    data: { tick: 0, list: undefined },
    options: ({ spy }) =>
      showing({ tick: null, list: { default: () => (spy('factory')(), [1]) } }, { watch: { list: spy('list') } }),
    steps: [{ tick: 1 }, (vm) => vm.$children[0].list.push(2), { tick: 2 }, { list: [9] }, { list: undefined }],
  },
  'an object passed down is not made reactive, one in propsData is'({ Vue, log, mount }) {
    const [passed, replaced, given] = [{}, {}, {}]
    const vm = mount({
      data: { second: false },
      render(h) {
        return h({ props: ['a'], render: (h) => h('p') }, { props: { a: this.second ? replaced : passed } })
      },
    })
    new Vue({ props: ['a'], propsData: { a: given } })
    vm.second = true
    return vm.$nextTick(() => log([passed, replaced, given].map((value) => '__ob__' in value)))
  },
  'a prop that holds a ref is passed as it is'({ Vue, log, mount }) {
    const count = Vue.ref(1)
    const vm = mount({ render: (h) => h({ props: ['a'], render: (h) => h('p') }, { props: { a: count } }) })
    log(vm.$children[0].a, vm.$children[0].$props, new Vue({ props: ['a'], propsData: { a: count } }).a)
  },
  'a prop that held a ref is given another, then a plain value': {
    data: { at: 0 },
    options({ Vue, log }) {
      const values = [Vue.ref(1), Vue.ref(2), 3]
      const child = { props: ['a'], render: (h) => h('p') }
      return {
        render(h) {
          return h(child, { props: { a: values[this.at] } })
        },
        updated() {
          log(this.$children[0].a, values)
        },
      }
    },
    steps: [{ at: 1 }, { at: 2 }],
  },
  'the child updates only for a prop that it reads and that changed': {
    template: '<child :used="used" :unused="unused" :same="same"/>',
    data: { used: 1, unused: 1, same: NaN },
    options: ({ hooks }) =>
      showing(['used', 'unused', 'same'], { template: '<p>{{ used }} {{ same }}</p>', ...hooks('child') }),
    steps: [{ unused: 2 }, rerender, { used: 2 }],
  },
  'an inline object changes on every render': {
    template: '<child :style-map="{ a: 1 }" :n="n"/>',
    data: { n: 0 },
    options: ({ spy }) => showing(['styleMap', 'n'], { watch: { styleMap: spy('styleMap') } }),
    steps: [{ n: 1 }],
  },
  'a change inside an array prop reaches the child': {
    template: '<child :rows="rows"/>',
    data: { rows: [[1], { a: 1 }] },
    options: ({ spy }) => showing(['rows'], { watch: { rows: spy('rows') } }),
    steps: [(vm) => vm.rows.push(1), (vm) => vm.rows[0].push(2), (vm) => vm.$set(vm.rows[1], 'b', 2)],
  },
  'props that come and go through v-bind': {
    template: '<child v-bind="bound" b="own"/>',
    data: { bound: { a: 1, b: 2, 'long-name': 3, stray: 4 } },
    options: () => showing({ a: null, b: null, longName: { default: 'd' }, flag: Boolean }),
    steps: [{ bound: { flag: '' } }, { bound: [{ a: 5 }, { longName: 6 }] }, { bound: null }],
  },
  '$props can be handed on': {
    template: '<outer :a="a" b="b"/>',
    data: { a: 1 },
    options: () => ({
      components: { outer: { props: ['a', 'b'], template: '<child v-bind="$props"/>', ...showing(['a']) } },
    }),
    steps: [{ a: 2 }],
  },
  'data.props wins over attrs, which lose only what was taken from them'({ mount, log }) {
    const data = { props: { a: 1, stray: 2, 'c-d': 3 }, attrs: { a: 4, b: 5, e: 6 } }
    const vm = mount({ render: (h) => h(showing(['a', 'b', 'cD']).components.child, data) })
    log(data.props, data.attrs, sorted(vm.$children[0].$options.propsData))
  },
  'propsData and _propKeys follow the parent': {
    template: '<child :a="a"/>',
    data: { a: 1 },
    options: () => showing(['a', 'b']),
    steps: [
      { a: 2 },
      ({ $children: [child] }) => [child.$options.propsData, child.$options._propKeys, child._props === child.$props],
    ],
  },
  'a root may change its own props'({ Vue, mount }) {
    const Dialog = Vue.extend({ props: { open: Boolean, list: Array }, template: '<p>{{ open }} {{ list }}</p>' })
    const dialog = mount(new Dialog({ propsData: { list: [1] } }))
    dialog.open = true
    dialog.$props.list = [2]
    dialog.list.push(3)
  },
  'a component without props has no $props'({ Vue, log }) {
    log(new Vue().$props, new Vue({ props: [] }).$props, new Vue({ props: ['a'] }).$props)
  },
  'values of the declared types pass'({ Vue, log }) {
    class Money {}
    const pairs = [
      [String, Object('a')], [Number, NaN], [Boolean, Object(false)], [Function, async () => {}], [Symbol, Symbol()],
      [BigInt, 1n], [Object, Object.create(null)], [Object, new Money()], [Array, []], [Date, new Date(0)],
      [Money, new Money()], [RegExp, /a/], [Promise, Promise.resolve()], [[Number, String], 'a'], [null, 1], [true, 1],
      [[], 1], [Number, null], [Number, undefined], [Error, new TypeError()], [Map, new Map()], [Object, new Vue()],
    ] // prettier-ignore
    for (const [type, value] of pairs)
      log(Object.is(new Vue({ props: { a: { type } }, propsData: { a: value } }).a, value))
  },
  'a validator runs in development on each parent render': {
    template: '<child :a="a" :b="null"/>',
    data: { a: 1 },
    options: ({ spy }) =>
      showing({
        a: { validator: spy('a', true) },
        b: { validator: spy('b', true) },
        c: { default: 3, validator: spy('c', true) },
      }),
    steps: [{ a: 2 }, rerender],
  },
  'a prop that the child overwrote is restored by the parent’s next render': {
    warns: true,
    template: '<child a="parent"/>',
    options: () => showing(['a']),
    steps: [(vm) => (vm.$children[0].a = 'child'), rerender],
  },
  'definitions can be changed, replaced and added after registration, as apps do to a library’s defaults'({
    Vue,
    mount,
  }) {
    const options = {
      props: { a: { default: 1 }, b: { default: 1 } } as any,
      template: '<p>{{ a }} {{ b }} {{ c }}</p>',
    }
    Vue.component('from-library', options)
    options.props.a.default = 2
    Object.assign(options.props, { b: { type: Boolean }, c: { default: 3 } })
    mount({ template: '<div><from-library/><from-library b c="given"/></div>' })
  },
  'a prop may begin with an underscore or a dollar': {
    template: '<child :_id="1" :$x="2"/>',
    options: () => showing(['_id', '$x'], { template: '<p>{{ _id }} {{ $x }}</p>' }),
  },
  '.sync listens in both spellings': {
    template: '<child :page-size.sync="size" v-bind.sync="range"/>',
    data: { size: 1, range: { from: 1, upTo: 2 } },
    options: () => showing(['pageSize', 'from', 'upTo']),
    steps: [
      (vm) => Object.keys(vm.$children[0].$listeners),
      ...['pageSize', 'page-size', 'from', 'upTo', 'up-to'].map(
        (name, n) => (vm) => void vm.$children[0].$emit(`update:${name}`, n + 10),
      ),
    ],
  },
} satisfies Scenarios
