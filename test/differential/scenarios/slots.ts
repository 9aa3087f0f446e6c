import type { Scenarios } from '../harness/scenario'
import { click, rerender } from '../harness/steps'

const host =
  (template: string, rest = {}) =>
  ({ hooks }) => ({ components: { host: { template, ...hooks('host'), ...rest } } })
const FRAME = '<section><slot name="head">no head</slot><slot>no body</slot></section>'
const slotsOf = ({ $children: [child] }) => [child.$slots, Object.keys(child.$scopedSlots)]

export default {
  'content is distributed by name, with fallbacks': {
    template:
      '<div><host/><host>a<b slot="head">1</b> <i>{{ n }}</i><template slot="head">2<u/></template>' +
      '<p slot="unused"/><p slot="default"/></host></div>',
    data: { n: 0 },
    options: host(FRAME),
    steps: [{ n: 1 }, (vm) => vm.$children.map((child) => [child.$slots, Object.keys(child.$scopedSlots)])],
  },
  'white space and false branches alone are no content': {
    template: '<host> <b slot="head" v-if="on"/> <i v-if="on"/> </host>',
    data: { on: false },
    options: host(FRAME),
    steps: [slotsOf, { on: true }, slotsOf, { on: false }, slotsOf],
  },
  'empty text and empty lists as content': {
    template:
      '<div><host>{{ text }}</host><host><b v-for="n in size"/></host><host><template slot="head"/></host></div>',
    data: { text: '', size: 0 },
    options: host(FRAME),
    steps: [(vm) => vm.$children.map((child) => child.$slots), { text: ' ', size: 1 }, { text: 'a', size: 0 }],
  },
  'a name may be bound, on both sides': {
    template: '<host :name="shown"><b :slot="given">x</b></host>',
    data: { given: 'a', shown: 'a' },
    options: host('<p><slot :name="name">none</slot>|<slot/></p>', { props: ['name'] }),
    steps: [{ given: 'b' }, { shown: 'b' }, { given: undefined }],
  },
  'content that is passed on loses its name, and can get another': {
    template: '<host><b slot="head">{{ n }}</b><i>body</i></host>',
    data: { n: 0 },
    options: host('<div><inner><slot name="head"/></inner><inner><slot slot="head"/></inner></div>', {
      components: { inner: { template: FRAME } },
    }),
    steps: [{ n: 1 }],
  },
  'a slot attribute outside a component stays an attribute': {
    template: '<host><p><b slot="head">native</b></p><i slot="head" :title="1"/></host>',
    options: host(FRAME),
  },
  'a slot rendered twice gives two copies that both update': {
    template: '<host><p @click="n++"><b>{{ n }}</b><leaf :n="n"/></p>{{ n }}</host>',
    data: { n: 0 },
    options: (context) => ({
      components: {
        ...host('<div><slot/><hr><slot/></div>')(context).components,
        leaf: { props: ['n'], template: '<i>{{ n }}</i>' },
      },
    }),
    steps: [(vm) => vm.$el.querySelectorAll('p').length],
  },
  'a slot of elements rendered in a loop': {
    template: '<host><p>{{ n }}</p></host>',
    data: { n: 0 },
    options: host('<ul><li v-for="i in 2"><slot/></li></ul>'),
    steps: [{ n: 1 }, (vm) => vm.$children[0].$forceUpdate(), { n: 2 }],
  },
  'a host hides and shows the same content': {
    template: '<host><p @click="n++"><b>{{ n }}</b><leaf/></p></host>',
    data: { n: 0 },
    options: (context) => ({
      components: {
        ...host('<div><slot v-if="open"/></div>', { data: () => ({ open: true }) })(context).components,
        leaf: { template: '<i/>', ...context.hooks('leaf') },
      },
    }),
    steps: [(vm) => (vm.$children[0].open = false), (vm) => (vm.$children[0].open = true), click('p'), click('p')],
  },
  'a host moves the same content to another element': {
    template: '<host><p @click="n++"><b>{{ n }}</b></p></host>',
    data: { n: 0 },
    options: host('<div><header><slot v-if="top"/></header><footer><slot v-if="!top"/></footer></div>', {
      data: () => ({ top: true }),
    }),
    steps: [
      (vm) => (vm.$children[0].top = false),
      { n: 5 },
      (vm) => (vm.$children[0].top = true),
      { n: 6 },
      click('p'),
    ],
  },
  'a host’s own render keeps the content, and its components quiet': {
    template: '<host><leaf><b/></leaf><input></host>',
    options: (context) => ({
      components: {
        ...host('<div>{{ own }}<slot/></div>', { data: () => ({ own: 0 }) })(context).components,
        leaf: { template: '<i><slot/></i>', ...context.hooks('leaf') },
      },
    }),
    steps: [(vm) => vm.$children[0].own++, rerender],
  },
  'a host updates when its content comes or goes': {
    template: '<div><host v-if="on">text</host><host v-else/></div>',
    data: { on: false },
    options: host(FRAME),
    steps: [{ on: true }, { on: false }, rerender],
  },
  'a slot may be a host’s root': {
    template: '<div><host class="c"><p v-if="n < 2" :title="n"><b>{{ n }}</b></p></host></div>',
    data: { n: 0 },
    options: host(undefined, {
      render() {
        return this.$slots.default?.[0]
      },
    }),
    steps: [{ n: 1 }, { n: 2 }, { n: 0 }],
  },
  '$slots is there from beforeCreate, and is new with each content': {
    template: '<host><b>{{ n }}</b><template #head>x</template></host>',
    data: { n: 0 },
    options({ log }) {
      const note = function () {
        log(this.$slots, Object.keys(this.$scopedSlots))
      }
      return {
        components: {
          host: {
            template: FRAME,
            beforeCreate: note,
            created: note,
            mounted: note,
            beforeUpdate: note,
            updated: note,
          },
        },
      }
    },
    steps: [{ n: 1 }],
  },
  '$slots can be assigned by hand'({ Vue, mount }) {
    const vm = new Vue({ template: '<p><slot/></p>' })
    vm.$slots.default = [vm.$createElement('b', 'first')]
    mount(vm).$slots.default = [vm.$createElement('i', 'second')]
    vm.$forceUpdate()
  },
  '$slots may hold a string put there by hand, and $scopedSlots sees it'({ Vue, mount }) {
    const vm = new Vue({
      render(h) {
        return h('p', [this.$slots.default, this.$scopedSlots.default?.()])
      },
    })
    vm.$slots.default = ['text']
    mount(vm)
  },
  'vnodes made by another instance’s h go to the default slot'({ Vue, mount }) {
    const other = new Vue().$createElement
    mount({ render: (h) => h({ template: FRAME }, [other('b', { slot: 'head' }), h('i', { slot: 'head' })]) })
  },
  'a comment from an async component counts as content': {
    template: '<host><lazy/></host>',
    options: (context) => ({ components: { ...host(FRAME)(context).components, lazy: () => new Promise(() => {}) } }),
    steps: [slotsOf],
  },
  'text on both sides of a slot merges with it': {
    template: '<host>b{{ n }}</host>',
    data: { n: 0 },
    options: host('<p>a<slot/>c<slot name="none"/>d</p>'),
    steps: [{ n: 1 }, (vm) => vm.$children[0].$forceUpdate(), slotsOf],
  },
} satisfies Scenarios
