import type { Scenarios } from '../harness/scenario'
import { rerender } from '../harness/steps'

const withChild =
  (template: string, rest = {}) =>
  () => ({ components: { child: { template, ...rest } } })
const setOwn = (values) => (vm) => void Object.assign(vm.$children[0], values)

export default {
  'attributes land on the root, over its own': {
    template: '<child :title="title" type="date" data-x="1" :disabled="off"/>',
    data: { title: 'outer', off: true },
    options: withChild('<input type="text" :title="own" id="i">', { data: () => ({ own: 'inner' }) }),
    steps: [setOwn({ own: 'changed' }), { title: 'again', off: false }, { title: null }, rerender],
  },
  'inheritAttrs: false keeps them in $attrs, but not class and style': {
    template: '<child v-bind="bound" class="c" style="top: 1px" known="k"/>',
    data: { bound: { title: 'a', 'aria-label': 'l' } },
    options: withChild('<label><input v-bind="$attrs">{{ $attrs }}</label>', { inheritAttrs: false, props: ['known'] }),
    steps: [{ bound: { title: 'b', camelCase: 1 } }, { bound: {} }],
  },
  'attributes pass through a wrapper’s root component, not into its props': {
    template: '<child :label="label"/>',
    data: { label: 'a' },
    options: withChild('<inner/>', {
      components: { inner: { props: ['label'], template: '<p>{{ label }} {{ $attrs }}</p>' } },
    }),
    steps: [{ label: 'b' }],
  },
  '$attrs is replaced, never changed, by a parent’s render': {
    template: '<div>{{ n }}<child :title="title"/><child/></div>',
    data: { n: 0, title: 'a' },
    options: ({ spy }) => withChild('<p>{{ $attrs.title }}</p>', { updated: spy('updated') })(),
    steps: [
      { n: 1 },
      { title: 'b' },
      (vm) => vm.$children.map((child) => [Object.isFrozen(child.$attrs), '__ob__' in child.$attrs, child.$listeners]),
    ],
  },
  'a root instance has empty $attrs and $listeners'({ Vue, log }) {
    const vm = new Vue()
    log(
      vm.$attrs,
      vm.$listeners,
      vm.$slots,
      Object.keys(vm.$scopedSlots),
      vm.$refs,
      vm.$children,
      vm.$parent,
      vm.$root === vm,
      vm.$isServer,
      vm.$ssrContext,
    )
  },
  'classes of every level merge, and each updates alone': {
    template: '<child class="s1" :class="outer"/>',
    data: { outer: 'd1' },
    options: withChild('<inner class="s2" :class="own"/>', {
      data: () => ({ own: ['d2'] }),
      components: { inner: { data: () => ({ own: { d3: true } }), template: '<p class="s3" :class="own"/>' } },
    }),
    steps: [
      { outer: { e1: true } },
      setOwn({ own: null }),
      (vm) => (vm.$children[0].$children[0].own.d3 = false),
      { outer: null },
    ],
  },
  'styles of every level merge, the outermost last': {
    template: '<child style="color: red" :style="outer"/>',
    data: { outer: { top: '1px' } },
    options: withChild('<inner style="left: 2px; color: blue" :style="own"/>', {
      data: () => ({ own: 'top: 2px' }),
      components: {
        inner: {
          data: () => ({ own: { right: '3px', width: '3px' } }),
          template: '<p style="bottom: 3px" :style="own"/>',
        },
      },
    }),
    steps: [
      { outer: {} },
      setOwn({ own: null }),
      (vm) => (vm.$children[0].$children[0].own.width = '4px'),
      { outer: [{ right: '1px' }] },
    ],
  },
  'a root without data of its own takes class and style, and keeps them through its renders': {
    template: '<child :class="name" :style="{ top }"/>',
    data: { name: 'a', top: '1px' },
    options: withChild('<p><b>{{ own }}</b></p>', { data: () => ({ own: 1 }) }),
    steps: [setOwn({ own: 2 }), { name: 'b', top: '2px' }, setOwn({ own: 3 }), { name: null, top: null }],
  },
  'a class object changed in place reaches the child’s root': {
    template: '<child :class="classes" :style="styles"/>',
    data: { classes: { a: true, b: false }, styles: { top: '1px' } },
    options: ({ hooks }) => ({ ...hooks('root'), ...withChild('<p class="own"/>', hooks('child'))() }),
    steps: [(vm) => (vm.classes.b = true), (vm) => (vm.styles.top = '2px'), (vm) => vm.$set(vm.classes, 'c', 1)],
  },
  'a swapped root takes what the parent gave': {
    template: '<child class="a" :style="{ top: 0 }" title="t" v-show="shown" :text-content.prop="undefined"/>',
    data: { shown: false },
    options: withChild('<p v-if="n === 0" class="p"/><b v-else-if="n === 1">x</b>', { data: () => ({ n: 0 }) }),
    steps: [setOwn({ n: 1 }), { shown: true }, setOwn({ n: 2 }), { shown: false }, setOwn({ n: 0 })],
  },
  'a component that starts empty takes it too': {
    template: '<child class="a" :title="title" ref="child"/>',
    data: { title: 'a' },
    options: withChild('<p v-if="on"/>', { data: () => ({ on: false }) }),
    steps: [(vm) => vm.$refs, { title: 'b' }, setOwn({ on: true }), (vm) => vm.$refs],
  },
  'DOM properties and v-html land on the root': {
    template: '<div><child :title.prop="text"/><child v-html="text"/></div>',
    data: { text: '<i>a</i>' },
    options: withChild('<p/>'),
    steps: [{ text: 'b' }],
  },
} satisfies Scenarios
