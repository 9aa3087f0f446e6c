import type { Scenarios } from '../harness/scenario'
import { click, rerender } from '../harness/steps'

const emit =
  (name: string, ...args: unknown[]) =>
  (vm) =>
    void vm.$children[0].$emit(name, ...args)
const listening = ({ spy }) => ({ methods: { a: spy('a'), b: spy('b') }, components: { child: { template: '<p/>' } } })

export default {
  '$on, $once and $off return the instance and take lists'({ Vue, log, spy }) {
    const vm = new Vue()
    const [a, b] = [spy('a'), spy('b')]
    log(
      [vm.$on(['x', 'y', 'z'], a), vm.$once('x', b), vm.$emit('x', 1, 2), vm.$off(['y', 'none'], a)].map(
        (result) => result === vm,
      ),
    )
    vm.$emit('x').$emit('y').$emit('z').$off('z').$emit('z').$off().$emit('x')
  },
  '$off removes the last of equal handlers, and finds one given to $once'({ Vue, spy }) {
    const [a, b] = [spy('a'), spy('b')]
    new Vue().$on('x', a).$on('x', b).$on('x', a).$off('x', a).$emit('x').$once('y', a).$off('y', a).$emit('y')
  },
  '$off with undefined is not $off with nothing'({ Vue, spy }) {
    new Vue().$on('x', spy('x')).$off(undefined).$emit('x').$off('x', undefined).$emit('x')
  },
  '$once with a list fires once in all'({ Vue, spy }) {
    new Vue().$once(['x', 'y'], spy('once')).$emit('y', 1).$emit('x', 2).$emit('y', 3)
  },
  'handlers changed during an emit count from the next one'({ Vue, log, spy }) {
    const vm = new Vue()
    const second = spy('second')
    vm.$on('x', () => (log('first'), vm.$off('x', second).$on('x', spy('added')))).$on('x', second)
    vm.$emit('x').$emit('x')
    vm.$on('only', () => vm.$on('only', spy('late'))).$emit('only')
  },
  'a once-only handler may emit its own event'({ Vue, log }) {
    const vm = new Vue()
    vm.$once('x', function (n) {
      log(n, this === vm)
      vm.$emit('x', n + 1)
    }).$emit('x', 1)
  },
  'any string names an event'({ Vue, spy }) {
    const vm = new Vue()
    for (const name of ['constructor', '__proto__', '', 'a:b.c', 'toString'])
      vm.$emit(name).$on(name, spy(name)).$emit(name)
  },
  '_events holds the handlers'({ Vue, log }) {
    const vm = new Vue()
    log(vm._events, 'toString' in vm._events)
    vm.$on('a', String).$on('b', String).$on('b', Number).$off('b', String).$on('c', String).$off('c', String)
    log(vm._events, vm._events.b[0] === Number, vm.$off('a')._events)
  },
  'a parent’s listeners are in _events': {
    template: '<child @save="a" @load.once="b"/>',
    options: listening,
    steps: [(vm) => vm.$children[0]._events, emit('load'), (vm) => vm.$children[0]._events],
  },
  'a parent’s handlers get every argument, or $event': {
    template:
      `<child @one="a" @two="a($event, 'more')" @three="b(...arguments)" @four="(x, y) => b(y, x)" ` +
      `@kebab-name="a" @camelName="b"/>`,
    options: listening,
    steps: ['one', 'two', 'three', 'four', 'kebab-name', 'kebabName', 'camel-name'].map((name) => emit(name, 1, 2)),
  },
  'a parent’s listeners are added, swapped and removed': {
    template: '<child v-on="listeners"/>',
    data: { listeners: {} },
    options: listening,
    steps: [
      (vm) => ({ x: vm.a }),
      (vm) => ({ x: vm.b }),
      (vm) => ({ x: [vm.a, vm.b] }),
      (vm) => ({ y: vm.a }),
      () => null,
    ].flatMap((make) => [(vm) => void (vm.listeners = make(vm)), emit('x')]),
  },
  'a parent’s listener keeps its place among the child’s own': {
    template: '<child @x="a(n)"/>',
    data: { n: 0 },
    options: listening,
    steps: [(vm) => void vm.$children[0].$on('x', vm.b), rerender, { n: 1 }, emit('x')],
  },
  '.once holds through renders, unless the handler returns null': {
    template: '<child @x.once="a" @y.once="() => (b(), null)"/>',
    options: listening,
    steps: [emit('x'), emit('y'), rerender, emit('x'), emit('y')],
  },
  'a listener removed with $off stays off': {
    template: '<child @x="a()"/>',
    options: listening,
    steps: [(vm) => void vm.$children[0].$off('x'), rerender, emit('x')],
  },
  'a handler in a render function has no this'({ mount, log }) {
    const on = {
      x() {
        log(this)
      },
      click() {
        log(this)
      },
    }
    const vm = mount({
      render: (h) => h('div', { on: { click: on.click } }, [h({ render: (h) => h('p') }, { on: { x: on.x } })]),
    })
    vm.$children[0].$emit('x')
    vm.$el.click()
  },
  '$listeners leaves out native listeners, and its functions can be called': {
    template: '<child @x="a" @y="a" v-on="{ y: b }" @z.once="b" @click.native="b" @w="() => 7"/>',
    options: listening,
    steps: [
      ({ $children: [{ $listeners }] }) => [
        $listeners,
        $listeners.x(1),
        $listeners.y(2),
        $listeners.w(),
        $listeners.x.fns,
        $listeners.y.fns,
      ],
    ],
  },
  '$listeners is handed on to elements and components': {
    template: '<outer @click="a(n)" v-on="more"/>',
    data: { n: 0, more: {} },
    options(context) {
      const inner = { template: `<button v-on="$listeners" @click="$emit('own')"/>` }
      return {
        ...listening(context),
        components: { outer: { template: '<p><inner v-on="$listeners"/></p>', components: { inner } } },
      }
    },
    steps: [
      click('button'),
      (vm) => void (vm.more = { own: vm.b }),
      click('button'),
      { more: {}, n: 1 },
      click('button'),
    ],
  },
  'a child that reads $listeners renders with its parent': {
    template: '<div>{{ n }}<child @x="a"/><child/></div>',
    data: { n: 0 },
    options: (context) => ({
      ...listening(context),
      components: { child: { template: '<p v-on="$listeners"/>', updated: context.spy('updated') } },
    }),
    steps: [{ n: 1 }],
  },
  'native listeners go on the root, beside the child’s own': {
    template: '<outer @click.native="a(n)" @click="b"/>',
    data: { n: 0 },
    options: (context) => ({
      ...listening(context),
      components: {
        outer: {
          template: '<inner @click.native="hit"/>',
          methods: { hit: context.spy('outer') },
          components: { inner: { template: '<p @click="hit"/>', methods: { hit: context.spy('inner') } } },
        },
      },
    }),
    steps: [click('p'), { n: 1 }, click('p')],
  },
  'v-model on a component uses value and input, or the model option': {
    template:
      '<div><plain v-model="form.text" @input="a(form.text)"/><box v-model="on" value="own"/>' +
      '<plain v-model.number.trim="list[0]"/><bare v-model="on"/></div>',
    data: { form: {}, on: false, list: [0] },
    options: (context) => ({
      ...listening(context),
      components: {
        plain: { props: ['value'], template: '<p>{{ typeof value }} {{ value }}</p>' },
        box: {
          model: { prop: 'checked', event: 'change' },
          props: ['checked', 'value'],
          template: '<p>{{ checked }} {{ value }}</p>',
        },
        bare: { template: '<p>{{ $attrs }} {{ Object.keys($listeners) }}</p>' },
      },
    }),
    steps: [
      emit('input', 'x'),
      (vm) => void vm.$children[1].$emit('change', true),
      ...[' 1.5 ', ' a ', null].map((value) => (vm) => void vm.$children[2].$emit('input', value)),
      (vm) => vm.$children[0].$vnode.data.model,
    ],
  },
  'data.model with a reused data object adds its listener once'({ mount, spy }) {
    const data = { model: { value: 1, callback: spy('callback') } }
    const child = { props: ['value'], render: (h) => h('p') }
    const vm = mount({ render: (h) => h('div', [h(child, { ...data, on: { input: [data.model.callback] } })]) })
    vm.$children[0].$emit('input', 2)
  },
} satisfies Scenarios
