/** @jest-environment jsdom */
import { build, load, oracle, script, setup, sfc, typedSetup } from './support'

const Vue = load('oriel')
const oriel = { compiler: sfc, Vue }
const vue = { compiler: oracle('vue/compiler-sfc'), Vue: oracle('vue') }

let warnings
beforeEach(() => {
  warnings = []
  for (const { config } of [Vue, vue.Vue])
    Object.assign(config, { warnHandler: (message) => warnings.push(message), productionTip: false, devtools: false })
})
afterEach(() => expect(warnings).toEqual([]))

function mount(library, source, { modules = {}, data = (): object => ({}), isProd = false } = {}) {
  const component = build(library, source, modules, { isProd })
  const parent = new library.Vue({ render: (h) => h(component, data()) }).$mount()
  return parent.$children[0]
}

async function click(vm, selector = 'button') {
  ;(vm.$el.matches(selector) ? vm.$el : vm.$el.querySelector(selector)).click()
  await vm.$nextTick()
  return vm.$el.textContent
}

const tag = (text) => ({ __esModule: true, default: { render: (h) => h('i', text) } })

describe.each([
  ['Oriel', oriel],
  ['Vue 2.7', vue],
])('as on %s', (_, library) => {
  test('the template reads and writes refs, and calls functions', async () => {
    const vm = mount(
      library,
      setup(
        `import { ref, computed } from 'vue'\nconst count = ref(1), { step } = { step: 2 }\nconst double = computed(() => count.value * 2)\nfunction label(n) { return '#' + n }`,
        '<template><button @click="count += step">{{ label(double) }}</button></template>',
      ),
    )
    expect([vm.$el.textContent, await click(vm), vm.count]).toEqual(['#2', '#6', undefined])
  })

  test('props and emit exist from the first line, and only what is exposed is public', async () => {
    const onPick = jest.fn()
    const vm = mount(
      library,
      setup(
        `const first = props.size\nconst other = 1, props = defineProps({ size: Number }), emit = defineEmits(['pick'])\ndefineExpose({ first })`,
        `<template><button @click="emit('pick', other)">{{ size }} {{ props.size }}</button></template>`,
      ),
      { data: () => ({ props: { size: 4 }, on: { pick: onPick } }) },
    )
    expect([await click(vm), vm.first, onPick.mock.calls]).toEqual(['4 4', 4, [[1]]])
  })

  test.each([false, true])('imports serve as components, directives and values (production: %s)', (isProd) => {
    const vm = mount(
      library,
      setup(
        `import { ref } from 'vue'\nimport NameTag from './NameTag.vue'\nimport { vMark, word } from './tools'\nconst nameTag = ref(null)\ndefineExpose({ nameTag })`,
        '<template><p v-mark><name-tag ref="nameTag"/><component :is="NameTag"/>{{ word }}</p></template>',
      ),
      { isProd, modules: { './NameTag.vue': tag('a'), './tools': { word: 'b', vMark: (el) => (el.id = 'marked') } } },
    )
    expect([vm.$el.outerHTML, vm.nameTag.$el.tagName]).toEqual(['<p id="marked"><i>a</i><i>a</i>b</p>', 'I'])
  })

  test('a plain script gives options and names, and may share an import', () => {
    const vm = mount(
      library,
      setup(
        `import { word } from './tools'\ndefineProps({ size: { default: SIZE } })`,
        `<script>import { word } from './tools'\nexport const SIZE = 7\nexport default { name: 'Named', inheritAttrs: false }</script><template><p>{{ word }}{{ SIZE }}{{ size }}</p></template>`,
      ),
      { modules: { './tools': { word: 'a' } }, data: () => ({ attrs: { id: 'x' } }) },
    )
    expect([vm.$el.outerHTML, vm.$options.name]).toEqual(['<p>a77</p>', 'Named'])
  })

  test.each([false, true])('typed props get their defaults and Boolean casting (production: %s)', (isProd) => {
    const vm = mount(
      library,
      typedSetup(
        `interface Props { on?: boolean; list?: number[]; format?: (n: number) => string; word?: string }\nconst props = withDefaults(defineProps<Props>(), { list: () => [1], format: (n) => '#' + n, word: 'a' })\nenum Word { A = 'a' }`,
        '<template><p>{{ on }} {{ format(list[0]) }} {{ props.word }} {{ Word.A }}</p></template>',
      ),
      { isProd },
    )
    expect(vm.$el.textContent).toBe('false #1 a a')
  })

  test('the template follows a prop that was destructured', async () => {
    const state = library.Vue.observable({ size: 1 })
    const vm = mount(
      library,
      setup(`const { size } = defineProps(['size'])`, '<template><p>{{ size }}</p></template>'),
      { data: () => ({ props: { ...state } }) },
    )
    state.size = 2
    await vm.$nextTick()
    expect(vm.$el.textContent).toBe('2')
  })

  test('a component finds itself by the name of its file', () => {
    const vm = mount(
      library,
      setup(`defineProps(['depth'])`, '<template><b><Sample v-if="!depth" :depth="1"/></b></template>'),
    )
    expect(vm.$el.querySelectorAll('b')).toHaveLength(1)
  })

  test.each([
    ['script setup', setup(`import { ref } from 'vue'\nconst ink = ref('red')`)],
    ['a plain script', `<script>export default { data: () => ({ ink: 'red' }) }</script>`],
    [
      'a plain script with setup()',
      `<script>import { ref } from 'vue'\nexport default { setup: () => ({ ink: ref('red') }) }</script>`,
    ],
  ])('v-bind() in CSS follows the state of %s', async (_, code) => {
    const vm = mount(
      library,
      `${code}<template><button @click="ink = 'blue'"/></template><style>a { color: v-bind(ink) }</style>`,
    )
    await vm.$nextTick()
    expect(vm.$el.style.getPropertyValue('--abc-ink')).toBe('red')
    await click(vm)
    expect(vm.$el.style.getPropertyValue('--abc-ink')).toBe('blue')
  })
})

