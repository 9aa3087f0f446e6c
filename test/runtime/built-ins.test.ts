// Where the built-ins do better than Vue 2.7, and it takes a browser to see it.
import { describeInChromium } from '../support/chromium'
import { GC_ARGUMENTS, GC_SCRIPT } from '../support/garbage'
import { usePages } from './page'

declare const Vue: any
declare const vm: any
declare const collectGarbage: () => Promise<void>

describeInChromium('the built-ins', () => {
  const visit = usePages(GC_ARGUMENTS)
  const LIBRARY = '<script src="/dist/vue.js"></script>'
  const start = (options: object) => `var vm = new Vue(${JSON.stringify({ el: '#app', ...options })})`
  const open = (template: string, data: object, css = '') =>
    visit(`<style>${css}</style><p id="app"></p>${LIBRARY}<script>${start({ template, data })}</script>`)
  const change = (page, state: object) =>
    page.evaluate((state) => Object.assign(vm, state).$nextTick().then(Boolean), state)

  describe('<transition-group>', () => {
    const CSS = '.v-move { transition: transform 60s } .v-enter-active { transition: opacity 60s }'
    const classesIn = (page) =>
      page.$$eval('li', (rows) => rows.map((row) => row.className.match(/move|enter/)?.[0] ?? ''))
    const list = (onList: string, onRow: string) =>
      `<transition-group tag="ul" ${onList}><li v-for="id in ids" :key="id" ${onRow}>{{ id }}</li></transition-group>`

    test('lets an item that v-show reveals enter where it is, and moves the one below', async () => {
      const { page } = await open(list('', 'v-show="id !== hidden"'), { ids: [1, 2, 3], hidden: 2 }, CSS)
      await change(page, { hidden: 0 })
      expect(await classesIn(page)).toEqual(['', 'enter', 'move'])
    })

    test('moves nothing in a list that was hidden', async () => {
      const { page } = await open(list(':hidden="hidden"', ''), { ids: [1, 2], hidden: true }, CSS)
      await change(page, { hidden: false })
      expect(await classesIn(page)).toEqual(['', ''])
    })

    test('does not move an item that loses its box', async () => {
      const { page } = await open(list('', ':hidden="id === hidden"'), { ids: [1, 2, 3], hidden: 0 }, CSS)
      await change(page, { hidden: 2 })
      expect(await classesIn(page)).toEqual(['', '', 'move'])
    })
  })

  describe.each(['input', 'textarea'])('v-model.lazy on <%s>', (tag) => {
    async function typeInto(model: string) {
      const { page } = await open(`<p><${tag} v-model.lazy="${model}"/>{{ clock }}</p>`, { text: 'Oslo', clock: 0 })
      await page.focus(tag)
      await page.keyboard.press('End')
      await page.keyboard.type(' S')
      return page
    }

    test('keeps what is being typed through another render, and then sends it', async () => {
      const page = await typeInto('text')
      await change(page, { clock: 1 })
      expect([await page.inputValue(tag), await page.evaluate(() => vm.text)]).toEqual(['Oslo S', 'Oslo'])
      await page.keyboard.press('Tab')
      expect(await page.evaluate(() => vm.text)).toBe('Oslo S')
    })

    test('shows a new model at once', async () => {
      const page = await typeInto('text')
      await change(page, { text: 'Bergen' })
      expect(await page.inputValue(tag)).toBe('Bergen')
    })

    test('goes back to a model that has refused the text', async () => {
      const page = await typeInto('({ text }).text')
      await page.keyboard.press('Tab')
      await change(page, { clock: 1 })
      expect(await page.inputValue(tag)).toBe('Oslo')
    })
  })

  describe('hydration', () => {
    const data = { query: '', note: 'old', late: '', size: 'S', gift: true, unit: 'cm', level: 7, events: [] }
    const template = `<form id="app" @input="events.push('input')" @change="events.push('change')"
      ><input id="query" v-model="query"><textarea v-model="note"/><input id="late" v-model.lazy="late"
      ><input type="radio" value="S" v-model="size"><input type="radio" value="L" v-model="size"
      ><input type="checkbox" v-model="gift"><select v-model="unit"><option>in</option><option>cm</option></select
      ><input type="range" v-model="level"></form>`
    const SENT =
      '<form id="app" data-server-rendered="true"><input id="query" value=""><textarea>old</textarea><input id="late">' +
      '<input type="radio" name="size" value="S" checked><input type="radio" name="size" value="L">' +
      '<input type="checkbox" checked><select><option>in</option><option selected>cm</option></select>' +
      '<input type="range"></form>'
    const shown = (page) =>
      page.$$eval('form > *', (all) =>
        all.map((each) => (/radio|checkbox/.test(each.type) ? each.checked : each.value)),
      )
    const hydrate = (page, state = {}) =>
      page.evaluate(`${start({ template, data: { ...data, ...state } })}; vm.$nextTick().then(Boolean)`)

    test('keeps what a person has entered, and gives it to the model', async () => {
      const { page, problems } = await visit(SENT + LIBRARY)
      await page.fill('textarea', 'new')
      await page.fill('#late', 'soon')
      await page.check('[value=L]')
      await page.uncheck('[type=checkbox]')
      await page.selectOption('select', 'in')
      await page.fill('#query', 'bots')
      for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key)
      await hydrate(page)
      await page.keyboard.type('o')
      expect(await shown(page)).toEqual(['boots', 'new', 'soon', false, true, false, 'in', '7'])
      const model = { query: 'boots', note: 'new', late: 'soon', size: 'L', gift: false, unit: 'in', level: 7 }
      expect(await page.evaluate(() => JSON.parse(JSON.stringify(vm.$data)))).toMatchObject(model)
      expect(problems).toEqual([])
    })

    test('gives the model’s values to controls that nobody has edited, and fires nothing', async () => {
      const { page } = await visit(SENT + LIBRARY)
      await hydrate(page, { query: 'hats', note: 'other', size: 'L', gift: false, unit: 'in' })
      expect(await shown(page)).toEqual(['hats', 'other', '', false, true, false, 'in', '7'])
      expect(await page.evaluate(() => vm.events.length)).toBe(0)
    })
  })

  test.each([
    ['', '<keep-alive :include="open"><component :is="shown"/></keep-alive>'],
    [
      ' in a transition',
      '<transition :css="false"><keep-alive :include="open"><component :is="shown"/></keep-alive></transition>',
    ],
  ])('<keep-alive>%s frees a closed view, and a kept one still finds the cache', async (_, template) => {
    const { page } = await visit(GC_SCRIPT + LIBRARY)
    const found = await page.evaluate(async (template) => {
      const views = {}
      const view = (name) => ({
        name,
        render: (h) => h('p', name),
        mounted() {
          views[name] = [new WeakRef(this), new WeakRef(this.$el)]
        },
      })
      const app = (window['app'] = new Vue({
        template: `<main>${template}</main>`,
        components: { one: view('one'), two: view('two'), three: view('three') },
        data: { shown: 'one', open: ['one', 'two', 'three'] },
      }).$mount())
      for (const state of [{ shown: 'two' }, { shown: 'three' }, { shown: 'one' }, { open: ['one', 'two'] }])
        await Object.assign(app, state).$nextTick().then(Boolean)
      await collectGarbage()
      const { keys } = views['two'][0].deref().$vnode.parent.componentInstance
      return [views['three'].map((reference) => !!reference.deref()), keys.length]
    }, template)
    expect(found).toEqual([[false, false], 2])
  })

  test('a polluted prototype adds nothing to the page through them', async () => {
    const { page, problems } = await visit(LIBRARY)
    const [clean, polluted] = await page.evaluate(async () => {
      const { render } = Vue.compile(`<div>
        <transition><p v-if="on"/></transition><transition-group><b v-for="n in +on + 1" :key="n"/></transition-group>
        <i v-show="on"/><select v-model="unit"><option>in</option><option>cm</option></select></div>`)
      async function play() {
        const app = new Vue({ render, data: { on: false, unit: 'cm' } }).$mount()
        app.on = true
        await app.$nextTick()
        return app.$el.outerHTML + app.$el.lastChild.value
      }
      const before = await play()
      const pollution = { tag: 'script', enterClass: 'evil', moveClass: 'evil', transition: 'evil', _value: 'evil' }
      const more = { _transitionClasses: ['evil'], _enterCb: 'evil', _leaveCb: 'evil', _leaving: true, fns: 'evil' }
      Object.assign(Object.prototype, pollution, more)
      const after = await play()
      for (const key of Object.keys({ ...pollution, ...more })) delete Object.prototype[key]
      return [before, after]
    })
    expect(clean).toContain('<p class="v-enter v-enter-active">')
    expect([polluted, problems]).toEqual([clean, []])
  })

  test.each([
    ['<transition><p/><b/></transition>', '<transition> can only be used on a single element'],
    ['<transition mode="both"><p/></transition>', 'invalid <transition> mode: both'],
    ['<transition appear duration="long"><p/></transition>', '<transition> explicit enter duration'],
    ['<transition-group><p/></transition-group>', '<transition-group> children must be keyed: <p>'],
    ['<select multiple v-model="text"/>', '<select multiple v-model="text"> expects an Array value'],
  ])('the warning for %s opens with the words that filters match', async (template, opening) => {
    const { problems } = await open(`<div>${template}</div>`, { text: '' })
    expect(problems.map((text) => text.slice('[Vue warn]: '.length).slice(0, opening.length))).toEqual([opening])
  })
})
