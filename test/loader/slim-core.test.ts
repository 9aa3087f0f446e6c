// The parts of the core that `slim` can leave out: an app keeps each one that it uses, and is told of any other.
import { Bundler, type Configure, type Files } from './support/bundlers'
import { Page } from './support/page'

const bundler = new Bundler('webpack5')
afterAll(() => bundler.stop())

const slim: Configure = (config, { VueLoaderPlugin }) => {
  config.plugins = [new VueLoaderPlugin({ slim: true })]
  config.optimization.minimize = config.mode === 'production'
}

/** The search does not know `window.host` for the constructor, so the test can be code from outside the build. */
const MAIN = `import Vue from 'vue'
import App from './App.vue'
window.host = Vue
window.app = new Vue({ render: (h) => h(App) }).$mount()`

const component = (template: string, options = '') =>
  `<template>${template}</template><script>export default { ${options} }</script>`
const withChild = (template: string, child: string, options = ''): Files => ({
  'App.vue': `<template>${template}</template>
    <script>import Child from './Child.vue'; export default { components: { Child }, ${options} }</script>`,
  'Child.vue': child,
})
const alone = (template: string, options = ''): Files => ({ 'App.vue': component(template, options) })

const TEXT = `data: () => ({ text: 'no' })`
const mounted = (code: string) => `${TEXT}, mounted() { ${code} }`

/** An app that uses the part, and shows `ok` if it works. */
const APPS: Record<string, Files> = {
  'async-components': alone(
    '<p><Child/></p>',
    `components: { Child: (done) => done({ render: (h) => h('b', 'ok') }) }`,
  ),
  blocks: alone(`<p><b>{{ 'o' }}</b><i>{{ 'k' }}</i></p>`),
  'component-model': withChild(
    '<Child v-model="text"/>',
    component('<p>{{ value }}</p>', `props: ['value'], mounted() { this.$emit('input', 'ok') }`),
    TEXT,
  ),
  computed: alone('<p>{{ text }}</p>', `computed: { text: () => 'ok' }`),
  directives: alone('<p v-fill/>', `directives: { fill: (element) => (element.textContent = 'ok') }`),
  filters: alone(`<p>{{ 'o' | finish }}</p>`, `filters: { finish: (text) => text + 'k' }`),
  functional: withChild('<Child text="ok"/>', '<template functional><p>{{ props.text }}</p></template>'),
  'key-modifiers': alone(
    `<p @keyup.enter="text = 'ok'">{{ text }}</p>`,
    mounted(`this.$el.dispatchEvent(new KeyboardEvent('keyup', { key: 'Enter' }))`),
  ),
  listeners: alone(`<p @click="text = 'ok'">{{ text }}</p>`, mounted('this.$el.click()')),
  mixins: alone('<p>{{ o }}{{ k }}</p>', `mixins: [{ data: () => ({ o: 'o' }) }], data: () => ({ k: 'k' })`),
  'object-bindings': alone(`<p v-bind="{ id: 'ok' }">{{ text }}</p>`, mounted('this.text = this.$el.id')),
  'private-reactivity': alone(
    '<p>{{ text }}</p>',
    mounted(`this.text = new this._watcher.constructor(this, () => 'ok', () => {}).value`),
  ),
  'provide-inject': withChild(
    '<Child/>',
    component('<p>{{ text }}</p>', `inject: ['text']`),
    `provide: { text: 'ok' }`,
  ),
  refs: alone('<p id="ok" ref="own">{{ text }}</p>', mounted('this.text = this.$refs.own.id')),
  'scoped-slots': withChild(
    '<Child #default="{ text }">{{ text }}</Child>',
    `<script>export default { render(h) { return h('p', this.$scopedSlots.default({ text: 'ok' })) } }</script>`,
  ),
  setup: { 'App.vue': `<template><p>{{ text }}</p></template><script setup>const text = 'ok'</script>` },
  slots: withChild('<Child>ok</Child>', '<template><p><slot/></p></template>'),
  'static-trees': alone('<p v-once>{{ text }}</p>', `data: () => ({ text: 'ok' }), mounted() { this.text = 'no' }`),
  styles: alone(`<p :style="{ content: 'ok' }">{{ text }}</p>`, mounted(`this.text = this.$el.style.content`)),
  'v-for': alone(`<p><template v-for="letter in 'ok'">{{ letter }}</template></p>`),
  'vnode-hooks': {
    'App.vue': `<script>export default {
      render: (h) => h({ render: (h) => h('p') }, { hook: { insert: ({ elm }) => (elm.textContent = 'ok') } }),
    }</script>`,
  },
  watch: alone('<p>{{ text }}</p>', `${TEXT}, watch: { text: { immediate: true, handler() { this.text = 'ok' } } }`),
}

