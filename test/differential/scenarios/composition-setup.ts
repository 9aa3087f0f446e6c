import type { Scenarios } from '../harness/scenario'
import { click, rerender, type } from '../harness/steps'

const child = (options) => ({ components: { child: options } })

export default {
  'bindings are unwrapped on the instance, at the top level only': {
    template:
      '<div>' +
      '<b @click="n++">{{ n }} {{ plain.inner }} {{ plain.inner.value }} {{ state.m }} {{ twice() }} {{ fixed }}</b>' +
      '<input v-model="text"></div>',
    options: ({ Vue: { ref, reactive } }) => ({
      setup() {
        const n = ref(1)
        return { n, text: ref(''), plain: { inner: n }, state: reactive({ m: n }), twice: () => n.value * 2, fixed: 1 }
      },
    }),
    steps: [click('b'), type('input', 'a'), { fixed: 2 }, (vm) => [vm.text, vm.fixed, vm.$data, vm._setupState]],
  },
  'setup has no this, runs after beforeCreate, and feeds the options'({ Vue, log, hooks }) {
    const vm = new Vue({
      ...hooks('vm'),
      setup(...args) {
        log(this, args.length, args[0])
        return {
          n: Vue.ref(1),
          self() {
            return this
          },
        }
      },
      data() {
        return { copy: this.n }
      },
      computed: { double: (self) => self.n * 2 },
      watch: { n: (value) => log('watch', value) },
    })
    const { self } = vm
    log(vm.copy, vm.double, vm.n++, self())
  },
  'setup may return a reactive object': {
    template: '<p @click="n++">{{ n }}</p>',
    options: ({ Vue }) => ({ setup: () => Vue.reactive({ n: 1 }) }),
    steps: [click('p')],
  },
  'setup may return a render function, for each instance': {
    template: '<div><child v-for="id in 2" :key="id" :id="id"/></div>',
    options: ({ Vue: { h, ref } }) =>
      child({
        props: ['id'],
        template: '<u/>',
        setup(props) {
          const n = ref(props.id * 10)
          return () => h('p', { on: { click: () => n.value++ } }, n.value)
        },
      }),
    steps: [click('p')],
  },
  'the context’s attrs, listeners and slots stay up to date': {
    template:
      '<child v-bind="attrs" v-on="on"><b v-if="attrs.a">{{ attrs.a }}</b>' +
      '<template v-if="attrs.b" #named="{ x }">{{ x }}</template></child>',
    data: { attrs: { a: 1 }, on: {} },
    options: ({ Vue, log, hooks }) =>
      child({
        ...hooks('child'),
        inheritAttrs: false,
        setup(_, context) {
          const { attrs, listeners, slots } = context
          log(
            Object.keys(context),
            Vue.useAttrs() === attrs,
            Vue.useListeners() === listeners,
            Vue.useSlots() === slots,
            attrs,
            Object.keys(slots),
          )
          Vue.watch(
            () => attrs.a,
            (value) => log('a', value),
          )
          return () => (
            log(attrs, listeners, Object.keys(slots).sort()),
            Vue.h('p', [slots.default?.(), slots.named?.({ x: 1 })])
          )
        },
      }),
    steps: [{ attrs: { a: 2, b: 1 } }, { on: { save() {} } }, { attrs: {} }, { on: {} }],
  },
  'a component that reads only context.attrs renders when keys come and go': {
    template: '<child v-bind="attrs" v-on="on"/>',
    data: { attrs: {}, on: {} },
    options: ({ Vue, hooks }) =>
      child({
        ...hooks('child'),
        inheritAttrs: false,
        setup:
          (_, { attrs, listeners }) =>
          () =>
            Vue.h('p', JSON.stringify([attrs, Object.keys(listeners)])),
      }),
    steps: [{ attrs: { a: 1 } }, { attrs: { a: 2 } }, rerender, { on: { x() {} } }, { attrs: {} }],
  },
  'context.attrs and listeners can be handed to h': {
    template: '<child :title="title" @click="title += `!`"/>',
    data: { title: 'a' },
    options: ({ Vue }) =>
      child({
        inheritAttrs: false,
        setup:
          (_, { attrs, listeners }) =>
          () =>
            Vue.h('p', [Vue.h('b', { attrs, on: { ...listeners } })]),
      }),
    steps: [click('b'), click('b')],
  },
  'emit is bound, and expose adds to the instance': {
    template: '<child ref="child" @save="hit"/>',
    options: ({ Vue, spy }) => ({
      methods: { hit: spy('hit') },
      ...child({
        template: '<p/>',
        setup(_, { emit, expose }) {
          expose({ count: Vue.ref(1), save: () => emit('save', 1, 2) })
          return { shown: 2 }
        },
      }),
    }),
    steps: [({ $refs: { child } }) => [child.count++, child.count, child.shown, child.save()]],
  },
  'every on* hook runs after the option of its kind': {
    template: '<div><child v-if="on" :n="n"/></div>',
    data: { on: true, n: 0 },
    options: ({ Vue, hooks, log }) =>
      child({
        props: ['n'],
        template: '<p>{{ n }}</p>',
        ...hooks('option'),
        setup() {
          for (const name of [
            'BeforeMount',
            'Mounted',
            'BeforeUpdate',
            'Updated',
            'BeforeUnmount',
            'Unmounted',
            'ServerPrefetch',
            'RenderTracked',
            'RenderTriggered',
          ]) {
            Vue[`on${name}`](function () {
              log(name, this?._isVue, name.startsWith('Render') || !!Vue.getCurrentInstance())
            })
          }
        },
      }),
    steps: [{ n: 1 }, { on: false }, { on: true }],
  },
  'on* hooks take a target, can be added from hooks, and stay with one instance'({ Vue, mount, spy }) {
    const shared = spy('added twice')
    const Child = Vue.extend({
      props: ['first'],
      template: '<p/>',
      setup(props) {
        if (props.first) [1, 2].forEach(() => Vue.onMounted(shared))
        Vue.onBeforeMount(() => Vue.onMounted(spy('from a hook')))
        Vue.onMounted(() => Vue.onMounted(spy('too late')))
      },
      created: () => Vue.onMounted(spy('from created')),
    })
    const vm = mount({ render: (h) => h('div', [h(Child, { props: { first: true } }), h(Child)]) })
    Vue.onUnmounted(spy('target'), vm)
    vm.$destroy()
  },
  'getCurrentInstance is set in setup, hooks and render only'({ Vue, mount, log }) {
    const note = (place) => log(place, Vue.getCurrentInstance()?.proxy ?? Vue.getCurrentInstance())
    const inner = {
      name: 'Inner',
      render(h) {
        note('inner render')
        return h('p', this.$scopedSlots.default())
      },
    }
    const vm = mount({
      name: 'Outer',
      props: { a: { default: () => note('default') } },
      directives: { x: () => note('directive') },
      setup: () => void (note('setup'), log(Object.keys(Vue.getCurrentInstance()))),
      data: () => (note('data'), { n: 0 }),
      provide: () => (note('provide'), {}),
      computed: { c: () => note('computed') },
      watch: { n: { handler: () => note('watcher'), immediate: true } },
      beforeCreate: () => note('beforeCreate'),
      mounted: () => note('mounted'),
      updated: () => note('updated'),
      errorCaptured: () => note('errorCaptured'),
      render(h) {
        note('render')
        return h(inner, {
          props: { c: this.c, n: this.n },
          directives: [{ name: 'x' }],
          scopedSlots: { default: () => note('slot') },
        })
      },
    })
    note('outside')
    vm.n++
  },
  'props in setup are the instance’s own'({ Vue, log }) {
    new Vue({
      props: { a: { default: () => ({}) } },
      setup: (props) =>
        void log(
          props === Vue.getCurrentInstance().proxy.$props,
          Vue.isReactive(props),
          Vue.isReactive(props.a),
          Object.keys(props),
        ),
    })
    new Vue({ setup: (props) => void log(props, Vue.isReactive(props)) })
  },
  'the result of <script setup> stays off the instance': {
    options: ({ Vue }) => ({
      setup: () => ({
        __sfc: true,
        n: Vue.ref(1),
        _hidden: 2,
        element: Vue.ref(),
        vMark: (el) => (el.title = 'marked'),
      }),
      render(h) {
        const setup = this._self._setupProxy
        return h('p', { ref: 'element', directives: [{ name: 'mark' }], on: { click: () => setup.n++ } }, [
          setup.n,
          setup._hidden,
        ])
      },
    }),
    steps: [click('p'), (vm) => ['n' in vm, vm._setupProxy.n, vm._setupProxy.element]],
  },
  'useCssModule finds a module on the instance'({ Vue, log }) {
    new Vue({
      beforeCreate() {
        Object.assign(this, { $style: { a: 'a_1' }, named: { b: 'b_1' } })
      },
      setup: () => void log(Vue.useCssModule(), Vue.useCssModule('named')),
    })
  },
  'useCssVars writes custom properties on the root': {
    template: '<p :style="{ top }"><b/></p>',
    data: { color: 'red', top: '1px' },
    options: ({ Vue }) => ({
      setup() {
        Vue.useCssVars((vm, setup) => ({ 'a1-color': vm.color, 'a1-size': setup.size }))
        return { __sfc: true, size: Vue.ref(1) }
      },
    }),
    steps: [{ color: 'blue' }, { top: '2px' }, (vm) => vm._setupProxy.size++],
  },
  'defineComponent returns what it is given'({ Vue, log }) {
    const options = { name: 'A' }
    log(Vue.defineComponent(options) === options, Vue.defineComponent(String) === String)
  },
  'mergeDefaults adds defaults to any form of props'({ Vue: { mergeDefaults }, log }) {
    log(
      mergeDefaults(['a', 'b'], { a: 1 }),
      mergeDefaults({ a: String, b: [Number], c: null, d: { required: false } }, { a: 1, b: 2, c: 3, d: 4 }),
    )
  },
} satisfies Scenarios
