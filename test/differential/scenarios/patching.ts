import type { Scenarios } from '../harness/scenario'
import { focus, rerender, type } from '../harness/steps'

const cycle = (key: string, ...values: unknown[]) => values.map((value) => ({ [key]: value }))

export default {
  'typed text survives a swap of unkeyed inputs, but not of keyed ones': {
    template:
      '<div><p v-if="on"><label>a</label><input id="a"></p><p v-else><label>b</label><input id="b"></p>' +
      '<textarea v-if="on" key="a"/><textarea v-else key="b"/></div>',
    data: { on: true },
    steps: [type('input', 'kept'), type('textarea', 'lost'), { on: false }],
  },
  'an element with data is not reused for one without': {
    template: '<div><p v-if="on" id="a">{{ on }}</p><p v-else>{{ on }}</p></div>',
    data: { on: true },
    steps: cycle('on', false, true),
  },
  'static branches are not reused for each other': {
    template: '<div><template v-if="on"><p><b>a</b></p></template><template v-else><p><b>b</b></p></template></div>',
    data: { on: true },
    steps: cycle('on', false, true),
  },
  'unkeyed siblings pair from both ends': {
    template: '<div><p v-if="a">a</p><p>{{ 1 }}</p><b v-if="b">b</b><p v-if="c"><i>{{ 2 }}</i></p><p>{{ 3 }}</p></div>',
    data: { a: false, b: false, c: false },
    steps: [{ a: true }, { a: false, c: true }, { a: true, b: true, c: false }, { a: false, b: false }],
  },
  'template branches of different lengths': {
    template:
      '<div>x<template v-if="n === 0">a<b/>b</template><template v-else-if="n === 1"><i/><b/>' +
      '<i/></template>y<input></div>',
    data: { n: 0 },
    steps: [type('input', 'kept'), ...cycle('n', 1, 2, 0)],
  },
  'v-for takes arrays, objects, numbers, text and iterables': {
    template: '<ul><li v-for="(value, key, index) in source">{{ value }} {{ key }} {{ index }}</li></ul>',
    data: { source: ['a', 'b'] },
    steps: [
      ...cycle(
        'source',
        { x: 1, 2: 'y' },
        3,
        0,
        'héllo',
        null,
        undefined,
        true,
        new Map([['k', 1]]),
        new Set([1, 2]),
        new Uint8Array(2),
        Object.freeze([1]),
      ),
      (vm) =>
        void (vm.source = {
          *[Symbol.iterator]() {
            yield 'g'
          },
        }),
      (vm) => void (vm.source = Object.assign(new Array(2), { 1: 'sparse' })),
      (vm) => void (vm.source = Object.assign(Object.create({ inherited: 1 }), { own: 2 })),
    ],
  },
  'v-for destructures, nests and goes before v-if': {
    template:
      '<div><template v-for="({ name, tags = [] }, at) of rows"><h2 v-if="at">{{ name }}</h2>' +
      '<b v-for="[tag] in tags" v-if="tag">{{ name }}{{ tag }}</b><i v-else/></template></div>',
    data: { rows: [{ name: 'a', tags: [['x'], ['']] }, { name: 'b' }] },
    steps: [(vm) => vm.rows.reverse(), (vm) => vm.rows[1].tags.shift()],
  },
  'unkeyed rows are patched in place': {
    template: '<ul><li v-for="item in items">{{ item }}<input></li></ul>',
    data: { items: [1, 2, 3] },
    steps: [type('input', 'first'), ...cycle('items', [3, 2, 1], [2], [], [4, 5])],
  },
  'keyed rows move with their elements': {
    template: '<ul><li>head</li><li v-for="item in items" :key="item">{{ item }}<input></li><li>tail</li></ul>',
    data: { items: [1, 2, 3, 4] },
    steps: [type('input', 'first'), ...cycle('items', [4, 3, 2, 1], [2, 5, 4, 1], ['1'], [], [1])],
  },
  'a focused row keeps the focus when others come and go': {
    template: '<ul><li v-for="item in items" :key="item"><input :id="item"></li></ul>',
    data: { items: ['a', 'b', 'c'] },
    steps: [focus('#b'), ...cycle('items', ['x', 'a', 'b', 'c'], ['b', 'c'], ['y', 'b', 'z'])],
  },
  'of two neighbours that swap, the same one keeps the focus': {
    template: '<ul><li v-for="item in items" :key="item"><input :id="item"></li></ul>',
    data: { items: ['a', 'b', 'c'] },
    steps: [
      focus('#b'),
      { items: ['b', 'a', 'c'] },
      focus('#a'),
      { items: ['b', 'c', 'a'] },
      focus('#a'),
      { items: ['a', 'c', 'b'] },
    ],
  },
  'a key on another tag is a new element': {
    template: '<div><component v-for="[key, tag] in items" :is="tag" :key="key"/></div>',
    data: {
      items: [
        [1, 'p'],
        [2, 'b'],
        [3, 'p'],
      ],
    },
    steps: cycle(
      'items',
      [
        [4, 'i'],
        [2, 'p'],
        [5, 'i'],
      ],
      [
        [2, 'p'],
        [4, 'b'],
      ],
    ),
  },
  'keys may be symbols, booleans, zero, empty or named after Object.prototype’s members': {
    template: '<ul><li v-for="key in keys" :key="key">{{ String(key) }}</li></ul>',
    data: { keys: [Symbol.for('a'), true, 0, '', Symbol.for('b'), false] },
    steps: [(vm) => void vm.keys.reverse(), (vm) => void vm.keys.push(...vm.keys.splice(0, 3))],
  },
  'lists side by side, with nested lists that get default keys': {
    template:
      '<div><template v-for="group in groups"><p v-for="item in group">{{ item }}</p><hr></template>' +
      '<p v-for="item in rest">{{ item }}</p></div>',
    data: { groups: [[1, 2], [3]], rest: [9] },
    steps: [
      { groups: [[1], [3, 4]] },
      { groups: [[], [], [5]], rest: [] },
      (vm) => vm._vnode.children.map((child) => child.key),
    ],
  },
  'keyed components move without being made again': {
    template: '<div><item v-for="id in ids" :key="id" :id="id"/></div>',
    data: { ids: [1, 2, 3] },
    options({ log }) {
      const note = (hook) =>
        function () {
          log(hook, this.id, this.$el?.isConnected)
        }
      const hooks = Object.fromEntries(
        ['created', 'mounted', 'updated', 'beforeDestroy', 'destroyed'].map((hook) => [hook, note(hook)]),
      )
      return { components: { item: { props: ['id'], template: '<p>{{ id }}</p>', ...hooks } } }
    },
    steps: cycle('ids', [3, 1, 2], [4, 2, 5, 3], [6, 7], []),
  },
  'static trees in a list': {
    template: '<div><template v-for="n in size"><p><b>static</b></p><i>{{ n }}</i></template></div>',
    data: { size: 2 },
    steps: cycle('size', 3, 1, 2),
  },
  'a changed key on the root replaces it': {
    template: '<p :key="n"><b>{{ n }}</b></p>',
    data: { n: 0 },
    steps: [{ n: 1 }, (vm) => vm.$el],
  },
  'SVG and MathML pass their namespace down, except through foreignObject': {
    template:
      '<div><svg><a><text>{{ n }}</text></a><shape/><foreignObject><p><a>{{ n }}</a><svg>' +
      '<g/></svg></p></foreignObject><g v-if="n"><title>t</title></g></svg><math><mi>x</mi></math></div>',
    data: { n: 0 },
    options: ({ Vue }) => (
      (Vue.config.ignoredElements = ['mi']),
      { components: { shape: { template: '<g><a/><circle :r="1"/></g>' } } }
    ),
    steps: [{ n: 1 }],
  },
  'slot content takes the namespace of its place': {
    template: '<drawing><a><title>{{ n }}</title></a><path/></drawing>',
    data: { n: 0 },
    options: () => ({ components: { drawing: { template: '<svg><slot/></svg>' } } }),
    steps: [{ n: 1 }],
  },
  'nodes that other code added stay where they are': {
    template: '<div><p><b>{{ n }}</b><i>{{ n }}</i></p><ul><li v-for="item in n" :key="item"/></ul></div>',
    data: { n: 1 },
    steps: [
      (_, { find }) => ['p', 'b', 'ul'].forEach((selector) => find(selector).prepend(document.createElement('hr'))),
      ...cycle('n', 2, 0, 1),
    ],
  },
  'nodes that other code moved are still patched and removed': {
    template:
      '<div><p><b :title="n">{{ n }}</b></p><section>' +
      '<i v-for="key in n < 2 ? 1 : 0" :key="key">{{ n }}</i></section></div>',
    data: { n: 0 },
    steps: [(_, { find, page }) => page.append(find('b'), find('i')), { n: 1 }, { n: 2 }],
  },
  'rows that other code moved away are removed when the list is cleared or replaced': {
    template: '<ul><li v-for="id in ids" :key="id">{{ id }}</li></ul>',
    data: { ids: [1, 2] },
    steps: [
      (_, { find, page }) => (page.append(find('li + li')), find('ul').append(document.createElement('hr'))),
      { ids: [3, 4] },
      (_, { find, page }) => (page.append(find('li')), find('ul').append(document.createElement('hr'))),
      { ids: [] },
    ],
  },
  'a list that was dragged into its new order beforehand': {
    template: '<ul><li v-for="id in ids" :key="id">{{ id }}</li></ul>',
    data: { ids: [1, 2, 3] },
    steps: [(vm, { find }) => (find('ul').append(find('li')), vm.ids.push(vm.ids.shift())), rerender],
  },
  'a root that was moved is replaced where it now is': {
    template: '<div><child/></div>',
    data: { tag: 'p' },
    options: () => ({ components: { child: { template: '<component :is="$root.tag"/>' } } }),
    steps: [(_, { find, page }) => page.prepend(find('p')), { tag: 'b' }],
  },
  'text that becomes empty keeps its node': {
    template:
      '<div><p>{{ text }}</p><p><b/>{{ text }}<i v-if="text"/></p><p>' +
      '<template v-if="true">{{ text }}</template></p></div>',
    data: { text: '' },
    steps: cycle('text', 'a', ''),
  },
  'tables, pre and entities': {
    template:
      '<div><table><tr v-for="n in size"><td>{{ n }}</td></tr></table>' +
      '<pre>\n  a\n {{ size }}</pre> <p>&lt;&nbsp;&amp;  {{ size }}\n</p></div>',
    data: { size: 1 },
    steps: [{ size: 2 }],
  },
} satisfies Scenarios
