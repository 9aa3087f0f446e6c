import type { Scenarios, Step, View } from '../harness/scenario'
import { click, rerender } from '../harness/steps'

const page = (name: string, hooks, rest = {}) => ({
  name,
  props: ['n'],
  data: () => ({ clicks: 0 }),
  template: `<p @click="clicks++">${name} {{ clicks }} {{ n }}<slot/></p>`,
  ...hooks(name),
  ...rest,
})
const tabs = (attributes: string, data: object, ...steps: Step[]): View => ({
  template: `<div><keep-alive ref="alive" ${attributes}><component :is="view" :n="n"/></keep-alive></div>`,
  data: { view: 'one', n: 0, ...data },
  options: ({ hooks }) => ({
    components: {
      one: page('one', hooks),
      two: page('two', hooks),
      three: page('three', hooks),
      nameless: page('x', hooks, { name: undefined }),
    },
  }),
  steps,
})
const visit = (...views: string[]) => views.map((view) => ({ view }))
const flags = (vm) => vm.$children.map((child) => [child, child._inactive, child._directInactive])
const keeper = (vm) => vm._vnode.children[0].componentInstance

const nested =
  (template: string) =>
  ({ hooks }) => {
    const inner = { one: page('one', hooks), two: page('two', hooks) }
    return {
      components: {
        outer: page('outer', hooks, { props: ['view'], components: inner, template }),
        other: page('other', hooks),
      },
    }
  }

