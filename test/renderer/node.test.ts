// `oriel/renderer` in plain Node, where any use of the DOM would throw.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { createHost, findAll, print } from './host'

const Vue = require('oriel/full')
const { createRenderer } = require('oriel/renderer')

const ROOT = path.join(__dirname, '../..')
const warnings: string[] = []
Vue.config.warnHandler = (message: string) => warnings.push(message)
afterEach(() => expect(warnings.splice(0)).toEqual([]))

const mount = (options: object, more = {}) => new (createRenderer({ ...createHost(), ...more }))(options).$mount()
const change = (vm: any, state: object) => Object.assign(vm, state).$nextTick()

test('there is no DOM', () => expect([typeof window, typeof document]).toEqual(['undefined', 'undefined']))

describe('mounting', () => {
  test('$mount() gives the root as $el, which follows when the root is replaced', async () => {
    const vm = mount({ data: { on: true }, template: '<box v-if="on"><b>{{ 1 }}</b></box><dot v-else/>' })
    expect([print(vm.$el), vm.$el.parent]).toEqual(['<box><b>1</></>', null])
    await change(vm, { on: false })
    expect(print(vm.$el)).toBe('<dot></>')
  })

  test('$mount(node) and the el option replace that node, before mounted is called', () => {
    const host = createHost()
    const [stage, first, second, last] = ['stage', 'a', 'b', 'c'].map(host.createElement)
    for (const child of [first, second, last]) host.insert(child, stage, null)
    const Scene = createRenderer(host)
    const seen: string[] = []
    const mounted = () => seen.push(print(stage))
    new Scene({ template: '<one/>', mounted }).$mount(first)
    new Scene({ template: '<two/>', mounted, el: second })
    expect(seen).toEqual(['<stage><one></><b></><c></></>', '<stage><one></><two></><c></></>'])
  })

  test('a selector goes to querySelector', () => {
    const host = createHost()
    const [stage, place] = ['stage', 'place'].map(host.createElement)
    host.insert(place, stage, null)
    const Scene = createRenderer({ ...host, querySelector: (name: string) => findAll(stage, name)[0] })
    new Scene({ template: '<dot/>' }).$mount('place')
    expect(print(stage)).toBe('<stage><dot></></>')
    expect(() => new Scene({ template: '<dot/>' }).$mount('place')).toThrow('Cannot find element: place.')
  })
})

describe('a faulty host', () => {
  const FUNCTIONS = Object.keys(createHost()).filter((name) => name !== 'owns')

  test.each(FUNCTIONS)('is told that it lacks %s', (name) => {
    for (const value of [undefined, 'text'])
      expect(() => createRenderer({ ...createHost(), [name]: value })).toThrow(`the host lacks the function ${name}.`)
  })

  test('is told of all that it lacks at once', () => {
    expect(FUNCTIONS).toHaveLength(9)
    expect(() => createRenderer()).toThrow(`the host lacks the functions ${FUNCTIONS.join(', ')}.`)
  })

  test('is told that a selector needs querySelector', () => {
    expect(() => new (createRenderer(createHost()))({}).$mount('#app')).toThrow('lacks the function querySelector')
  })

  test('is told which function did not return a node', () => {
    expect(() => mount({ template: '<box>a</box>' }, { createText: (text: string) => text })).toThrow(
      `The host's createText("a") must return a new object`,
    )
  })
})