describe('beyond Vue 2.7', () => {
  test('script and template share a `let`', async () => {
    const vm = mount(
      oriel,
      setup(
        `let n = 1\nconst read = () => n\nconst add = () => n++`,
        '<template><button @click="n += 10; add(); $forceUpdate()">{{ n }} {{ read() }}</button></template>',
      ),
    )
    expect(await click(vm)).toBe('12 12')
  })

  test('a default that is written as a method keeps its parameters', () => {
    const code = `withDefaults(defineProps<{ add?(n: number): number }>(), { add(n) { return n + 1 } })`
    expect(mount(oriel, typedSetup(code, '<template><p>{{ add(1) }}</p></template>')).$el.textContent).toBe('2')
  })

  test.each(['404.vue', 'header.vue', 'Draft #3.vue'])('a file may be named %s', (filename) => {
    const component = build(oriel, setup('', '<template><p>a</p></template>'), {}, { filename })
    expect(new Vue({ render: (h) => h(component) }).$mount().$el.textContent).toBe('a')
  })

  test('an import is read when it is used, and outlives a template ref of its name', async () => {
    const tools = { early: 1 }
    Object.defineProperty(tools, 'late', {
      get: () => {
        throw new Error('Not initialised yet')
      },
    })
    const code = `import modal from './modal.vue'\nimport { early, late } from './tools'`
    const vm = mount(
      oriel,
      setup(code, '<template><button @click="$forceUpdate()"><modal ref="modal"/>{{ early }}</button></template>'),
      { modules: { './modal.vue': tag('a'), './tools': tools } },
    )
    tools.early = 2
    expect(await click(vm)).toBe('a2')
  })

  test('an empty plain script is passed over', () => {
    expect(
      mount(oriel, typedSetup('const a = 1', '<script></script><template><p>{{ a }}</p></template>')).$el.textContent,
    ).toBe('1')
  })

  test('taking a statement out does not join its neighbours', () => {
    const vm = mount(
      oriel,
      setup(
        `const list = []\nimport { ref } from 'vue';[1].forEach((n) => list.push(n))\ndefineProps([]);(() => list.push(2))() // end`,
        '<template><p>{{ list.join() }}</p></template>',
      ),
    )
    expect(vm.$el.textContent).toBe('1,2')
  })

  test('macros may be imported from vue, and a function of the same name is no macro', () => {
    const defineModel = jest.fn()
    mount(
      oriel,
      setup(
        `import { defineProps, ref } from 'vue'\nimport { defineModel } from './own'\ndefineProps([])\ndefineModel(ref(1).value)`,
        '<template><p/></template>',
      ),
      { modules: { './own': { defineModel } } },
    )
    expect(defineModel).toHaveBeenCalledWith(1)
  })

  test('defineOptions and defineSlots', () => {
    const vm = mount(
      oriel,
      typedSetup(
        `defineOptions({ name: 'Chosen', inheritAttrs: false })\nconst slots = defineSlots<{ head(): any; foot(): any }>()`,
        '<template><p>{{ !!slots.head }} {{ !!slots.foot }}</p></template>',
      ),
      { data: () => ({ attrs: { id: 'x' }, scopedSlots: { head: () => 'a' } }) },
    )
    expect([vm.$el.outerHTML, vm.$options.name]).toEqual(['<p>true false</p>', 'Chosen'])
  })

  test('in TypeScript an import reaches the template from any place, unless it is a type', () => {
    const source = typedSetup(
      `import { HINT, vMark, ink, Shape, Unused } from './names'\nconst enum Size { Big = 9 }`,
      `<template><p v-mark :[HINT]="Size.Big as Shape">Unused</p></template><style>p { color: v-bind(ink) }</style>`,
    )
    const vm = mount(oriel, source, {
      modules: { './names': { HINT: 'title', ink: 'red', vMark: (el) => (el.id = 'a') } },
    })
    expect([vm.$el.title, vm.$el.id]).toEqual(['9', 'a'])
    expect(script(source).content).not.toMatch(/__sfc.*(?:Shape|Unused)/)
  })

  test('starting to use an import changes no JavaScript in development, and an unused one is left out in production', () => {
    const code = (html, isProd) =>
      script(setup(`import { word } from './a'`, `<template>${html}</template>`), { isProd }).content
    expect(code('<p/>', false)).toBe(code('<p>{{ word }}</p>', false))
    expect(code('<p/>', true)).toContain('return { __sfc: true }')
  })

  test.each([
    [
      'Vue.extend',
      `<script>import Vue from 'vue'\nexport default Vue.extend({ data: () => ({ ink: 'red' }) })</script>`,
    ],
    ['module.exports', `<script>module.exports = { data: () => ({ ink: 'red' }) }</script>`],
    ['a named export', `<script>const a = { data: () => ({ ink: 'red' }) }\nexport { a as default }</script>`],
    ['a script in another file', '<script src="./other"></script>'],
  ])('v-bind() in CSS works with %s', async (_, code) => {
    const modules = { './other': { __esModule: true, default: { data: () => ({ ink: 'red' }) } } }
    const vm = mount(oriel, `${code}<template><p/></template><style>a { color: v-bind(ink) }</style>`, { modules })
    await vm.$nextTick()
    expect(vm.$el.style.getPropertyValue('--abc-ink')).toBe('red')
  })
})

