/** @jest-environment jsdom */
// Small things that libraries do, each found by running one. The expectations hold on Vue too.
import { createRequire } from 'node:module'
import path from 'node:path'

const fromRoot = createRequire(path.join(__dirname, '..', '..', 'package.json'))

describe.each([
  ['Vue', require('../oracle/node_modules/vue/dist/vue.common.dev.js')],
  ['Oriel in development', fromRoot('oriel/dist/vue.common.dev.js')],
  ['Oriel in production', fromRoot('oriel/dist/vue.common.prod.js')],
])('on %s', (_, Vue) => {
  Object.assign(Vue.config, { productionTip: false, devtools: false })

  test('an empty key in a class object adds a space, as in snapshots of Element UI', () => {
    const { $el } = new Vue({ render: (h) => h('p', { class: { label: true, '': true } }) }).$mount()
    expect($el.getAttribute('class')).toBe('label ')
  })

  test('what a hook appends to the container, as BootstrapVue’s modal does, comes before a root that was last', () => {
    document.body.innerHTML = '<div id="first"></div><div id="last"></div>'
    const Modal = { created: () => document.body.append(document.createElement('dialog')), render: (h) => h('p') }
    for (const el of ['#last', '#first']) new Vue({ el, render: (h) => h(Modal) })
    expect(document.body.innerHTML).toBe('<p></p><dialog></dialog><p></p><dialog></dialog>')
  })

  test('the render watcher’s getter can be called and wrapped, as mobx-vue does', async () => {
    let outside = 0
    const vm = new Vue({ render: (h) => h('p', outside) }).$mount()
    const { getter } = vm._watcher
    outside = 1
    getter.call(vm, vm)
    expect(vm.$el.textContent).toBe('1')
    vm._watcher.getter = () => ((outside = 2), getter.call(vm, vm))
    vm.$forceUpdate()
    await vm.$nextTick()
    expect(vm.$el.textContent).toBe('2')
  })

  test('there is no _data until data() has run, which vue-rx waits for', () => {
    const seen = []
    function note(this: any) {
      seen.push(this._data?.n ?? this._data)
      return { n: 1 }
    }
    new Vue({ beforeCreate: note, data: note, created: note })
    expect(seen).toEqual([undefined, undefined, 1])
  })

  test('a directive can put a comment in the place of a component, as permission directives do', async () => {
    function can(element, { value }, vnode) {
      if (value) return
      const comment = Object.assign(document.createComment(''), { setAttribute() {} })
      Object.assign(vnode, { elm: comment, isComment: true, tag: undefined, text: '' })
      vnode.data.directives = undefined
      vnode.componentInstance.$el = comment
      element.replaceWith(comment)
    }
    const vm = new Vue({
      data: { isAllowed: true },
      directives: { can },
      components: { Action: { template: '<button><slot/></button>' } },
      template: '<p><Action v-can="isAllowed">Delete</Action></p>',
    }).$mount()
    const pages = []
    for (const isAllowed of [false, true]) {
      vm.isAllowed = isAllowed
      await vm.$nextTick()
      pages.push(vm.$el.innerHTML)
    }
    expect(pages).toEqual(['<!---->', '<button>Delete</button>'])
  })

  test('the function of a v-slot has a name and that of a plain slot has none, which is how Vuetify tells', () => {
    const Card = { render: (h) => h('div') }
    const template = '<Card><p slot="plain"/><template #modern><p/></template></Card>'
    const [{ $scopedSlots }] = new Vue({ components: { Card }, template }).$mount().$children
    expect([!!$scopedSlots.plain.name, !!$scopedSlots.modern.name]).toEqual([false, true])
  })
})