describe('an error that nothing handles is logged as in a browser, and the rest goes on', () => {
  const boom = () => {
    throw new Error('boom')
  }
  const failsAtOne = (n: number) => (n === 1 ? boom() : n)
  let logged: jest.SpyInstance
  beforeEach(() => (logged = jest.spyOn(console, 'error').mockImplementation(() => {})))
  afterEach(() => {
    logged.mockRestore()
    Vue.config.errorHandler = null
    warnings.length = 0
  })
  const messages = () => logged.mock.calls.map(([error]) => error.message)

  async function update(faulty: object) {
    const updated = jest.fn()
    const Steady = { props: ['n'], template: '<b>{{ n }}</b>', updated }
    const Faulty = { props: ['n'], template: '<i :n="n"/>', methods: { failsAtOne }, ...faulty }
    const template = '<g><Steady :n="n"/><Faulty :n="n"/><Steady :n="n"/></g>'
    const vm = mount({ data: { n: 0 }, template, components: { Steady, Faulty } })
    await change(vm, { n: 1 })
    return [print(vm.$el), updated.mock.calls.length]
  }
  const showing = (Inner: object) => ({ template: '<i><Inner v-if="n"/></i>', components: { Inner } })

  test.each([
    ['a render function', { template: '<i :n="failsAtOne(n)"/>' }, '<i n=0></>'],
    ['a watcher', { watch: { n: boom } }, '<i n=1></>'],
    ['updated', { updated: boom }, '<i n=1></>'],
    ['mounted', { mounted: boom }, '<i n=1></>'],
    ['created', showing({ template: '<u/>', created: boom }), '<i><u></></>'],
    ['created, in a class of Vue itself', showing(Vue.extend({ template: '<u/>', created: boom })), '<i><u></></>'],
  ])('from %s', async (_, faulty, shown) => {
    expect([await update(faulty), messages()]).toEqual([[`<g><b>1</>${shown}<b>1</></>`, 2], ['boom']])
  })

  test('from config.errorHandler', async () => {
    Vue.config.errorHandler = () => JSON.parse('{')
    expect([await update({ watch: { n: boom } }), messages()]).toEqual([
      ['<g><b>1</><i n=1></><b>1</></>', 2],
      [expect.stringContaining('JSON'), 'boom'],
    ])
  })

  test('from a watcher outside any component', async () => {
    const count = Vue.ref(0)
    Vue.watch(count, boom)
    const vm = mount({ setup: () => ({ count }), template: '<g>{{ count }}</g>' })
    await change(vm, { count: 1 })
    expect([print(vm.$el), messages()]).toEqual(['<g>1</>', ['boom']])
  })

  test('from a listener', () => {
    const after = jest.fn()
    mount({ render: (h) => h('g', { on: { tap: [boom, after] } }) }).$el.props.onTap()
    expect([messages(), after.mock.calls.length]).toEqual([['boom'], 1])
  })

  test('but it is thrown before anything is mounted, and where there is no host', () => {
    expect(() => mount({ render: (h) => h('g', [h({ render: boom })]) })).toThrow('boom')
    expect(() => new Vue({ render: (h) => h('p'), mounted: boom }).$mount()).toThrow('boom')
  })
})

describe('patchProp', () => {
  test('gets a class as a string, a style as an object, and other values as they are, only when they change', async () => {
    const calls: unknown[] = []
    const points = Object.freeze([1, 2])
    const template = `<g><p class="a" :class="[{ b: on }]" style="top: 1px" :style="[on && { left: 2 }]"
      :points="points" :hidden="on" :size="on ? 0 : undefined" fixed>{{ n }}</p></g>`
    const vm = mount({ template, data: { on: true, n: 0, points } }, { patchProp: (_, ...call) => calls.push(call) })
    expect(calls.splice(0)).toEqual([
      ['points', null, points],
      ['hidden', null, true],
      ['size', null, 0],
      ['fixed', null, ''],
      ['class', null, 'a b'],
      ['style', null, { top: '1px', left: 2 }],
    ])
    await change(vm, { n: 1 })
    expect(calls).toEqual([])
    await change(vm, { on: false })
    expect(calls).toEqual([
      ['hidden', true, false],
      ['size', 0, null],
      ['class', 'a b', 'a'],
      ['style', { top: '1px', left: 2 }, { top: '1px' }],
    ])
  })

  test('gets a style again when an unset name has taken the place of another', async () => {
    const vm = mount({ data: { on: true }, template: `<g :style="on ? { top: 1 } : { left: undefined }"/>` })
    await change(vm, { on: false })
    expect(vm.$el.props.style).toEqual({})
  })

  test('gets one function for an event, which calls the latest handlers and goes with the element', async () => {
    const heard: unknown[] = []
    const Leaf = { methods: { hear: (...args) => heard.push(['leaf', ...args]) }, template: '<dot @click="hear"/>' }
    const template = `<g><Leaf v-for="n in counts" :key="0" @click.native="heard().push(n)"
      @long-press.native.once="heard().push('once')" @move.native.capture.passive="0"/></g>`
    const vm = mount({ template, data: { counts: [1] }, methods: { heard: () => heard }, components: { Leaf } })
    const { props } = vm.$el.children[0]
    const { onClick } = props
    expect(Object.keys(props)).toEqual(['onClick', 'onLongPress', 'onMoveCapturePassive'])
    await change(vm, { counts: [2] })
    onClick('x', 'y')
    props.onLongPress()
    expect([heard, props.onClick, props.onLongPress]).toEqual([[['leaf', 'x', 'y'], 2, 'once'], onClick, undefined])
    await change(vm, { counts: [] })
    expect(props).toEqual({})
  })

  test('gets v-show as a display, v-text as textContent, and v-model on an input as value and onInput', async () => {
    const template = '<g><p v-show="on" style="display: flex" v-text="text"/><input v-model="text"></g>'
    const vm = mount({ template, data: { on: false, text: 'a' } })
    expect(print(vm.$el)).toBe('<g><p textContent="a" style={"display":"none"}></><input value="a"></></>')
    vm.$el.children[1].props.onInput({ target: { value: 'b' } })
    await change(vm, { on: true })
    expect(print(vm.$el)).toBe('<g><p textContent="b" style={"display":"flex"}></><input value="b"></></>')
  })
})

