import type { Scenarios, Step, View } from '../harness/scenario'
import { click, fire, rerender } from '../harness/steps'

const handling = (template: string, data: Record<string, unknown>, ...steps: Step[]): View => ({
  template,
  data,
  options: ({ spy }) => ({ methods: { a: spy('a'), b: spy('b'), c: spy('c') } }),
  steps,
})
const press = (key: string, keyCode: number, fields = {}) => fire('input', 'keydown', { key, keyCode, ...fields })

export default {
  'handlers are methods, statements, paths and functions': handling(
    `<div><p><b @click="a"/><i @click="a(1, $event); n++"/><u @click="(event) => b(event)"/>` +
      `<s @click="table['x'].run"/><a @click="function () { c(n) }"/><em @click=""/></p></div>`,
    { n: 0, table: { x: { run() {} } } },
    ...['b', 'i', 'u', 's', 'a', 'em'].map(click),
  ),
  'stop, prevent and self': handling(
    '<div @click="a"><b @click.stop="b"/><i @click.prevent/><p @click.self.prevent="c"><u/></p>' +
      '<s @click.prevent.self="c"><em/></s></div>',
    {},
    ...['b', 'i', 'u', 'p', 'em'].map((selector) => fire(selector, 'click')),
  ),
  'capture, once and passive': handling(
    '<div @click.capture="a" @click="c"><b @click.once="b" @click.capture.once="a(1)" @wheel.passive="c"/></div>',
    {},
    click('b'),
    rerender,
    click('b'),
    fire('b', 'wheel'),
  ),
  'once with a key waits for that key': handling(
    '<input @keydown.enter.once="a">',
    {},
    press('a', 65),
    press('Enter', 13),
    press('Enter', 13),
  ),
  'keys by alias, code and name': handling(
    '<input @keydown.esc="a(`esc`)" @keydown.delete="a(`delete`)" @keydown.space="a(`space`)" ' +
      '@keydown.up.down="a(`arrow`)" @keydown.tab="a(`tab`)" @keydown.112="a(`code`)" ' +
      '@keydown.page-down="a(`page`)" @keydown.left="a(`left`)">',
    {},
    ...[
      ['Escape', 27],
      ['Esc', 0],
      ['Backspace', 8],
      ['Del', 0],
      [' ', 32],
      ['Spacebar', 0],
      ['Up', 0],
      [undefined, 40],
      ['Tab', 9],
      ['F1', 112],
      ['PageDown', 34],
      ['ArrowLeft', 37],
      ['x', 27],
      [undefined, undefined],
    ].map(([key, code]: any) => press(key, code)),
  ),
  'system keys and exact': handling(
    '<input @keydown.ctrl="a" @keydown.ctrl.shift.exact="b" @keydown.exact="c" @keydown.meta.alt.enter="a(`all`)">',
    {},
    ...[{}, { ctrlKey: true }, { ctrlKey: true, shiftKey: true }, { metaKey: true, altKey: true }].map((fields) =>
      press('Enter', 13, fields),
    ),
  ),
  'mouse buttons': handling(
    '<p @mousedown.left="a" @mousedown.right="b" @click.right="c" @click.middle="c"/>',
    {},
    ...[0, 1, 2].flatMap((button) =>
      ['mousedown', 'mouseup', 'contextmenu'].map((name) => fire('p', name, { button })),
    ),
  ),
  'a bound event name': handling(
    '<div><p @[name]="a" @[name].once="b"/></div>',
    { name: 'click' },
    click('p'),
    { name: 'focus' },
    click('p'),
    fire('p', 'focus'),
    { name: null },
    fire('p', 'focus'),
  ),
  'an object of listeners joins the others': handling(
    '<div><p @click="a" v-on="on ? { click: b, focus: [a, c] } : {}"/></div>',
    { on: true },
    click('p'),
    fire('p', 'focus'),
    { on: false },
    click('p'),
    fire('p', 'focus'),
  ),
  'a reused element takes the other branch’s listeners': handling(
    '<div><p v-if="n === 0" @click="a"><b @click="a"/></p><p v-else-if="n === 1" @click="b">' +
      '<b @focus="b"/></p><p v-else id="x"><b id="y"/></p></div>',
    { n: 0 },
    ...[1, 2, 0].flatMap((n) => [{ n }, click('b'), fire('b', 'focus')]),
  ),
  'a handler sees the latest loop variable': handling(
    '<ul><li v-for="item in items"><b @click="a(item)"/></li></ul>',
    { items: [1, 2] },
    { items: [3] },
    click('b'),
  ),
  'a removed element’s listeners end': handling(
    '<div><p v-if="on" @click="a"><b @click="b"/></p></div>',
    { on: true },
    async (vm, { find, tick }) => {
      const inner = find('b')
      vm.on = false
      await tick()
      inner.click()
    },
  ),
  'event names keep their case and punctuation': handling(
    '<div><p @myEvent="a" @my:event-x="b"/></div>',
    {},
    ...['myEvent', 'myevent', 'my:event-x'].map((name) => fire('p', name)),
  ),
  'prefixes in render functions': {
    options: ({ spy }) => ({
      render: (h) =>
        h(
          'div',
          {
            on: {
              '!click': spy('capture'),
              '~!click': spy('once'),
              '&scroll': spy('passive'),
              click: [spy('a'), [spy('nested')]].flat(),
            },
          },
          [h('b')],
        ),
    }),
    steps: [click('b'), rerender, click('b'), fire('div', 'scroll')],
  },
  'an on object that is reused between renders and elements': {
    data: { n: 0 },
    options({ spy }) {
      const on = { click: spy('click') }
      return {
        render(h) {
          return h('div', [h('b', { on }, this.n), this.n < 2 ? h('i', { on }) : null])
        },
      }
    },
    steps: [click('b'), { n: 1 }, click('i'), { n: 2 }, click('b')],
  },
  'a handler that changes its list while it runs': {
    options({ spy, log }) {
      const handlers = [() => (log('first'), handlers.pop()), spy('second')]
      return { render: (h) => h('p', { on: { click: handlers } }) }
    },
    steps: [click('p'), click('p')],
  },
  'an event dispatched in mounted or updated reaches new listeners above it': {
    template: '<div><section v-if="on" @ping="a"><p @ping="a"><b/></p></section></div>',
    data: { on: true },
    options({ spy }) {
      const ping = function () {
        this.$el.querySelector('b')?.dispatchEvent(new Event('ping', { bubbles: true }))
      }
      return { methods: { a: spy('a') }, mounted: ping, updated: ping }
    },
    steps: [{ on: false }, { on: true }],
  },
  'a handler tracks nothing unless it runs inside a render': handling(
    '<p @click="a(n)"/>',
    { n: 0 },
    click('p'),
    { n: 1 },
    click('p'),
  ),
} satisfies Scenarios
