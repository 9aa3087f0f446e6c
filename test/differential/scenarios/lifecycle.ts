import type { Scenarios } from '../harness/scenario'
import { click, rerender } from '../harness/steps'

const family = ({ hooks }) => {
  const leaf = (name) => ({ props: ['n'], template: `<i>${name}{{ n }}</i>`, ...hooks(name) })
  const middle = {
    props: ['n'],
    template: '<p><inner :n="n"/><slot/></p>',
    components: { inner: leaf('inner') },
    ...hooks('middle'),
  }
  const wrapper = {
    props: ['n'],
    template: '<one v-if="n % 2" :n="n"/><two v-else/>',
    components: { one: leaf('one'), two: leaf('two') },
    ...hooks('wrapper'),
  }
  return { components: { middle, wrapper, first: leaf('first'), last: leaf('last') }, ...hooks('root') }
}

export default {
  'destroying an instance constructs no other'({ Vue, log }) {
    Vue.mixin({ beforeCreate: () => log('beforeCreate') })
    const Base = Vue.extend({ data: () => ({ n: 1 }), destroyed: () => log('destroyed') })
    class Card extends Base {
      constructor() {
        super()
        log('constructor')
      }
    }
    for (const Ctor of [Card, Base, Card, Base]) new Ctor().$destroy()
    log(new Base(new Vue().$attrs).n)
  },
  'hooks of a tree with slots': {
    template: '<div><first/><middle v-if="shown" :n="n"><last :n="n"/></middle></div>',
    data: { shown: true, n: 0 },
    options: family,
    steps: [{ n: 1 }, { shown: false }, { shown: true, n: 2 }],
  },
  'a replacement is created before the old one is destroyed': {
    template: '<div><first v-if="n === 0"/><last v-else-if="n === 1"/><last v-else :key="n"/></div>',
    data: { n: 0 },
    options: family,
    steps: [{ n: 1 }, { n: 2 }, { n: 3 }],
  },
  'hooks of components that are each other’s roots': {
    template: '<wrapper :n="n"/>',
    data: { n: 0 },
    options: family,
    steps: [{ n: 1 }, { n: 3 }, { n: 4 }],
  },
  'hooks when a nested element with components goes': {
    template:
      '<div><section v-if="shown"><p><first/></p><b>x</b><div><div><last/><middle/></div></div></section></div>',
    data: { shown: true },
    options: family,
    steps: [{ shown: false }, { shown: true }],
  },
  'what each hook can see': {
    template: '<div><child v-if="shown" :size="size" ref="child"/></div>',
    data: { shown: true, size: 1 },
    options({ hooks, log }) {
      const look = (hook) =>
        function () {
          const { $el, $parent, $refs, _isMounted, _isDestroyed, _isBeingDestroyed } = this
          log(hook, this.a, this.method, $el, $el?.isConnected, $el?.textContent, $refs, !!this._vnode, !!this.$vnode)
          log(_isMounted, _isDestroyed, _isBeingDestroyed, $parent.$children.length, $parent.$refs, !!$el?.__vue__)
        }
      const child = {
        props: ['size'],
        data: () => ({ a: 1 }),
        methods: { method() {} },
        template: '<p><b ref="b">{{ size }}</b></p>',
      }
      return {
        components: {
          child: { ...child, ...Object.fromEntries(Object.keys(hooks('')).map((hook) => [hook, look(hook)])) },
        },
      }
    },
    steps: [{ size: 2 }, { shown: false }],
  },
  'state is set up as inject, props, setup, methods, data, computed, watch, provide'({ Vue, spy }) {
    new Vue({
      created: spy('created'),
      provide: spy('provide', {}),
      watch: { c: { handler: spy('watch'), immediate: true } },
      computed: { c: spy('computed') },
      data: spy('data', {}),
      setup: () => spy('setup')(),
      props: { p: { default: () => spy('prop')() } },
      inject: { i: { default: spy('inject') } },
      beforeCreate: spy('beforeCreate'),
    })
  },
  'hook: events follow the hooks': {
    template: '<div><child v-if="shown" :n="n" v-on="listeners"/></div>',
    data: { shown: true, n: 0 },
    options: ({ hooks, spy }) => ({
      computed: {
        listeners: () =>
          Object.fromEntries(Object.keys(hooks('')).map((hook) => [`hook:${hook}`, spy(`event ${hook}`)])),
      },
      components: { child: { props: ['n'], template: '<p>{{ n }}</p>', ...hooks('child') } },
    }),
    steps: [{ n: 1 }, { shown: false }],
  },
  'hook: events can be added at any time'({ Vue, spy, mount }) {
    const vm = new Vue({
      data: { n: 0 },
      template: '<p>{{ n }}</p>',
      created() {
        this.$once('hook:created', spy('same hook'))
        this.$on(['hook:mounted', 'hook:destroyed'], spy('list'))
      },
    })
    mount(vm).$once('hook:updated', spy('updated'))
    vm.n++
    vm.$nextTick(() => vm.$destroy())
  },
  '$destroy leaves the DOM, ends listeners and runs once'({ mount, hooks, spy, log, find }) {
    const vm = mount({
      data: { n: 0 },
      template: '<div @click="hit"><p><b @click="hit">{{ n }}</b></p></div>',
      methods: { hit: spy('hit') },
      mixins: [hooks('vm')],
      destroyed() {
        this.$destroy()
      },
    })
    vm.$on('ping', spy('ping'))
    vm.$destroy()
    vm.$destroy()
    vm.$emit('ping').n++
    find('b').click()
    log(vm.$el, vm.$el.__vue__, vm._events, vm.n, vm._vnode)
  },
  'a child that destroyed itself stays on the page until its parent drops it': {
    template: '<div><first v-if="shown" :n="n"/></div>',
    data: { shown: true, n: 0 },
    options: family,
    steps: [(vm) => vm.$children[0].$destroy(), (vm) => vm.$children, { n: 1 }, { shown: false }, { shown: true }],
  },
  'an instance may destroy itself in any early hook'({ mount, hooks }) {
    for (const hook of ['created', 'beforeMount', 'mounted']) {
      const child = {
        data: () => ({ n: 0 }),
        template: '<p>{{ n }}</p>',
        mixins: [hooks(hook)],
        [hook]() {
          this.$destroy()
        },
        mounted() {
          this.n++
          this.$destroy()
        },
      }
      mount({ render: (h) => h('div', [h(child)]) })
    }
  },
  'a child can emit while it is destroyed': {
    template: '<div><child v-if="shown" @bye="bye"/></div>',
    data: { shown: true },
    options: ({ spy }) => ({
      methods: { bye: spy('bye') },
      components: {
        child: {
          template: '<p/>',
          beforeDestroy() {
            this.$emit('bye', 1)
          },
          destroyed() {
            this.$emit('bye', 2)
            this.$nextTick(() => this.$emit('bye', 3))
          },
        },
      },
    }),
    steps: [{ shown: false }],
  },
  'an instance made with a parent joins its family, but is not destroyed with it'({ Vue, mount, hooks, log }) {
    const parent = mount({ template: '<div/>', provide: { a: 1 } })
    const child = mount(new Vue({ parent, inject: ['a'], template: '<p>{{ a }}</p>', ...hooks('child') }))
    const other = new Vue({ parent })
    log(child.$parent === parent, child.$root === parent, parent.$children.length, child.$vnode)
    other.$destroy()
    log(parent.$children.length)
    parent.$destroy()
    child.$destroy()
    log(parent.$children.length)
  },
  'abstract components are left out of the family': {
    template: '<div><ghost><child/></ghost><keep-alive><child/></keep-alive><transition><child/></transition></div>',
    options: () => ({
      name: 'Root',
      components: {
        ghost: {
          abstract: true,
          render() {
            return this.$slots.default[0]
          },
        },
        child: { template: '<p/>' },
      },
    }),
    steps: [
      (vm) => [
        vm.$children,
        vm.$children.map((child) => [child.$parent, child.$options.parent, child.$options.parent.$parent, child.$root]),
      ],
    ],
  },
  'the parent of slot content is the component that renders it': {
    template: '<middle><first/></middle>',
    options: family,
    steps: [(vm) => [vm.$children, vm.$children[0].$children, vm.$children[0].$children[1].$vnode.context === vm]],
  },
  '$children is in order of creation': {
    template: '<div><item v-for="id in ids" :key="id" :id="id"/></div>',
    data: { ids: [1, 2] },
    options: () => ({ components: { item: { props: ['id'], template: '<p/>' } } }),
    steps: [{ ids: [3, 2, 4, 1] }, { ids: [1, 3, 4] }, (vm) => vm.$children.map((child) => child.id)],
  },
  '$el and __vue__ follow a swapped root through every wrapper': {
    template: '<outer class="a" :title="title" @click.native="hit"/>',
    data: { title: 't' },
    options: ({ spy }) => ({
      name: 'Root',
      methods: { hit: spy('hit') },
      components: {
        outer: {
          template: '<inner class="b" style="top: 0px"/>',
          components: { inner: { data: () => ({ tag: 'p' }), template: '<component v-if="tag" :is="tag" id="x"/>' } },
        },
      },
    }),
    steps: ['b', '', 'i']
      .flatMap((tag) => [
        (vm) => void ((vm.$children[0].$children[0].tag = tag), (vm.$options.old = vm.$el)),
        (vm) => [
          vm.$el,
          vm.$children[0].$el,
          vm.$el.__vue__,
          vm.$options.old.__vue__,
          vm._vnode.elm,
          vm.$children[0].$vnode.elm,
        ],
      ])
      .concat(click('i'), rerender, (vm) => vm.$el.__vue__),
  },
  'a sibling is inserted next to a component whose root was swapped': {
    template: '<div><b v-if="before" key="b"/><flip key="flip" ref="flip"/><i v-if="before" key="i"/></div>',
    data: { before: false },
    options: () => ({ components: { flip: { data: () => ({ on: false }), template: '<p v-if="on"/>' } } }),
    steps: [(vm) => (vm.$refs.flip.on = true), { before: true }, (vm) => (vm.$refs.flip.on = false), { before: false }],
  },
  'a component may use itself by name': {
    template: '<tree :node="node"/>',
    data: { node: { id: 1, kids: [{ id: 2, kids: [{ id: 3 }] }] } },
    options: () => ({
      components: {
        tree: {
          name: 'TreeNode',
          props: ['node'],
          template: '<ul><li>{{ node.id }}<tree-node v-for="kid in node.kids" :key="kid.id" :node="kid"/></li></ul>',
        },
      },
    }),
    steps: [(vm) => vm.node.kids.unshift({ id: 4 }), (vm) => vm.node.kids[1].kids.pop()],
  },
} satisfies Scenarios
