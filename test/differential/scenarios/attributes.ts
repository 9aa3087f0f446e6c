import type { Scenarios, View } from '../harness/scenario'
import { rerender, type } from '../harness/steps'

/** Binds each value in turn, on an element deep inside a block and on a root. */
const through = (element: string, ...values: unknown[]): View => ({
  template: `<div><section>${element}</section><root :value="value"/></div>`,
  data: { value: values[0] },
  options: () => ({ components: { root: { props: ['value'], template: element } } }),
  steps: values.slice(1).map((value) => ({ value })),
})
const ODD_VALUES = [true, false, '', null, 'false', 0, undefined, 'text']

export default {
  'plain attributes': through(
    '<p :title="value" :data-x="value" :aria-hidden="value"/>',
    ...ODD_VALUES,
    [1, 2],
    { a: 1 },
    NaN,
  ),
  'boolean attributes': through(
    '<button :disabled="value" :hidden="value" :autofocus="value" :inert="value" :itemscope="value"/>',
    ...ODD_VALUES,
  ),
  'more boolean attributes': through(
    '<p :readonly="value" :required="value" :multiple="value" :open="value" :controls="value" ' +
      ':novalidate="value" :translate="value" :visible="value" :enabled="value" :default="value" ' +
      ':download="value" :playsinline="value" :nomodule="value" :loop="value" :async="value" :scoped="value" ' +
      ':sortable="value" :compact="value" :indeterminate="value" :reversed="value"/>',
    'x',
    0,
    false,
  ),
  'enumerated attributes': through(
    '<p :draggable="value" :spellcheck="value" :contenteditable="value"/>',
    ...ODD_VALUES,
    'plaintext-only',
    'caret',
    'events',
    'typing',
  ),
  'allowfullscreen on embed and elsewhere': through(
    '<p :allowfullscreen="value"><embed :allowfullscreen="value"></p>',
    true,
    false,
  ),
  'xlink attributes': through(
    '<svg><use :xlink:href="value" xlink:title="t" :xml:lang="value"/></svg>',
    '#a',
    '#b',
    null,
    '',
    false,
  ),
  'a custom element gets its attributes as they are': {
    ...through('<x-box :disabled="value" :draggable="value" :title="value" hidden/>', ...ODD_VALUES),
    options({ Vue }) {
      Vue.config.ignoredElements = ['x-box', 'root']
      return {}
    },
  },
  'static attributes of every kind': {
    template:
      '<div>{{ 1 }}<p hidden draggable spellcheck="false" contenteditable="" title="" DATA-X="1">' +
      '<input disabled="false" value="v" checked><video muted/><a download href="">{{ 2 }}</a></p></div>',
    steps: [rerender],
  },
  'value of an input': through('<input :value="value">', ...ODD_VALUES, 1.5, { a: 1 }),
  'value of a checkbox, a button and a textarea': through(
    '<p><input type="checkbox" :value="value"><input type="button" :value="value"><button :value="value"/>' +
      '<textarea :value="value"/></p>',
    ...ODD_VALUES,
  ),
  'value of a progress bar and a list item': through(
    '<ol><progress :value="value" max="10"/><li :value="value"/></ol>',
    1,
    0,
    5,
  ),
  'value of a select, with its options': through(
    '<select :value="value"><option>a</option><option :value="1">b</option><option value="">c</option></select>',
    1,
    'a',
    null,
    'missing',
  ),
  'checked, selected and muted': through(
    '<p><input type="radio" :checked="value"><select><option/><option :selected="value"/></select>' +
      '<video :muted="value"/></p>',
    ...ODD_VALUES,
  ),
  '.prop sets properties': through(
    '<p><input type="checkbox" :indeterminate.prop="value" :title.prop="value">' +
      '<b :text-content.prop="value"/><i :inner-html.prop="value"/></p>',
    'a',
    '',
    null,
    'b',
  ),
  '.camel restores letter case': through('<svg :view-box.camel="value"/>', '0 0 1 1', null),
  'a bound name': through('<p :[value]="1" id="kept"/>', 'title', 'lang', null, '', 'id', 'title'),
  'an object of bindings': through(
    '<input v-bind="value" title="own" :data-own="1" class="own">',
    { title: 'lost', dataOwn: 2, id: 'a', value: 'v', class: 'c', style: { top: 0 } },
    { type: 'checkbox', checked: true },
    [{ id: 'b' }, null, { id: 'c', lang: 'en' }],
    null,
  ),
  'an object of properties': through('<p v-bind.prop="value"/>', { id: 'a', title: 't' }, { id: 'b' }, {}),
  'key, ref and slot in an object of bindings': {
    template: '<div><p v-bind="bound"/></div>',
    data: { bound: { key: 1, ref: 'a', slot: 's' } },
    steps: [(vm) => vm.$refs, { bound: { key: 2, ref: 'b' } }, (vm) => vm.$refs],
  },
  'an object of bindings changed in place': {
    template: '<div><p v-bind="bound"/></div>',
    data: { bound: { id: 'a' } },
    steps: [(vm) => (vm.bound.id = 'b'), (vm) => vm.$set(vm.bound, 'title', 't'), (vm) => vm.$delete(vm.bound, 'id')],
  },
  'reactive attrs and domProps in a render function': {
    data: { attrs: { id: 'a' }, domProps: { title: 'a' } },
    options: () => ({
      render(h) {
        return h('p', { attrs: this.attrs, domProps: this.domProps })
      },
    }),
    steps: [
      (vm) => (vm.attrs.id = 'b'),
      (vm) => (vm.domProps.title = 'b'),
      (vm) => vm.$delete(vm.attrs, 'id'),
      (vm) => vm.$delete(vm.domProps, 'title'),
    ],
  },
  'a render restores a bound value, but not checked': {
    template: '<div><p><input :value="text"><input type="checkbox" :checked="on"></p></div>',
    data: { text: 'a', on: false },
    steps: [type('input', 'typed'), (_, { find }) => (find('[type]').checked = true), rerender],
  },
  'attributes changed by other code stay until their value changes': {
    template: '<div><p :title="title" :class="name" lang="en">{{ n }}</p></div>',
    data: { title: 'a', name: 'a', n: 0 },
    steps: [
      (_, { find }) => void Object.assign(find('p'), { title: 'x', lang: 'fr', className: 'foreign' }),
      { n: 1 },
      { title: 'b', name: 'b' },
    ],
  },
  'a value that is not text is kept on the element': {
    template: '<div><p><input type="radio" :value="value"></p><select><option :value="value"/></select></div>',
    data: { value: { id: 1 } },
    steps: [1, null].flatMap((value) => [(_, { find }) => [find('input')._value, find('option')._value], { value }]),
  },
  'an object as an attribute is written again only when replaced': {
    template: '<div><p :title="list">{{ n }}</p></div>',
    data: { list: [1], n: 0 },
    steps: [(vm) => vm.list.push(2), { n: 1 }, { list: [3] }],
  },
  'the type of an input is set before its value, and changing its kind replaces it': {
    template: '<div><input :value="value" :type="kind" max="200"></div>',
    data: { kind: 'text', value: '150' },
    steps: ['password', 'number', 'range', 'checkbox', 'radio', 'email', undefined, 'text'].map((kind) => ({ kind })),
  },
  'classes from text, lists and objects': through(
    '<p :class="value"/>',
    'a  b',
    ['a', ['b', { c: true, d: 0 }], null, '', 1, true],
    { 'x y': 1 },
    {},
    null,
    5,
    false,
    [],
    'z',
  ),
  'classes beside static ones': through('<p class=" a   b " :class="value"/>', null, 'a', { c: true }, '', ['d']),
  'a class that starts as nothing': through('<p :class="value"/>', undefined, null, '', 'a', undefined),
  'an empty static class and style': {
    template: '<div><p class="" style="">{{ 1 }}</p><p class=" " :title="1"/></div>',
  },
  'classes on SVG': through('<svg class="a" :class="value"><g :class="value"/></svg>', 'b', { c: true }, null),
  'a class object changed in place': {
    template: '<div><p :class="classes"/><p :class="[list]"/></div>',
    data: { classes: { a: true, b: false }, list: ['a'] },
    steps: [
      (vm) => (vm.classes.b = true),
      (vm) => vm.$set(vm.classes, 'c', true),
      (vm) => vm.list.push({ d: true }),
      (vm) => (vm.list[1].d = false),
    ],
  },
  'styles from objects, lists and text': through(
    '<p :style="value"/>',
    { color: 'red', fontSize: '1px', 'margin-top': 0 },
    { color: 'blue', fontSize: null, opacity: 0.5 },
    [{ color: 'red', top: '1px' }, null, { color: 'green' }],
    'color: red; background-image: url("a;b.png"); top:2px;',
    { color: undefined, top: '', left: false },
    null,
    { noSuchProperty: 'x', zIndex: 0 },
  ),
  'styles beside static ones': through(
    '<p style="color: red; top: 1px" :style="value"/>',
    { color: 'blue' },
    {},
    { top: null },
    'left: 1px',
    undefined,
  ),
  'custom properties, !important and fallbacks': through(
    '<p :style="value"/>',
    {
      '--myGap': '1px',
      '--zero': 0,
      color: 'red !important',
      backgroundColor: 'blue!important',
      display: ['block', 'flex'],
    },
    { '--myGap': '2px', color: 'red' },
    { '--myGap': null },
    {},
  ),
  'a shorthand and its parts': through(
    '<p :style="value"/>',
    { margin: '1px', marginTop: '2px' },
    { margin: '3px', marginTop: '2px' },
    { margin: '3px' },
    { marginTop: '4px' },
  ),
  'a style object changed in place': {
    template: '<div><p :style="styles"/><p :style="[styles, { left: 0 }]"/></div>',
    data: { styles: { top: '1px' } },
    steps: [
      (vm) => (vm.styles.top = '2px'),
      (vm) => vm.$set(vm.styles, 'color', 'red'),
      (vm) => vm.$delete(vm.styles, 'top'),
      (vm) => vm.styles,
    ],
  },
  'styles set by other code survive when they are not bound': {
    template: '<div><p :style="{ top }" style="left: 0px">{{ n }}</p></div>',
    data: { top: '1px', n: 0 },
    steps: [(_, { find }) => (find('p').style.color = 'red'), { n: 1 }, { top: '2px' }],
  },
  'a reused element loses the attributes, classes and styles of the other branch': {
    template:
      '<div><p v-if="n === 0" id="a" class="a" style="top: 0px" :lang.prop="`en`"/>' +
      '<p v-else-if="n === 1" :class="`b`" :style="{ left: 0 }" hidden/><p v-else title="t"/></div>',
    data: { n: 0 },
    steps: [1, 2, 0, 2].map((n) => ({ n })),
  },
} satisfies Scenarios