async function textOf(files: Files): Promise<string> {
  const { app } = new Page(await bundler.build({ 'main.js': MAIN, ...files }, { configure: slim })).window
  await app.$nextTick()
  return app.$el.textContent
}

test.each(Object.keys(APPS))('an app that uses %s keeps it', async (name) =>
  expect(await textOf(APPS[name])).toBe('ok'),
)

const showing = (make: (h: any) => unknown) => ({ render: make })
const calling = (call: (vm: any) => unknown) => ({
  render(h) {
    call(this)
    return h('p')
  },
})
const PLAIN = () => showing((h) => h('p'))

/** Options that ask for the part. */
const ASKING: Record<string, () => object> = {
  'async-components': () => showing((h) => h(() => {})),
  blocks: () => calling((vm) => vm._B([1, 0, 'p', 'text'])),
  'component-model': () => showing((h) => h(PLAIN(), { model: { value: 1, callback() {} } })),
  computed: () => ({ ...PLAIN(), computed: { one: () => 1 } }),
  directives: () => showing((h) => h('p', { directives: [{ name: 'own', def: {} }] })),
  filters: () => calling((vm) => vm._f('own')),
  functional: () => showing((h) => h({ ...PLAIN(), functional: true })),
  'key-modifiers': () => calling((vm) => vm._k(13, 'enter', 13)),
  listeners: () => showing((h) => h('p', { on: { click() {} } })),
  mixins: () => ({ ...PLAIN(), mixins: [{ data: () => ({ a: 1 }) }], data: () => ({ b: 1 }) }),
  'object-bindings': () => calling((vm) => vm._b({}, 'p', { id: 'a' })),
  'private-reactivity': () => calling((vm) => vm._watcher.deps),
  'provide-inject': () => ({ ...PLAIN(), provide: { a: 1 } }),
  refs: () => showing((h) => h('p', { ref: 'own' })),
  'scoped-slots': () => calling((vm) => vm._u([])),
  setup: () => ({ ...PLAIN(), setup: () => ({}) }),
  slots: () => calling((vm) => vm._t('default')),
  'static-trees': () => calling((vm) => vm._m(0)),
  styles: () => showing((h) => h('p', { style: { top: 0 } })),
  'v-for': () => calling((vm) => vm._l(1, () => {})),
  'vnode-hooks': () => showing((h) => h(PLAIN(), { hook: { insert() {} } })),
  watch: () => calling((vm) => vm.$watch('a', () => {})),
}

test.each(['development', 'production'] as const)('asking for a part that is gone names it, in %s', async (mode) => {
  const build = await bundler.build({ 'main.js': MAIN, ...alone('<p>ok</p>') }, { mode, configure: slim })
  const { host: Vue, app } = new Page(build).window
  expect(app.$el.textContent).toBe('ok')
  for (const name of Object.keys(APPS)) {
    const errors: string[] = []
    Vue.config.errorHandler = ({ message }) => errors.push(message)
    try {
      new Vue(ASKING[name]()).$mount()
    } catch ({ message }) {
      errors.push(message)
    }
    expect(errors).toEqual([`This slim build of Oriel left out ${name}. Give the plugin slim: { keep: ['${name}'] }.`])
  }
})

test('a misspelt name in `keep` is answered with all the names, of which none is left untested here', async () => {
  const configure: Configure = (config, { VueLoaderPlugin }) => {
    config.plugins = [new VueLoaderPlugin({ slim: { keep: ['hydrate'] } })]
  }
  const build = bundler.build({ 'main.js': '' }, { configure })
  await expect(build).rejects.toThrow("slim.keep names 'hydrate', which is no built-in")
  await expect(build).rejects.toThrow(`v-show, ${Object.keys(APPS).join(', ')}, core.`)
})