describe('defineModel', () => {
  const counter = (declaration, make = setup) =>
    make(declaration, '<template><button @click="model++">{{ model }}</button></template>')
  const parentOf = (child, html) =>
    mount(
      oriel,
      setup(
        `import { ref } from 'vue'\nimport Child from './Child.vue'\nconst n = ref(1)`,
        `<template><p>${html}/{{ n }}</p></template>`,
      ),
      {
        modules: { './Child.vue': { __esModule: true, default: build(oriel, child) } },
      },
    )

  test.each([
    ['v-model', 'defineModel()', '<Child v-model="n"/>', '2/2'],
    ['.sync', `defineModel('pageSize', { type: Number, required: true })`, '<Child :page-size.sync="n"/>', '2/2'],
    ['a hyphenated name', `defineModel('page-size')`, '<Child :pageSize.sync="n"/>', '2/2'],
    [
      'the model option',
      `defineModel('n')\ndefineOptions({ model: { prop: 'n', event: 'change' } })`,
      '<Child v-model="n"/>',
      '2/2',
    ],
    ['a parent that refuses the change', 'defineModel()', '<Child :value="n" @input="() => {}"/>', '1/1'],
    ['a parent that does not listen', 'defineModel()', '<Child :value="n"/>', '2/1'],
    ['no binding', 'defineModel({ default: 5 })', '<Child/>', '6/1'],
    [
      'get and set',
      'defineModel({ get: (n) => n * ten, set(n) { return n + ten } })\nconst ten = 10',
      '<Child v-model="n"/>',
      '210/21',
    ],
    [
      'an object of props beside it',
      'defineModel()\ndefineProps({ other: String })',
      '<Child v-model="n" other="a"/>',
      '2/2',
    ],
    ['props beside it', `defineModel()\ndefineProps(['other'])`, '<Child v-model="n" other="a"/>', '2/2'],
  ])('works with %s', async (_, call, html, expected) => {
    const vm = parentOf(counter(`const model = ${call}`), html)
    expect(await click(vm)).toBe(expected)
    expect(vm.$el.firstChild.attributes).toHaveLength(0)
  })

  test('a local value gives way when the prop changes', async () => {
    const vm = parentOf(
      counter('const model = defineModel<number>()', typedSetup),
      '<Child :value="n"/><a @click="n = 9"/>',
    )
    expect([await click(vm), await click(vm, 'a')]).toEqual(['2/1', '9/9'])
  })

  test('a Boolean type is cast', () => {
    expect(
      parentOf(counter(`const model = defineModel<boolean>('open')`, typedSetup), '<Child open/>').$el.textContent,
    ).toBe('true/1')
  })
})
