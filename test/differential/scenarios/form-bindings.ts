import type { Scenarios, Step, View } from '../harness/scenario'
import { choose, click, fire, focus, readData, rerender, type } from '../harness/steps'

/** Records the data after each step. */
const form = (controls: string, data: Record<string, unknown>, ...steps: Step[]): View => ({
  template: `<form>${controls}</form>`,
  data,
  options: ({ spy }) => ({ methods: { seen: spy('seen') } }),
  steps: steps.flatMap((step) => [step, readData]),
})
const blur = (_, { find }) => find('input').blur()

export default {
  'text goes both ways': form(
    '<input v-model="text"><textarea v-model="text"/>',
    { text: 'a' },
    type('input', 'b'),
    type('textarea', 'c\nd'),
    { text: null },
    { text: 0 },
    { text: undefined },
  ),
  'the model is set before the element’s own handler runs': form(
    '<input @input="seen(text)" v-model="text">',
    { text: '' },
    type('input', 'a'),
  ),
  'a missing key or index is added reactively': form(
    '<input v-model="user.name"><textarea v-model="list[at]"/>{{ user }}{{ list }}',
    { user: {}, list: [], at: 1 },
    type('input', 'a'),
    type('textarea', 'b'),
  ),
  '.lazy waits for change': form(
    '<input v-model.lazy="text">',
    { text: 'a' },
    type('input', 'b'),
    fire('input', 'change'),
    type('input', 'c'),
    rerender,
  ),
  '.number parses what it can': form(
    '<input v-model.number="n">',
    { n: 1 },
    ...['2.50', '3px', 'x', '', '1e3', '-0'].map((text) => type('input', text)),
  ),
  '.number leaves the text alone until blur': form(
    '<input v-model.number="n">',
    { n: 1 },
    focus('input'),
    type('input', '2.0'),
    rerender,
    blur,
  ),
  '.trim leaves the text alone until blur': form(
    '<input v-model.trim="text">',
    { text: '' },
    focus('input'),
    type('input', ' a '),
    { text: 'b' },
    type('input', 'b  '),
    blur,
  ),
  'type="number" gives text without the modifier': form(
    '<input type="number" v-model="n">',
    { n: 1 },
    type('input', '2'),
  ),
  'a range follows input events': form(
    '<input type="range" v-model.number="n" max="200">',
    { n: 150 },
    type('input', '20'),
    fire('input', 'change'),
  ),
  'a setter that refuses a value is shown at the next render': {
    template: '<input v-model="short">',
    data: { text: 'ab' },
    options: () => ({
      computed: {
        short: {
          get: (vm) => vm.text,
          set(text) {
            this.text = text.slice(0, 2)
          },
        },
      },
    }),
    steps: [type('input', 'abc'), rerender, type('input', 'xyz')],
  },
  'composition holds the model back, and renders leave the text alone': form(
    '<input v-model="text" @input="seen(text)">',
    { text: '' },
    focus('input'),
    fire('input', 'compositionstart'),
    type('input', 'ni'),
    rerender,
    type('input', '你'),
    fire('input', 'compositionend'),
    fire('input', 'compositionend'),
  ),
  'a change event ends a composition': form(
    '<textarea v-model="text"/>',
    { text: '' },
    fire('textarea', 'compositionstart'),
    type('textarea', 'a'),
    fire('textarea', 'change'),
  ),
  '.lazy ignores composition': form(
    '<input v-model.lazy="text">',
    { text: '' },
    fire('input', 'compositionstart'),
    type('input', 'a'),
    fire('input', 'change'),
  ),
  'the modifiers are kept on the element': form(
    '<input v-model.trim.lazy="text"><textarea v-model="text"/>',
    { text: '' },
    (_, { find }) => [find('input')._vModifiers, find('textarea')._vModifiers],
  ),
  'a checkbox is a flag': form(
    '<input type="checkbox" v-model="on" @change="seen(on)" @click="seen(on)">',
    { on: false },
    click('input'),
    click('input'),
    { on: 'truthy' },
    { on: null },
  ),
  'true-value and false-value': form(
    '<input type="checkbox" v-model="a" true-value="yes" false-value="no">' +
      '<input id="b" type="checkbox" v-model="b" :true-value="{ id: 1 }" :false-value="null">',
    { a: 'yes', b: { id: 1 } },
    click('input'),
    click('#b'),
    click('#b'),
    { a: true, b: { id: '1' } },
  ),
  'checkboxes fill an array': form(
    '<input v-for="value in [1, `2`, { id: 3 }]" type="checkbox" v-model="list" :value="value">' +
      '<input id="n" type="checkbox" v-model.number="list" value="4">' +
      '<input id="bare" type="checkbox" v-model="list">',
    { list: ['1', { id: 3 }] },
    click('input'),
    click(':nth-child(2)'),
    click(':nth-child(3)'),
    click('#n'),
    click('#bare'),
    (vm) => vm.list.push(1),
    { list: [] },
  ),
  radios: form(
    '<input type="radio" name="r" v-model="picked" value="a">' +
      '<input id="o" type="radio" name="r" v-model="picked" :value="{ id: 1 }">' +
      '<input id="n" type="radio" name="r" v-model.number="picked" value="2">' +
      '<input id="bare" type="radio" v-model="picked">',
    { picked: 'a' },
    click('#o'),
    click('#n'),
    click('#bare'),
    { picked: { id: 1 } },
    { picked: '2' },
    { picked: 'none' },
  ),
  'values are compared loosely': form(
    '<input v-for="value in values" type="radio" v-model="picked" :value="value">',
    { values: [1, true, null, [1, 2], { a: { b: 1 } }, new Date(5), ''], picked: '1' },
    ...[
      'true',
      undefined,
      null,
      ['1', 2],
      [1],
      { a: { b: '1' } },
      { a: { b: 1 }, c: 1 },
      new Date(5),
      new Date(6),
      [],
      0,
    ].map((picked) => ({ picked })),
  ),
  'a bound type switches the kind of binding': form(
    '<input :type="kind" v-model="value" value="x">',
    { kind: 'checkbox', value: [] },
    click('input'),
    { kind: 'radio', value: '' },
    click('input'),
    { kind: 'text' },
    type('input', 'y'),
    { kind: 'password' },
    type('input', 'z'),
  ),
  'a type from an object of bindings': form(
    '<input v-bind="field" v-model="value">',
    { field: { type: 'checkbox' }, value: true },
    click('input'),
    { field: { type: 'text' } },
    type('input', 'a'),
  ),
  'a select': form(
    '<select v-model="picked" @change="seen(picked)"><option disabled value="">none</option>' +
      '<option>a</option><optgroup><option :value="{ id: 1 }">b</option>' +
      '<option :value="null">c</option></optgroup></select>',
    { picked: '' },
    choose('select', 1),
    choose('select', 2),
    choose('select', 3),
    { picked: { id: 1 } },
    { picked: 'missing' },
    { picked: undefined },
  ),
  'a select of numbers': form(
    '<select v-model.number="picked"><option>1</option><option>2</option></select>',
    { picked: 2 },
    choose('select', 0),
  ),
  'a multiple select': form(
    '<select multiple v-model="picked"><option v-for="value in [1, 2, { id: 3 }]" :value="value"/></select>',
    { picked: ['1'] },
    choose('select', 1, 2),
    (vm) => vm.picked.push(1),
    choose('select'),
    { picked: [{ id: 3 }] },
  ),
  'multiple may be bound': form(
    '<select :multiple="many" v-model="picked"><option>a</option><option>b</option></select>',
    { many: false, picked: 'b' },
    { many: true, picked: ['a', 'b'] },
    choose('select', 0),
  ),
  'options that arrive late are selected': form(
    '<select v-model="picked" @change="seen(picked)"><option v-for="value in values" :value="value"/></select>',
    { picked: 'b', values: [] },
    { values: ['a', 'b'] },
    { values: ['b', 'c', 'a'] },
  ),
  'options that no longer hold the value fire a change': form(
    '<select v-model="picked" @change="seen(picked)">' +
      '<option v-for="value in values" :key="value">{{ value }}</option></select>',
    { picked: 'b', values: ['a', 'b'] },
    { values: ['a', 'c'] },
    { values: ['d'], picked: 'x' },
    { values: ['e'], picked: 'e' },
    { values: [], picked: 'y' },
  ),
  'options of a multiple select that no longer hold a value': form(
    '<select multiple v-model="picked" @change="seen(picked)">' +
      '<option v-for="value in values" :key="value">{{ value }}</option></select>',
    { picked: ['a', 'b'], values: ['a', 'b'] },
    { values: ['a', 'b', 'c'] },
    { values: ['a', 'c'] },
  ),
  'options that are components': {
    template: '<select v-model="picked"><item v-for="value in [1, 2]" :key="value" :value="value"/></select>',
    data: { picked: 2 },
    options: () => ({ components: { item: { props: ['value'], template: '<option :value="value"/>' } } }),
    steps: [choose('select', 0), readData],
  },
  'a reused input takes the other branch’s model': form(
    '<input v-if="n === 0" v-model="a"><input v-else-if="n === 1" v-model.trim="b"><input v-else id="free">',
    { n: 0, a: 'a', b: 'b' },
    { n: 1 },
    type('input', ' c '),
    { n: 2 },
    type('input', 'd'),
    { n: 0 },
    type('input', 'e'),
  ),
  'a reused select takes a model': form(
    '<select v-if="bound" v-model="picked"><option>a</option><option>b</option></select>' +
      '<select v-else id="free"><option>a</option><option>b</option></select>',
    { bound: false, picked: 'b' },
    { bound: true },
    choose('select', 0),
  ),
  'a multiple select without a model keeps its selected options': form(
    '<select multiple><option selected>a</option><option :selected="on">b</option><option selected>c</option></select>',
    { on: true },
    { on: false },
  ),
  'a textarea with text inside': form(
    '<textarea>{{ text }}</textarea>',
    { text: 'a' },
    { text: 'b' },
    type('textarea', 'typed'),
    { text: 'c' },
  ),
} satisfies Scenarios