export default {
  'keeps state and elements, and passes on new props': tabs(
    '',
    {},
    click('p'),
    { view: 'two' },
    flags,
    { n: 1 },
    { view: 'one' },
    flags,
    click('p'),
  ),
  'an inactive component still renders': tabs('', {}, { view: 'two' }, (vm) => vm.$children[0].clicks++, {
    view: 'one',
  }),
  'elements and nothing take turns with components': tabs('', {}, ...visit('b', 'one', null, 'one')),
  'include as text': tabs('include="one,three"', {}, ...visit('two', 'three', 'one', 'two')),
  'include as text is not trimmed': tabs('include="one, two"', {}, ...visit('two', 'one', 'two')),
  'include as a pattern': tabs(':include="/^t/"', {}, ...visit('two', 'three', 'one', 'two')),
  'include as a list, which may change': tabs(
    ':include="names"',
    { names: ['one', 'two'] },
    ...visit('two', 'three'),
    (vm) => vm.names.shift(),
    { view: 'two' },
    { names: [] },
    ...visit('one', 'two'),
  ),
  'exclude wins, and prunes when it changes': tabs(
    'include="one,two" :exclude="names"',
    { names: 'two' },
    ...visit('two', 'one', 'three'),
    { names: 'one' },
    ...visit('two', 'one'),
  ),
  'a component without a name is matched by its tag': tabs(
    'include="nameless"',
    {},
    ...visit('nameless', 'one', 'nameless'),
  ),
  'the current component, once excluded, is destroyed when it leaves': tabs(
    ':exclude="names"',
    { names: '' },
    { names: 'one' },
    ...visit('two', 'one'),
  ),
  'max drops the least recently shown': tabs('max="2"', {}, ...visit('two', 'one', 'three', 'two', 'one')),
  'max of one': tabs(':max="1"', {}, ...visit('two', 'one')),
  'a cached instance that was destroyed is made anew'({ mount, spy }) {
    const one = { template: '<p/>', created: spy('created'), activated: spy('activated') }
    const vm = mount({ data: { on: true }, template: '<keep-alive><one v-if="on"/></keep-alive>', components: { one } })
    vm.on = false
    vm.$nextTick(() => ((vm.on = true), vm.$children[0].$destroy()))
  },
  'cache and keys can be edited to close a tab': tabs(
    '',
    {},
    click('p'),
    { view: 'two' },
    (vm) => {
      const { cache, keys } = keeper(vm)
      const key = keys.shift()
      const entry = cache[key]
      entry.componentInstance.$destroy()
      delete cache[key]
      return [Object.keys(entry), entry.name, keys.length, Object.keys(cache).length, key.replace(/\d+/, 'cid')]
    },
    ...visit('one', 'two', 'one'),
  ),
  'keys tell instances of one component apart': {
    ...tabs('', {}, click('p'), { n: 1 }, { n: 0 }, (vm) => keeper(vm).keys),
    template: '<div><keep-alive><one :key="n" :n="n"/></keep-alive></div>',
  },
  'one constructor under two tags is cached twice': {
    template: '<keep-alive><component :is="view"/></keep-alive>',
    data: { view: 'one' },
    options({ hooks }) {
      const shared = page('shared', hooks)
      return { components: { one: shared, two: shared } }
    },
    steps: [click('p'), ...visit('two', 'one')],
  },
  'removing keep-alive destroys all that it holds': {
    ...tabs('', { on: true }, { view: 'two' }, { on: false }, { on: true }),
    template: '<div><keep-alive v-if="on"><component :is="view"/></keep-alive></div>',
  },
  'only the first component child is rendered': {
    ...tabs('', {}, rerender),
    template: '<div><keep-alive><b/><one/><two/></keep-alive><keep-alive><b/><i/></keep-alive><keep-alive/></div>',
  },
  'slots, listeners, classes, refs and directives are brought up to date on return': {
    template:
      '<div><keep-alive><one v-if="on" ref="one" :class="`c${n}`" :title="n" v-note="n" @x="hit(n)" @click.native="hit(n)">{{ n }}</one></keep-alive></div>',
    data: { on: true, n: 0 },
    options: ({ hooks, spy }) => ({
      components: { one: page('one', hooks) },
      methods: { hit: spy('hit') },
      directives: {
        note: Object.fromEntries(['bind', 'inserted', 'update', 'unbind'].map((hook) => [hook, () => spy(hook)()])),
      },
    }),
    steps: [{ on: false }, (vm) => vm.$refs, { n: 1 }, { on: true }, (vm) => void vm.$refs.one.$emit('x'), click('p')],
  },
  'descendants are activated with their ancestor': {
    template: '<keep-alive><component :is="top" :view="view"/></keep-alive>',
    data: { top: 'outer', view: 'one' },
    options: nested('<div><component :is="view"/></div>'),
    steps: [{ top: 'other' }, { top: 'outer' }, { view: 'two' }, { top: 'other' }, { top: 'outer', view: 'one' }],
  },
  'a nested keep-alive wakes only its current child': {
    template: '<keep-alive><component :is="top" :view="view"/></keep-alive>',
    data: { top: 'outer', view: 'one' },
    options: nested('<div><keep-alive><component :is="view"/></keep-alive></div>'),
    steps: [
      { view: 'two' },
      { top: 'other' },
      (vm) => flags(vm.$children[0]),
      { top: 'outer' },
      { top: 'other' },
      { top: 'outer', view: 'one' },
      (vm) => flags(vm.$children[0]),
    ],
  },
  'a nested keep-alive that switches while its ancestor is inactive': {
    template: '<keep-alive><component :is="top"/></keep-alive>',
    data: { top: 'outer', view: 'one' },
    options: nested('<div><keep-alive><component :is="$root.view"/></keep-alive></div>'),
    steps: [{ top: 'other' }, { view: 'two' }, { view: 'one' }, { top: 'outer' }],
  },
  'data.keepAlive on a wrapped view, as router-view has it': {
    template: '<keep-alive><outlet/></keep-alive>',
    data: { view: 'one' },
    options({ hooks, log }) {
      const views = { one: page('one', hooks), two: page('two', hooks) }
      const render = (_, { parent, data }) => {
        data.routerView = true
        data.hook = {
          init: (vnode) => log('init', vnode.data.keepAlive, vnode.componentInstance),
          prepatch: (_, vnode) => log('prepatch', vnode.componentInstance),
        }
        return parent.$createElement(views[parent.view], data)
      }
      return { components: { outlet: { functional: true, render } } }
    },
    steps: [...visit('two', 'one'), rerender, (vm) => vm.$children.map((child) => child.$vnode.data.routerView)],
  },
  'a kept component whose root was swapped while away': {
    template: '<div><keep-alive><flip v-if="on" class="c"/></keep-alive></div>',
    data: { on: true, tag: 'p' },
    options: () => ({ components: { flip: { template: '<component :is="$root.tag"/>' } } }),
    steps: [{ on: false }, { tag: 'b' }, { on: true }],
  },
  'onActivated and onDeactivated run with the options': {
    ...tabs('', {}, ...visit('b', 'one')),
    options: ({ Vue, hooks, spy }) => ({
      components: {
        one: page('one', hooks, {
          setup() {
            Vue.onActivated(spy('onActivated'))
            Vue.onDeactivated(spy('onDeactivated'))
          },
        }),
      },
    }),
  },
} satisfies Scenarios
