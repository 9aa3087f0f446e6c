import path from 'node:path'
import { describeInChromium, launchChromium } from '../support/chromium'
import { editFile, saveByRename } from '../support/edit'
import { Bundler, type Configure, type Files } from './support/bundlers'

/** A component that counts clicks, and logs when its script runs and when an instance is made or destroyed. */
const script = (name: string, wrap = '') => `<script>
import Vue from 'vue'
log.push('run ${name}')
export default ${wrap}({
  data: () => ({ count: 0, word: 'script1' }),
  created: () => log.push('create ${name}'),
  destroyed: () => log.push('destroy ${name}'),
})
</script>`
const view = (name: string, more = '') =>
  `<button id="${name}" @click="count++"><i><b>view1</b></i> {{ word }} {{ count }}${more}</button>`
const counter = (name: string, wrap?: string) =>
  `<template>${view(name)}</template>\n${script(name, wrap)}\n<style scoped>#${name} { top: 1px }</style>`

const COUNTERS = ['Plain', 'Broken', 'Extended', 'Lazy', 'Global', 'Setup', 'Sourced', 'Pug']

const FILES: Files = {
  'index.html':
    '<link rel="icon" href="data:,"><div id="app"></div><div id="root"></div><div id="host"></div><script>log = []</script><script src="/main.js"></script>',
  'main.js': `import Vue from 'vue'
    import App from './App.vue'
    import Global from './Global.vue'
    import Root from './Root.vue'
    import Shadowed from './shadow/Shadowed.vue'
    Vue.component('Global', Global)
    window.app = new Vue({ render: (h) => h(App) }).$mount('#app').$children[0]
    new Vue({ ...Root, given: 'given' }).$mount('#root')
    const shadowRoot = document.querySelector('#host').attachShadow({ mode: 'open' })
    shadowRoot.append(new Vue({ shadowRoot, render: (h) => h(Shadowed) }).$mount().$el)`,
  'App.vue': `<template><main>
      ${[...COUNTERS, 'Functional', 'Slots', 'Modules', 'Helped', 'Child', 'Custom', 'Fragile'].map((name) => `<${name}/>`).join('')}
      <keep-alive><Kept :key="tab"/></keep-alive>
    </main></template>
    <script>
    ${['Plain', 'Broken', 'Extended', 'Setup', 'Sourced', 'Pug', 'Functional', 'Slots', 'Modules', 'Helped', 'Child', 'Custom', 'Fragile', 'Kept'].map((name) => `import ${name} from './${name}.vue'`).join('\n')}
    export default {
      components: { Plain, Broken, Extended, Setup, Sourced, Pug, Functional, Slots, Modules, Helped, Child, Custom, Fragile, Kept, Lazy: () => import('./Lazy.vue') },
      data: () => ({ tab: 'a' }),
    }</script>`,
  ...Object.fromEntries(['Plain', 'Broken', 'Lazy', 'Global', 'Kept'].map((name) => [`${name}.vue`, counter(name)])),
  'Extended.vue': counter('Extended', 'Vue.extend'),
  'Root.vue': `<template>${view('Root', ' {{ $options.given }}')}</template>${script('Root')}`,
  'Setup.vue': `<template>${view('Setup')}</template>
    <script setup>import { ref } from 'vue'\nconst count = ref(0), word = 'script1'</script><style scoped lang="less">#Setup { top: 1px }</style>`,
  'Sourced.vue':
    '<template src="./sourced.html"></template><script src="./sourced.js"></script><style scoped src="./sourced.css"></style>',
  'sourced.html': view('Sourced'),
  'sourced.js': script('Sourced').replace(/<\/?script>/g, ''),
  'sourced.css': '#Sourced { top: 1px }',
  'Pug.vue': `<template lang="pug">button#Pug(@click="count++") view1 {{ word }} {{ count }}</template>${script('Pug')}<style>#Pug { top: 1px }</style>`,
  'Fragile.vue': `<template lang="pug">button#Fragile(@click="count++") view1 {{ count }}</template>${script('Fragile')}
    <style lang="less">#Fragile { top: 1px }</style>`,
  'Functional.vue': `<template functional><p id="Functional">view1 {{ props.word }}</p></template>
    <script>export default { props: { word: { default: 'script1' } } }</script>`,
  'Slots.vue': `<template><Frame #default="{ n }"><p id="Slots">view1 {{ n }}</p></Frame></template>
    <script>export default { components: { Frame: { render() { return this.$scopedSlots.default({ n: 1 }) } } } }</script>`,
  'Modules.vue': `<template><button id="Modules" :class="[$style.a, $style.b]" @click="count++">{{ count }}</button></template>
    ${script('Modules')}<style module>.a { top: 1px }</style>`,
  'Helped.vue': `<template><p id="Helped">view1 {{ word }}</p></template><script>import word from './word'\nexport default { data: () => ({ word }) }</script>`,
  'word.js': `export default 'word1'`,
  'Child.vue': `<script>import Base from './Base.vue'\nexport default { extends: Base }</script>`,
  'Base.vue': `<template>${view('Child')}</template>${script('Base')}`,
  'Custom.vue': '<template><p id="Custom">{{ $options.docs }}</p></template><docs>docs1</docs>',
  'loaders/docs-loader.js': `module.exports = (text) => 'export default (c) => { c.options.docs = ' + JSON.stringify(text) + ' }'`,
  'shadow/Shadowed.vue': counter('Shadowed'),
}

