// Things that applications do although the documentation does not suggest them.
import type { Scenarios } from '../harness/scenario'
import { click, rerender, type } from '../harness/steps'

export default {
  'a toast is mounted by hand, given slots and props, and removes itself'({ Vue, page, hooks, tick }) {
    const Toast = Vue.extend({
      props: ['text'],
      data: () => ({ shown: false }),
      template:
        '<transition :css="false" @after-leave="$destroy(), $el.remove()">' +
        '<p v-show="shown">{{ text }}<slot/></p></transition>',
      ...hooks('toast'),
    })
    const toast = new Toast({ propsData: { text: 'a' }, data: { extra: 1 } })
    toast.$slots.default = [toast.$createElement('b')]
    page.append(toast.$mount().$el)
    Object.assign(toast, { shown: true, text: 'b' })
    return tick().then(() => (toast.shown = false))
  },
  'an event is dispatched up and broadcast down by component name': {
    template: '<group><div><item/><wrapper><item/></wrapper></div></group>',
    options: ({ spy }) => ({
      components: {
        group: {
          componentName: 'Group',
          template: '<form><slot/></form>',
          created() {
            this.$on('join', spy('join'))
          },
        },
        wrapper: { template: '<p><slot/></p>' },
        item: {
          template: '<i/>',
          mounted() {
            let parent = this.$parent
            while (parent.$options.componentName !== 'Group') parent = parent.$parent
            parent.$emit('join', this, parent.$children.length)
          },
        },
      },
    }),
  },
  'a child’s data, methods and computed values are reached through $refs and $parent': {
    template: '<div>{{ $refs.child && $refs.child.double }}<child ref="child"/></div>',
    options: () => ({
      components: { child: { data: () => ({ n: 1 }), computed: { double: (vm) => vm.n * 2 }, template: '<p/>' } },
    }),
    steps: [rerender, (vm) => vm.$refs.child.n++, (vm) => vm.$refs.child.$data.n++],
  },
  'a method is replaced by a debounced one, or by a spy, after creation': {
    template: '<div><p><b @click="save"/></p></div>',
    options: ({ spy }) => ({
      methods: { save: spy('original') },
      created() {
        this.save = spy('wrapped')
      },
    }),
    steps: [click('b'), (vm, { spy }) => void (vm.save = spy('late')), click('b'), rerender, click('b')],
  },
  'a computed property or a prop is redefined on one instance'({ Vue, log }) {
    const vm = new (Vue.extend({ props: ['a'], computed: { b: () => 1, sum: (self) => self.a + self.b } }))()
    Object.defineProperties(vm, { a: { value: 10 }, b: { get: () => 20 } })
    log(vm.sum)
  },
  'state on the prototype is shared and reactive': {
    template: '<div>{{ $user.name }}<child/></div>',
    options({ Vue }) {
      Vue.prototype.$user = Vue.observable({ name: 'a' })
      return { components: { child: { template: '<p>{{ $user.name }}</p>' } } }
    },
    steps: [(vm) => (vm.$user.name = 'b')],
  },
  'data, props and methods may be named like members of the prototype'({ Vue, log }) {
    Object.assign(Vue.prototype, { http: 'shared', size: 'shared', go: 'shared', total: 'shared' })
    const options = () => ({
      props: { size: { default: 'prop' } },
      data: () => ({ http: 'data' }),
      methods: { go: () => 'method' },
      computed: { total: () => 'computed' },
    })
    for (const vm of [new (Vue.extend(options()))(), new Vue(options())]) log(vm.http, vm.size, vm.go(), vm.total)
  },
  'an instance is copied, listed and searched for its keys'({ Vue, log }) {
    const vm = new (Vue.extend({
      props: ['a'],
      data: () => ({ b: 1 }),
      computed: { c: () => 2 },
      methods: { d() {} },
    }))()
    const listed = []
    for (const key in vm) if (/^[a-d]$|^\$(?:attrs|listeners|emit|refs|el)$/.test(key)) listed.push(key)
    log(
      listed.sort(),
      vm.hasOwnProperty === Object.prototype.hasOwnProperty,
      vm instanceof Object,
      String(vm),
      'b' in vm,
    )
  },
  'the objects that an instance hands out have Object’s methods': {
    template: '<child a="1" b="2" @x="String"><b/></child>',
    options: () => ({ components: { child: { props: ['a'], template: '<p ref="p"><slot/></p>' } } }),
    steps: [
      ({ $children: [child] }) =>
        [
          child.$attrs,
          child.$listeners,
          child.$props,
          child.$slots,
          child.$scopedSlots,
          child.$refs,
          child.$options,
          child.$options.propsData,
          child.$parent.$attrs,
          child.$vnode.data,
        ].map((object) => [typeof object.hasOwnProperty, object instanceof Object, object.constructor === Object]),
    ],
  },
  '$attrs is changed in place before it is handed on': {
    template: '<child :title="title" lang="en"/>',
    data: { title: 'a' },
    options: () => ({
      components: {
        child: {
          inheritAttrs: false,
          render(h) {
            delete this.$attrs.lang
            return h('p', { attrs: Object.assign(this.$attrs, { id: 'added' }) })
          },
        },
      },
    }),
    steps: [{ title: 'b' }],
  },
  'a whole form object is reset, copied and sent as JSON': {
    template: '<form><input v-model="form.name">{{ form }}</form>',
    options: () => ({ data: () => ({ form: { name: '', tags: [{ id: 1 }] } }) }),
    steps: [
      type('input', 'a'),
      (vm) => void (vm.form = { ...vm.form, extra: 1 }),
      (vm) => vm.form.extra++,
      (vm) => JSON.parse(JSON.stringify(vm.$data)),
      (vm) => void (vm.form = vm.$options.data().form),
    ],
  },
  'an object with hundreds of keys is reactive in each of them'({ Vue, log }) {
    const byId = Vue.observable(
      Object.fromEntries(Array.from({ length: 300 }, (_, id) => [id % 2 ? id : `k${id}`, { n: 0 }])),
    )
    let calls = 0
    new Vue().$watch(
      () => byId,
      () => calls++,
      { deep: true, sync: true },
    )
    for (const key of Object.keys(byId)) {
      byId[key] = { n: 1 }
      byId[key].n++
    }
    Vue.delete(byId, 'k298')
    log(calls, Object.keys(byId).length)
  },
  'a deep clone that copies descriptors and prototypes can be observed and changed'({ Vue, log, spy }) {
    const source = Vue.observable({ a: 1, list: [1] })
    const clone = Object.create(Object.getPrototypeOf(source), Object.getOwnPropertyDescriptors(source))
    const list = Object.assign(new source.list.constructor(), source.list)
    const vm = new Vue({ data: { clone, list }, watch: { 'clone.a': spy('a'), list: spy('list') } })
    clone.a++
    vm.list.push(2)
    log(clone.a, source.list)
  },
  'Reflect reads and writes through another receiver'({ Vue, log }) {
    const source = Vue.observable({ a: 1 })
    const forwarding = Object.create(source)
    log(Reflect.get(source, 'a', forwarding), Reflect.set(source, 'a', 2, forwarding), source.a)
  },
  'an array subclass and an array with extra keys are observed'({ Vue, log, spy }) {
    const paged = Object.assign([{ n: 1 }], { total: 5 })
    const vm = new Vue({
      data: { paged, stack: new (class extends Array {})() },
      watch: { paged: { handler: spy('paged'), deep: true }, stack: spy('stack') },
    })
    paged.total++
    vm.stack.push(1)
    log(Object.keys(paged))
  },
  'an observed array has the other array methods'({ Vue, log }) {
    const list = Vue.observable([1, 2])
    log(
      list.flatMap((n) => [n]),
      [...list.entries()],
      list.toString(),
      Array.prototype.concat(list),
      Object.getPrototypeOf(Object.getPrototypeOf(list)) === Array.prototype,
    )
  },
  'a key bump rebuilds a child, and v-if with nextTick reloads one': {
    template: '<div><child :key="version"/><child v-if="alive"/></div>',
    data: { version: 0, alive: true },
    options: ({ hooks }) => ({ components: { child: { template: '<p/>', ...hooks('child') } } }),
    steps: [{ version: 1 }, (vm) => void ((vm.alive = false), vm.$nextTick(() => (vm.alive = true)))],
  },
  'a template is compiled at run time and rendered with the parent’s state': {
    template: '<div><runtime :source="source"/></div>',
    data: { source: '<p><b>{{ n }}</b><i><u>a</u></i></p>', n: 1 },
    options: ({ Vue }) => ({
      components: {
        runtime: {
          props: ['source'],
          computed: { n: (vm) => vm.$parent.n },
          render() {
            const { render, staticRenderFns } = Vue.compile(this.source)
            Object.assign(this, { _staticTrees: [] }).$options.staticRenderFns = staticRenderFns
            return render.call(this)
          },
        },
      },
    }),
    steps: [{ n: 2 }, { source: '<p><b>{{ n }}!</b><input></p>' }],
  },
  'a component extends another and calls its render function and methods': {
    template: '<fancy/>',
    options({ Vue }) {
      const Base = Vue.extend({ methods: { label: () => 'base' }, ...Vue.compile('<p><b>{{ label() }}</b></p>') })
      const render = function (h) {
        const vnode = Base.options.render.call(this, h)
        vnode.data = { class: 'fancy' }
        vnode.children.push(h('i'))
        return vnode
      }
      return {
        components: {
          fancy: {
            extends: Base,
            render,
            methods: {
              label() {
                return Base.options.methods.label.call(this) + '!'
              },
            },
          },
        },
      }
    },
    steps: [(vm) => vm.$children[0].$forceUpdate()],
  },
  'a directive reaches a handler and a component through its vnode': {
    template: '<div><p v-trigger @picked="hit"/><child v-trigger @picked="hit"/></div>',
    options: ({ spy }) => ({
      methods: { hit: spy('hit') },
      components: { child: { template: '<b/>' } },
      directives: {
        trigger: {
          inserted(_, __, { data, componentOptions, componentInstance, context }) {
            ;(data.on ?? componentOptions.listeners).picked.fns(componentInstance, context === this)
          },
        },
      },
    }),
  },
  'a directive calls a method by its expression, and sets a model by it': {
    template: '<div><p v-call="save"/><input v-model="text" v-upper></div>',
    data: { text: 'a' },
    options: ({ spy }) => ({
      methods: { save: spy('save') },
      directives: {
        call: { bind: (_, { expression }, { context }) => context[expression](expression) },
        upper: (_, __, { data, context }) => {
          const { expression, value } = data.directives.find(({ name }) => name === 'model')
          context[expression] = value.toUpperCase()
        },
      },
    }),
    steps: [type('input', 'b')],
  },
  'a directive swaps its element for a comment, as permission checks do': {
    template: '<div><p v-if="on" v-deny>{{ n }}</p><b>{{ n }}</b></div>',
    data: { on: true, n: 0 },
    options: () => ({
      directives: {
        deny: {
          inserted(el, _, vnode) {
            el.replaceWith((vnode.elm = document.createComment('denied')))
            Object.assign(vnode, { isComment: true, text: 'denied', tag: undefined, children: undefined })
            vnode.data.directives = undefined
          },
        },
      },
    }),
    steps: [{ on: false }, { on: true }],
  },
  'a page translator replaces text nodes, and updates go on around them': {
    template: '<div><p>static <b>{{ n }}</b></p><p><i v-if="n">x</i>text<u v-if="n > 1"/></p></div>',
    data: { n: 0 },
    steps: [
      (_, { find }) => find('p').firstChild.replaceWith(document.createElement('font')),
      { n: 1 },
      (_, { page }) => page.normalize(),
      { n: 2 },
    ],
  },
  'a contenteditable element and a third-party widget own their content': {
    template: '<div><p ref="host" :title="n"/><section><div ref="deep" class="map"></div>{{ n }}</section></div>',
    data: { n: 0 },
    options: () => ({
      mounted() {
        for (const host of Object.values<any>(this.$refs))
          Object.assign(host, { innerHTML: '<canvas></canvas>' }).classList.add('ready')
      },
    }),
    steps: [{ n: 1 }],
  },
  'an app is mounted inside another app’s element, and both update': {
    template: '<div>{{ n }}<section><p id="inner"/></section></div>',
    data: { n: 0 },
    options: ({ Vue }) => ({
      mounted() {
        new Vue({ el: this.$el.querySelector('#inner'), parent: this, template: '<b>{{ $parent.n }}</b>' })
      },
    }),
    steps: [{ n: 1 }],
  },
  'an app is mounted while another one renders'({ Vue, mount, hooks, log }) {
    const child = { template: '<i/>', ...hooks('nested child') }
    const mountAnother = function () {
      log(new Vue({ render: (h) => h('p', [h(child)]), ...hooks('nested') }).$mount().$parent)
    }
    mount({
      render: (h) => h('div', [h({ template: '<b/>', created: mountAnother, mounted: hooks('outer child').mounted })]),
    })
  },
  'a child is made by hand from a component’s vnode'({ Vue, mount, hooks, page }) {
    const parent = mount({ template: '<div/>' })
    const vnode = parent.$createElement(
      { props: ['a'], template: '<p>{{ a }}<slot/></p>', ...hooks('child') },
      { props: { a: 1 } },
      ['slot'],
    )
    const child = new vnode.componentOptions.Ctor({ _isComponent: true, _parentVnode: vnode, parent })
    page.append(child.$mount().$el)
    page.append(new Vue().__patch__(null, parent.$createElement('b', 'patched')))
  },
  'a vnode is rendered to a string of HTML through a throwaway instance'({ Vue, mount, log }) {
    const host = {
      render(h) {
        log(new Vue({ render: () => h('div', this.$scopedSlots.default({ n: 1 })) }).$mount().$el.innerHTML)
        return h('p')
      },
    }
    mount({ components: { host }, template: '<host #default="{ n }"><b :title="n"><i>{{ n }}</i></b></host>' })
  },
  'a slot’s text is read for a label, at any depth': {
    template: '<tab><b>one <i>{{ n }}</i></b> two</tab>',
    data: { n: 0 },
    options() {
      const textOf = (vnodes) => (vnodes ?? []).map((vnode) => vnode.text ?? textOf(vnode.children)).join('')
      return {
        components: {
          tab: {
            template: '<p :title="label()"><slot/></p>',
            methods: {
              label() {
                return textOf(this.$slots.default)
              },
            },
          },
        },
      }
    },
    steps: [{ n: 1 }, { n: 2 }],
  },
  'a parent renders its children’s slots, as tables do with their columns': {
    template:
      '<grid><column v-for="key in keys" :key="key" #default="{ row }">' +
      '<b :title="n">{{ row[key] }}</b></column></grid>',
    data: { keys: ['a', 'b'], n: 0 },
    options: () => ({
      components: {
        column: {
          render: (h) => h('i'),
          mounted() {
            this.$parent.columns.push(this)
          },
          destroyed() {
            this.$parent.columns = this.$parent.columns.filter((other) => other !== this)
          },
        },
        grid: {
          data: () => ({ columns: [] }),
          render(h) {
            return h('div', [
              h('p', this.$slots.default),
              ...this.columns.map((column) => column.$scopedSlots.default({ row: { a: 1, b: 2 } })),
            ])
          },
        },
      },
    }),
    steps: [{ n: 1 }, { keys: ['b'] }],
  },
  'an option holds an instance, a ref holds one, and data holds the parent'({ Vue, log }) {
    const parent = new Vue({ data: { n: 1 } })
    const vm = new Vue({ parent, data: () => ({ parent, all: [parent] }), setup: () => ({ held: Vue.ref(parent) }) })
    log(vm.held === parent, Object.hasOwn(parent, '__ob__'), Vue.isReactive(vm.all[0]))
  },
  '__ob__ leads back to its object, and its dep has an id that can serve as a key'({ Vue, log }) {
    const [first, second] = Vue.observable([{}, {}])
    const { id } = first.__ob__.dep
    log(first.__ob__.value === first, typeof id, id === first.__ob__.dep.id, id === second.__ob__.dep.id)
  },
  'an object that another copy of Vue has marked is observed again'({ Vue, log, spy }) {
    const foreign = Object.defineProperty({ a: 1 }, '__ob__', {
      value: { dep: { depend() {}, notify() {} } },
      configurable: true,
      writable: true,
    })
    const vm = new Vue({ data: { foreign }, watch: { 'foreign.a': spy('a') } })
    vm.foreign.a++
    log(Vue.isReactive(foreign))
  },
} satisfies Scenarios