describe('a host’s own tags', () => {
  const Box = { template: '<component-box/>' }

  test('win over components, also in a component that extends Vue itself', () => {
    const Inner = Vue.extend({ template: '<box/>', components: { Box } })
    const isNativeTag = (tag: string) => ['stage', 'box'].includes(tag)
    const vm = mount({ template: '<stage><box/><Inner/></stage>', components: { Box, Inner } }, { isNativeTag })
    expect(print(vm.$el)).toBe('<stage><box></><box></></>')
  })

  test('leave a warning for any other tag', () => {
    mount({ template: '<box><bxo/></box>' }, { isNativeTag: (tag: string) => tag === 'box' })
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/^Unknown custom element: <bxo>/)])
  })
})

test('a host may be an instance of a class', () => {
  class Host {
    made: string[] = []
    createElement(tag: string) {
      return { at: this.made.push(tag) }
    }
  }
  Object.setPrototypeOf(Host.prototype, { ...createHost(), insert() {} })
  const host = new Host()
  new (createRenderer(host))({ template: '<g><dot/></g>' }).$mount()
  expect(host.made).toEqual(['g', 'dot'])
})

test('transitions show each child at once, in every mode', async () => {
  const template = `<g><transition v-for="mode in ['out-in', 'in-out']" :key="mode" :mode="mode" appear><p :key="n">{{ n }}</p></transition>
<transition-group tag="u"><b v-for="id in ids" :key="id">{{ id }}</b></transition-group></g>`
  const vm = mount({ template, data: { n: 1, ids: [1, 2, 3] } })
  await change(vm, { n: 2, ids: [3, 4, 1] })
  expect(print(vm.$el)).toBe('<g><p>2</><p>2</> <u><b>3</><b>4</><b>1</></></>')
})

describe('reactivity', () => {
  test('is that of oriel', async () => {
    const count = Vue.ref(1)
    const store = Vue.observable({ step: 1 })
    const vm = mount({
      setup: () => ({ sum: Vue.computed(() => count.value + store.step) }),
      template: '<g>{{ sum }}</g>',
    })
    count.value = store.step = 2
    await Vue.nextTick()
    expect(print(vm.$el)).toBe('<g>4</>')
  })

  test('leaves a node alone that a template ref has put into state', () => {
    const dot = Vue.ref()
    mount({ setup: () => ({ dot }), template: '<g><dot ref="dot"/></g>' })
    expect([dot.value.tag, Vue.isReactive(dot.value), Vue.isReactive(dot.value.parent)]).toEqual(['dot', false, false])
  })

  test('lets a host keep count in a ref', async () => {
    const changes = Vue.ref(0)
    const updated = jest.fn()
    const vm = mount({ data: { x: 1 }, template: '<dot :x="x"/>', updated }, { patchProp: () => changes.value++ })
    await change(vm, { x: 2 })
    await Vue.nextTick()
    expect([changes.value, updated.mock.calls.length]).toEqual([2, 1])
  })
})

test('what is registered on a renderer stays there, and what is registered on Vue reaches it', () => {
  const [One, Other] = [createHost(), createHost()].map(createRenderer)
  One.component('OnlyOne', { template: '<one/>' })
  Vue.prototype.$unit = undefined
  One.use((Base: any) => (Base.prototype.$unit = 'px'))
  Vue.component('ForAll', { template: '<all :unit="$unit"/>' })
  const Local = { template: '<g :unit="$unit"><OnlyOne/><ForAll/></g>' }
  expect([One, Other].map((Scene) => print(new Scene({ render: (h) => h(Local) }).$mount().$el))).toEqual([
    '<g unit="px"><one></><all></></>',
    '<g><OnlyOne></><all></></>',
  ])
})

test.each(['development', 'production'])('the manual’s host prints what the manual says, in %s', (NODE_ENV) => {
  const manual = fs.readFileSync(path.join(ROOT, 'docs/renderer.md'), 'utf8')
  const [program, printed] = [/```js\n(\/\/ outline\.mjs[^]*?)```/g, /```text\n([^]*?)```/g].map((pattern) =>
    [...manual.matchAll(pattern)].map(([, text]) => text).join(''),
  )
  const input = program.replaceAll("from 'vue", "from 'oriel")
  const options = { cwd: ROOT, input, env: { ...process.env, NODE_ENV }, encoding: 'utf8' } as const
  expect(printed).not.toBe('')
  expect(execFileSync(process.execPath, ['--input-type=module'], options)).toBe(printed)
})