const configure: Configure = (config, { folder, load }) => {
  const use = ['vue-style-loader', 'css-loader5']
  config.module.rules = [
    { test: /\.vue$/, exclude: /shadow/, loader: 'oriel/loader' },
    { test: /\.vue$/, include: /shadow/, loader: 'oriel/loader', options: { shadowMode: true } },
    { test: /\.css$/, use },
    { test: /\.less$/, use: [...use, 'less-loader'] },
    { test: /\.pug$/, loader: 'pug-plain-loader' },
    { resourceQuery: /blockType=docs/, loader: 'docs-loader' },
  ]
  if (!load('fs').existsSync(`${folder}/use-maps`)) return
  config.devtool = 'eval-source-map'
  config.module.rules.push({ test: /\.js$/, include: folder, loader: 'babel-loader' })
}

describeInChromium('hot reload', () => {
  let browser: any
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser?.close())

  describe.each([
    ['webpack5', 'without'],
    ['webpack5', 'with'],
    ['webpack4', 'without'],
    ['rspack', 'with'],
  ] as const)('on %s, %s source maps and Babel', (name, maps) => {
    const bundler = new Bundler(name)
    let folder: string
    let page: any
    let loads = 0
    const complaints: string[] = []

    const edit = (file: string, from: string | RegExp, to: string) =>
      editFile(path.join(folder, file), from, to, saveByRename)

    async function settled(read: () => Promise<unknown>, expected: unknown) {
      const deadline = Date.now() + 30_000
      while ((await read()) !== expected && Date.now() < deadline) await page.waitForTimeout(25)
      expect(await read()).toBe(expected)
    }

    const shows = (id: string, text: string) =>
      settled(async () => (await page.locator(`#${id}`).allTextContents()).join(), text)
    const hasTop = (id: string, top: string) =>
      settled(() => page.$eval(`#${id}`, (element: Element) => getComputedStyle(element).top), top)
    const takeLog = (): Promise<string[]> => page.evaluate('log.splice(0)')
    const takeLifecycle = async () => (await takeLog()).filter((entry) => !entry.startsWith('run')).sort()
    const click = (id: string) => page.dispatchEvent(`#${id}`, 'click')

    beforeAll(async () => {
      const served = await bundler.serve({ ...FILES, ...(maps === 'with' && { 'use-maps': '' }) }, { configure })
      folder = served.folder
      page = await browser.newPage()
      page.on('load', () => loads++)
      page.on('pageerror', (error: Error) => complaints.push(error.message))
      page.on('console', (message: any) => message.type() === 'error' && complaints.push(message.text()))
      await page.goto(served.url, { timeout: 100_000 })
      await shows('Lazy', 'view1 script1 0')
    })

    afterAll(async () => {
      await page?.close()
      bundler.stop()
    })

    beforeEach(takeLog)

    afterEach(() => {
      expect(complaints.splice(0)).toEqual([])
      expect(loads).toBe(1)
    })

    test.each([
      ['Plain', 'Plain.vue', 'Plain.vue', 'Plain.vue'],
      ['Extended', 'Extended.vue', 'Extended.vue', 'Extended.vue'],
      ['Lazy', 'Lazy.vue', 'Lazy.vue', 'Lazy.vue'],
      ['Global', 'Global.vue', 'Global.vue', 'Global.vue'],
      ['Setup', 'Setup.vue', 'Setup.vue', 'Setup.vue'],
      ['Pug', 'Pug.vue', 'Pug.vue', 'Pug.vue'],
      ['Sourced', 'sourced.html', 'sourced.css', 'sourced.js'],
      ['Shadowed', 'shadow/Shadowed.vue', 'shadow/Shadowed.vue', 'shadow/Shadowed.vue'],
    ])(
      '%s keeps its state through template and style edits, and a script edit reloads it alone',
      async (id, template, style, script) => {
        await click(id)
        await edit(template, 'view1', 'view2')
        await shows(id, 'view2 script1 1')
        await edit(style, 'top: 1px', 'top:\n2px')
        await hasTop(id, '2px')
        await shows(id, 'view2 script1 1')
        expect(await (maps === 'with' ? takeLifecycle() : takeLog())).toEqual([])

        for (const version of [2, 3]) {
          await edit(script, /script\d/, `script${version}`)
          await shows(id, `view2 script${version} 0`)
          expect(await takeLifecycle()).toEqual(id === 'Setup' ? [] : [`create ${id}`, `destroy ${id}`])
        }
        await click(id)
        await edit(template, 'view2', 'view3')
        await shows(id, 'view3 script3 1')
      },
    )

    test('a style block that is added or deleted comes and goes', async () => {
      await edit('Root.vue', /$/, '<style>#Slots { top: 5px }</style>')
      await hasTop('Slots', '5px')
      await edit('Root.vue', /<style>.*/, '')
      await hasTop('Slots', 'auto')
    })

    test('a root instance is mounted again with the options that it was given', async () => {
      await edit('Root.vue', 'script1', 'script2')
      await shows('Root', 'view1 script2 0 given')
    })

    test('a functional component follows its template and its script', async () => {
      await edit('Functional.vue', 'view1', 'view2')
      await shows('Functional', 'view2 script1')
      await edit('Functional.vue', 'script1', 'script2')
      await shows('Functional', 'view2 script2')
    })

    test('an edit inside a scoped slot shows', async () => {
      await edit('Slots.vue', 'view1', 'view2')
      await shows('Slots', 'view2 1')
    })

    test('a new class in a CSS module reaches the template, and the state stays', async () => {
      await click('Modules')
      await edit('Modules.vue', '.a { top: 1px }', '.a { top: 1px } .b { top: 2px }')
      await hasTop('Modules', '2px')
      await shows('Modules', '1')
    })

    test('a change in what the script imports reloads the component, also together with a template edit', async () => {
      await edit('word.js', 'word1', 'word2')
      await shows('Helped', 'view1 word2')
      await edit('word.js', 'word2', 'word3')
      await edit('Helped.vue', 'view1', 'view2')
      await shows('Helped', 'view2 word3')
    })

    test('a component follows the one that it extends', async () => {
      await edit('Base.vue', 'view1', 'view2')
      await shows('Child', 'view2 script1 0')
      await edit('Base.vue', 'script1', 'script2')
      await shows('Child', 'view2 script2 0')
    })

    test('a custom block is applied again', async () => {
      await edit('Custom.vue', 'docs1', 'docs2')
      await shows('Custom', 'docs2')
    })

    test('a keyed view under keep-alive neither blanks nor piles up', async () => {
      const goTo = (tab: string) => page.evaluate(`app.tab = '${tab}', app.$nextTick().then(() => {})`)
      await click('Kept')
      await goTo('b')
      await edit('Kept.vue', 'view1', 'view2')
      await shows('Kept', 'view2 script1 0')
      await goTo('a')
      await shows('Kept', 'view2 script1 1')
      await takeLog()

      await edit('Kept.vue', 'script1', 'script2')
      await shows('Kept', 'view2 script2 0')
      expect(await takeLifecycle()).toEqual(['create Kept', 'destroy Kept', 'destroy Kept'])
      await click('Kept')
      await goTo('b')
      await shows('Kept', 'view2 script2 0')
      await goTo('a')
      await shows('Kept', 'view2 script2 1')
    })

    /** Mends a mistake once the page has been told of it. */
    async function breakAndMend(file: string, good: string, bad: string, mended: string) {
      await edit(file, good, bad)
      await settled(async () => complaints.join().includes(file), true)
      await edit(file, bad, mended)
    }

    test('recovers from mistakes, and from one in the template with its state', async () => {
      await click('Broken')
      await breakAndMend('Broken.vue', '<b>view1</b>', '<u>view1', '<b>view2</b>')
      await shows('Broken', 'view2 script1 1')
      complaints.length = 0
      await breakAndMend('Broken.vue', "'script1'", "'script1", "'script2'")
      await shows('Broken', 'view2 script2 0')
      complaints.length = 0
      await breakAndMend('Broken.vue', '</template>', '<!-- lost -->', '<!-- found --></template>')
      await edit('Broken.vue', 'view2', 'view3')
      await shows('Broken', 'view3 script2 0')
      await hasTop('Broken', '1px')
      complaints.length = 0
    })

    // webpack 4 has no way to carry on after a module has failed to build.
    if (name !== 'webpack4') {
      test("recovers from a preprocessor's errors with its state", async () => {
        await click('Fragile')
        await breakAndMend('Fragile.vue', '1px', '@missing', '2px')
        await hasTop('Fragile', '2px')
        complaints.length = 0
        await breakAndMend('Fragile.vue', ') view1', ' view1', ') view2')
        await shows('Fragile', 'view2 1')
        complaints.length = 0
      })
    }
  })
})
