import fs from 'node:fs'
import { describeInChromium } from '../support/chromium'
import { ROOT, SCRIPTS, usePages } from './page'

const HOOK = `var events = []; window.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit: (name, payload) => events.push([name, payload === Vue]) }`
const APP = `var vm = new Vue({ el: '#app', data: { n: 0 }, template: '<div><row :n="n"/></div>', components: { row: { name: 'Row', props: ['n'], template: '<p>{{ n }}</p>' } } })`
const UPDATE = 'new Promise(setTimeout).then(() => (vm.n++, vm.$nextTick())).then(() => events)'

describeInChromium('developer tools', () => {
  const visit = usePages()

  describe.each(Object.entries(SCRIPTS))('on %s', (_, development) => {
    const production = development.replace('vue.js', 'vue.min.js')

    /** One script, as in a bundled app: between two of them the library's timer could fire. */
    async function open(script: string, setting = '') {
      const files = { '/app.js': [HOOK, fs.readFileSync(ROOT + script, 'utf8'), setting, APP].join('\n;') }
      return (await visit('<p id="app"></p><script src="/app.js"></script>', { files })).page
    }

    test.each([
      ['development', development, ''],
      ['production, when switched on', production, 'Vue.config.devtools = true'],
    ])('the hook gets init with the constructor, and flush after an update, in %s', async (_, script, setting) => {
      expect(await (await open(script, setting)).evaluate(UPDATE)).toEqual([
        ['init', true],
        ['flush', false],
      ])
    })

    test.each([
      ['development, when switched off', development, 'Vue.config.devtools = false'],
      ['production', production, ''],
    ])('the hook gets nothing in %s', async (_, script, setting) => {
      expect(await (await open(script, setting)).evaluate(UPDATE)).toEqual([])
    })

    test('the tree of components can be found from the page', async () => {
      const page = await open(production)
      expect(
        await page.evaluate(
          `[document.querySelector('div').__vue__ === vm, document.querySelector('p').__vue__ === vm.$children[0]]`,
        ),
      ).toEqual([true, true])
    })

    test('config.performance measures each component’s init, render and patch', async () => {
      const page = await open(development, 'Vue.config.performance = true')
      const names = await page.evaluate<string[]>(`performance.getEntriesByType('measure').map(({ name }) => name)`)
      expect(names).toEqual(expect.arrayContaining(['init', 'render', 'patch'].map((phase) => `vue <Row> ${phase}`)))
    })
  })
})
