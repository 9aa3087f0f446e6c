// Ordinary .vue files on a host of plain objects, built by webpack.
import fs from 'node:fs'
import path from 'node:path'
import { runInNewContext } from 'node:vm'
import { Bundler, type BuildOptions } from '../loader/support/bundlers'
import { describeInChromium, launchChromium } from '../support/chromium'
import { editFile, saveByRename } from '../support/edit'

const counter = (name: string) => `<template><dot @click="count++"><b>view1 {{ word }} {{ count }}</b></dot></template>
  <script>export default { name: '${name}', data: () => ({ count: 0, word: 'script1' }) }</script>`

const HOST = { 'host.js': fs.readFileSync(path.join(__dirname, 'host.js')) }

const bundler = new Bundler('webpack5')
afterAll(() => bundler.stop())

describe('without a DOM', () => {
  const FILES = {
    ...HOST,
    'main.js': `import { nextTick } from 'vue'
      import { createRenderer } from 'vue/renderer'
      import App from './App.vue'
      import { createHost, findAll, print } from './host'
      const Scene = createRenderer({ ...createHost(), setScopeId: (node) => (node.isScoped = true) })
      const { $el } = new Scene({ render: (h) => h(App) }).$mount()
      const click = (tag) => (findAll($el, tag)[0].props.onClick(), nextTick())
      globalThis.result = (async () => {
        const frames = [print($el)]
        const [first] = findAll($el, 'li')
        for (const tag of ['knob', 'dot', 'nav', 'nav']) await click(tag).then(() => frames.push(print($el)))
        return { frames, isKept: findAll($el, 'li')[1] === first, isScoped: [first.isScoped, findAll($el, 'knob')[0].isScoped] }
      })()`,
    'App.vue': `<template>
        <stage>
          <Knob v-model="level" v-slot="{ twice }"><i>{{ twice }}</i></Knob>
          <ul ref="list" v-mark="level"><li v-for="id in level > 1 ? ['b', 'a'] : ['a', 'b']" :key="id"><b>{{ id }}</b></li></ul>
          <nav @click="isOpen = !isOpen">{{ list && list.tag }}</nav>
          <keep-alive><Counter v-if="isOpen" /></keep-alive>
        </stage>
      </template>
      <script setup>
      import { ref } from 'vue'
      import Counter from './Counter.vue'
      import Knob from './Knob.vue'
      const level = ref(1), isOpen = ref(true), list = ref()
      const vMark = (node, { value }) => (node.props.mark = value)
      </script>
      <style scoped>li { color: red }</style>`,
    'Knob.vue': `<template><knob @click="$emit('input', value + 1)"><slot :twice="value * 2" /></knob></template>
      <script>export default { props: ['value'] }</script>`,
    'Counter.vue': counter('Counter'),
  }

  async function run(options: BuildOptions, files = {}) {
    const { assets } = await bundler.build({ ...FILES, ...files }, options)
    const complaints: unknown[] = []
    const globals: any = { queueMicrotask, console: { error: (text: unknown) => complaints.push(String(text)) } }
    runInNewContext(assets['main.js'], globals)
    return JSON.parse(JSON.stringify({ ...(await globals.result), complaints }))
  }

  const frame = (level: number, list: string, count?: number) =>
    `<stage><knob><i>${level * 2}</></> <ul mark=${level}>${[...(level > 1 ? 'ba' : 'ab')].map((id) => `<li><b>${id}</></>`).join('')}</> ` +
    `<nav>${list}</> ${count === undefined ? '' : `<dot><b>view1 script1 ${count}</></>`}</>`

  test.each<[string, BuildOptions]>([
    ['for a browser or a worker', { mode: 'production' }],
    [
      'for Node',
      {
        configure(config) {
          config.target = 'node'
          config.module.rules[0].options = { optimizeSSR: false }
        },
      },
    ],
  ])('blocks, slots, keys, v-model, refs, directives and keep-alive work in a build %s', async (_, options) => {
    const { frames, ...rest } = await run(options)
    expect(rest).toEqual({ complaints: [], isKept: true, isScoped: [true, true] })
    expect(frames.map((text: string) => text.replaceAll('> <', '><'))).toEqual(
      [frame(1, '', 0), frame(2, 'ul', 0), frame(2, 'ul', 1), frame(2, 'ul'), frame(2, 'ul', 1)].map((text) =>
        text.replaceAll('> <', '><'),
      ),
    )
  })

  test('a build whose templates are HTML strings is refused with the option to set', async () => {
    const files = { 'App.vue': '<template><div><p>{{ 1 }}</p></div></template>' }
    const result = run({ configure: (config) => void (config.target = 'node') }, files)
    await expect(result).rejects.toThrow('optimizeSSR: false')
  })
})

describeInChromium('hot reload', () => {
  test('a template keeps the state and a script starts afresh, on the host and in the DOM, in a root too', async () => {
    const { folder, url } = await bundler.serve({
      ...HOST,
      'index.html': '<link rel="icon" href="data:,"><script defer src="/main.js"></script><p id="app"></p>',
      'main.js': `import Vue from 'vue'
        import { createRenderer } from 'vue/renderer'
        import Child from './Child.vue'
        import Root from './Root.vue'
        import { createHost, findAll, print } from './host'
        Vue.config.ignoredElements = ['dot']
        const host = createHost()
        const Scene = createRenderer(host)
        const [stage, ...places] = ['stage', 'a', 'b'].map(host.createElement)
        for (const place of places) host.insert(place, stage, null)
        new Scene({ render: (h) => h(Child) }).$mount(places[0])
        new Scene(Root).$mount(places[1])
        new Vue({ render: (h) => h(Child) }).$mount('#app')
        window.press = () => findAll(stage, 'dot').forEach(({ props }) => props.onClick())
        window.read = () => [...stage.children.map((node) => print(node).replace(/<.*?>/g, '')), document.body.innerText].join()`,
      'Child.vue': counter('Child'),
      'Root.vue': counter('Root'),
    })
    const browser = await launchChromium()
    try {
      const page = await browser.newPage()
      const complaints: string[] = []
      page.on('pageerror', (error) => complaints.push(error.stack))
      page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
      await page.goto(url)
      expect(complaints).toEqual([])
      page.on('load', () => complaints.push('The page was loaded again'))
      async function expectAfter(file: string, from: string, to: string, expected: string) {
        await editFile(path.join(folder, file), from, to, saveByRename)
        await page.waitForFunction(`read() === '${expected}'`, null, { timeout: 30_000 }).catch(() => {})
        expect([await page.evaluate('read()'), complaints]).toEqual([expected, []])
      }
      await page.evaluate('press()')
      await expectAfter('Child.vue', 'view1', 'view2', 'view2 script1 1,view1 script1 1,view2 script1 0')
      await expectAfter('Child.vue', 'script1', 'script2', 'view2 script2 0,view1 script1 1,view2 script2 0')
      await expectAfter('Root.vue', 'view1', 'view2', 'view2 script2 0,view2 script1 1,view2 script2 0')
      await expectAfter('Root.vue', 'script1', 'script2', 'view2 script2 0,view2 script2 0,view2 script2 0')
      await page.evaluate('press()')
      await expectAfter('Root.vue', 'view2', 'view3', 'view2 script2 1,view3 script2 1,view2 script2 0')
    } finally {
      await browser.close()
    }
  })
})
