import type { Scenarios } from '../harness/scenario'
import { rerender } from '../harness/steps'

const refs = (vm) => vm.$refs
/** Reads the refs at first and after each change. */
const readAfter = (...changes) => [refs, ...changes.flatMap((change) => [change, refs])]
const components = () => ({ components: { child: { template: '<p><slot/></p>' } } })

export default {
  'name elements and components while they exist': {
    template:
      '<div ref="root"><p><b v-if="on" ref="b"/></p><child v-if="on" ref="child"><i ref="slotted"/></child></div>',
    data: { on: true },
    options: components,
    steps: readAfter({ on: false }, { on: true }),
  },
  'a name moves between branches': {
    template:
      '<div><p v-if="n === 0" ref="x"/><b v-else-if="n === 1" ref="x"/><b v-else-if="n === 2" ref="y"/>' +
      '<b v-else title="t"/></div>',
    data: { n: 0 },
    steps: readAfter({ n: 1 }, { n: 2 }, { n: 3 }, { n: 0 }),
  },
  'a bound name may change, be a number or be missing': {
    template: '<div><p :ref="a"/><b :ref="b"/></div>',
    data: { a: 'a', b: 'b' },
    steps: readAfter({ a: 'b', b: 'a' }, { a: 0, b: null }, { a: '', b: undefined }),
  },
  'in v-for they are arrays, in order of creation': {
    template: '<div><template v-for="id in ids"><p :key="id" ref="all"><child :ref="`one${id}`"/></p></template></div>',
    data: { ids: [1, 2] },
    options: components,
    steps: readAfter({ ids: [3, 2, 1] }, { ids: [1] }, { ids: [] }),
  },
  'a function is called with the element, then with null': {
    template:
      '<div><p v-if="on" :ref="stable"/><b :ref="(el) => inline(el)"/>' +
      '<child v-for="n in on ? 2 : 1" :key="n" :ref="stable"/></div>',
    data: { on: true },
    options: ({ spy }) => ({ ...components(), methods: { stable: spy('stable'), inline: spy('inline') } }),
    steps: [rerender, { on: false }],
  },
  'a ref from setup is filled by name': {
    template: '<div><p v-if="on" ref="single"/><child v-for="n in on ? 2 : 1" :key="n" ref="many"/></div>',
    data: { on: true },
    options: ({ Vue, spy }) => ({
      ...components(),
      setup() {
        const [single, many] = [Vue.ref(null), Vue.ref([])]
        Vue.watch(single, (value, old) => spy('single')(value, old))
        return { single, many }
      },
    }),
    steps: [(vm) => [vm.single, vm.many, vm.$refs], { on: false }, (vm) => [vm.single, vm.many, vm.$refs]],
  },
  'a ref object in a render function is filled': {
    data: { size: 2 },
    options({ Vue: { ref, h } }) {
      const [single, many] = [ref(), ref()]
      return {
        render() {
          const items = Array.from({ length: this.size }, (_, key) => h('li', { key, ref: many, refInFor: true }))
          return h('ul', [...items, this.size ? h('li', { key: 'last', ref: single }) : null])
        },
        read: () => [single.value, many.value],
      }
    },
    steps: [2, 1, 0].flatMap((size) => [{ size }, (vm) => vm.$options.read()]),
  },
  'filling a ref object does not render again'({ Vue, mount, spy }) {
    const element = Vue.ref()
    mount({ render: (h) => h('p', { ref: element }), updated: spy('updated') })
  },
  'refs in scoped slots and functional components belong to the author': {
    template: '<div><scoped #default><b ref="b"/></scoped><pure ref="passed"/></div>',
    options: () => ({
      components: {
        scoped: { template: '<p><slot/></p>' },
        pure: { functional: true, render: (h, { data }) => h('p', { ref: data.ref }, [h('i', { ref: 'own' })]) },
      },
    }),
    steps: readAfter(rerender),
  },
  'of two equal names the later wins, and the other’s removal leaves it': {
    template: '<div><p v-if="on" ref="x"/><b ref="x"><i ref="x"/></b></div>',
    data: { on: true },
    steps: readAfter({ on: false }, { on: true }),
  },
  'refs inside v-once and a reused element stay': {
    template: '<div>{{ n }}<p v-once><b ref="once">{{ n }}</b></p><i ref="plain">static</i></div>',
    data: { n: 0 },
    steps: readAfter({ n: 1 }),
  },
} satisfies Scenarios
