/** @jest-environment jsdom */
// One test for each way in which a program could tell a block from ordinary vnodes. Each runs on Vue 2.7 as well, which
// shows that what it expects is Vue's behaviour.
import { blocksOf, BLOCKS, PATHS, VUE, type Path } from './paths'

const { compileTemplate } = require('oriel/compiler-sfc')

const click = (element: Element) => element.dispatchEvent(new Event('click', { bubbles: true }))

describe.each(Object.entries({ 'Vue 2.7': VUE, ...PATHS }))('%s', (name, path: Path) => {
  function mount(template: string, options: any = {}) {
    const vm = new path.Vue({ ...options, ...path.compile(template) }).$mount()
    if (name.startsWith('blocks')) expect(blocksOf(vm)).not.toEqual([])
    return vm
  }
  const find = (vm: any, selector: string) => vm.$el.querySelector(selector)
  const change = (vm: any, state: object) => Object.assign(vm, state).$nextTick()
  const withSlot = (edit: (vnodes: any[], h: Function) => unknown) => ({
    components: {
      Library: {
        render(this: any, h: Function) {
          return h('section', edit(this.$slots.default, h) ?? this.$slots.default)
        },
      },
    },
  })

  test('keeps typed text when v-if swaps two unkeyed branches', async () => {
    const template = '<div><p v-if="a"><b>{{ a }}</b><input id="a"></p><p v-else><i>no</i><input id="b"></p></div>'
    const vm = mount(template, { data: { a: true } })
    find(vm, 'input').value = 'typed'
    await change(vm, { a: false })
    expect([find(vm, 'input').id, find(vm, 'input').value]).toEqual(['b', 'typed'])
  })

  test('does not reuse a static tree for a dynamic one', async () => {
    const template = '<div><p v-if="a"><b><input></b>{{ a }}</p><p v-else><b><input :title="a"></b></p></div>'
    const vm = mount(template, { data: { a: true } })
    find(vm, 'input').value = 'typed'
    await change(vm, { a: false })
    expect(find(vm, 'input').value).toBe('')
  })

  test('pairs the children around a v-if, a v-for and a component across the whole list', async () => {
    const template = '<div><p><input v-if="a" id="a"><input v-for="n in count" :id="n"><Item /><input id="z"></p></div>'
    const vm = mount(template, {
      data: { a: true, count: 1 },
      components: { Item: { render: (h: Function) => h('i') } },
    })
    const [, first, last] = vm.$el.querySelectorAll('input')
    await change(vm, { a: false, count: 2 })
    expect(vm.$el.innerHTML).toBe('<p><!----><input id="1"><input id="2"><i></i><input id="z"></p>')
    expect(find(vm, '[id="1"]')).toBe(first)
    expect(find(vm, '#z')).toBe(last)
  })

  test('replaces one child among plain ones, and lets two that change together be paired', async () => {
    const Field = { functional: true, render: (h: Function, { props }: any) => (props.on ? h('input') : h('hr')) }
    const template = '<div><b>{{ a }}</b> <Field :on="a" /> <Field :on="b" /><u>x</u></div>'
    const vm = mount(template, { data: { a: false, b: false }, components: { Field } })
    await change(vm, { a: true })
    const input = find(vm, 'input')
    await change(vm, { a: false, b: true })
    expect(vm.$el.innerHTML).toBe('<b>false</b> <hr> <input><u>x</u>')
    expect(find(vm, 'input')).toBe(input)
  })

  test('takes any number of vnodes from a functional component among plain nodes', async () => {
    const Stars = {
      functional: true,
      render: (h: Function, { props }: any) => (props.n === 1 ? h('i') : Array.from({ length: props.n }, () => h('i'))),
    }
    const vm = mount('<div><p><b>{{ n }}</b> <Stars :n="n" /> <u>x</u></p></div>', {
      data: { n: 1 },
      components: { Stars },
    })
    for (const n of [2, 0, 1, 1, 3]) {
      await change(vm, { n })
      expect(find(vm, 'p').innerHTML).toBe(`<b>${n}</b> ${'<i></i>'.repeat(n)} <u>x</u>`)
    }
  })

  test('keeps directives, refs, keys, v-model, v-show, v-html and objects working inside', async () => {
    const seen: string[] = []
    const template = `<div><section><p v-note="a">x</p><p ref="r">x</p><u :key="a">x</u><input v-model="text">
      <s v-show="a">x</s><q v-html="text"></q><a v-bind="{ href: text }" v-on="{ click: () => (a = 0) }">x</a></section></div>`
    const note = (element: Element, { value }: any, vnode: any) => seen.push(`${value} ${vnode.elm === element}`)
    const vm = mount(template, { data: { a: 1, text: '<b>1</b>' }, directives: { note } })
    const keyed = find(vm, 'u')
    find(vm, 'input').value = '<i>2</i>'
    find(vm, 'input').dispatchEvent(new Event('input'))
    click(find(vm, 'a'))
    await vm.$nextTick()
    expect(seen).toEqual(['1 true', '0 true'])
    expect(vm.$refs.r).toBe(find(vm, 'p + p'))
    expect(find(vm, 'u')).not.toBe(keyed)
    expect([find(vm, 's').style.display, find(vm, 'q').innerHTML]).toEqual(['none', '<i>2</i>'])
  })

  test("gives slot content the host's scope id, and only there", () => {
    const host = (id: string) => ({ _scopeId: id, ...path.compile('<div><slot /></div>') })
    const template =
      '<div><component v-for="name in names" :is="name" :key="name"><p><b>{{ 1 }}</b></p></component></div>'
    const vm = mount(template, {
      _scopeId: 'own',
      data: { names: ['A1', 'A2'] },
      components: { A1: host('one'), A2: host('two') },
    })
    const ids = [...vm.$el.querySelectorAll('b')].map((element) => element.getAttributeNames().sort().join())
    expect(ids).toEqual(['one,own', 'own,two'])
  })

  test('takes the namespace that a parent imposes', () => {
    const components = { Drawing: path.compile('<svg><slot /></svg>'), Page: path.compile('<div><slot /></div>') }
    const template =
      '<div><component v-for="name in names" :is="name" :key="name"><a><title>{{ 1 }}</title></a></component></div>'
    const vm = mount(template, { data: { names: ['Drawing', 'Page'] }, components })
    const namespaces = [...vm.$el.querySelectorAll('title')].map(({ namespaceURI }) => namespaceURI)
    expect(namespaces).toEqual(['http://www.w3.org/2000/svg', 'http://www.w3.org/1999/xhtml'])
  })

  test('can be copied by its constructor and by spreading', () => {
    let spread: any
    const copy = (vnode: any): any => {
      const twin = new vnode.constructor(
        vnode.tag,
        vnode.data,
        vnode.children?.map(copy),
        vnode.text,
        vnode.elm,
        vnode.context,
      )
      spread ??= vnode.tag === 'p' ? { ...vnode } : undefined
      return twin
    }
    const options = withSlot((vnodes) => vnodes.map(copy))
    const vm = mount('<div><main><Library><p class="a"><b>{{ 1 }}</b></p></Library></main></div>', options)
    expect(find(vm, 'section').innerHTML).toBe('<p class="a"><b>1</b></p>')
    expect(spread.children.map(({ tag }: any) => tag)).toEqual(['b'])
  })

  test('lets a library edit a vnode deep inside its slot, on every render', async () => {
    const clicks: unknown[] = []
    const options = withSlot(([item]) => {
      const link = item.children[0].children[0]
      link.data = { ...link.data, attrs: { href: '/to' }, on: { click: () => clicks.push(link.children[0].text) } }
    })
    const vm = mount('<div><Library><p><b><a>{{ n }}</a></b></p></Library></div>', { ...options, data: { n: 1 } })
    await change(vm, { n: 2 })
    click(find(vm, 'a'))
    expect([find(vm, 'p').innerHTML, clicks]).toEqual(['<b><a href="/to">2</a></b>', ['2']])
  })

  test('goes on updating nodes that other code has moved, or put nodes beside', async () => {
    const vm = mount('<div><p><b>{{ n }}</b></p><i :title="n">{{ n }}</i></div>', { data: { n: 1 } })
    const moved = document.createElement('aside').appendChild(find(vm, 'b'))
    vm.$el.prepend(document.createElement('i'), 'text')
    await change(vm, { n: 2 })
    expect([moved.textContent, vm.$el.innerHTML]).toEqual(['2', '<i></i>text<p></p><i title="2">2</i>'])
  })

  test('finds its own nodes when it is opened late, after other code added some', async () => {
    const vm = mount('<div><p><u>fixed</u><b>{{ n }}</b></p></div>', { data: { n: 1 } })
    const own = find(vm, 'u')
    own.before(document.createElement('em'))
    expect(vm._vnode.children[0].children[0].elm).toBe(own)
    await change(vm, { n: 2 })
    expect(vm.$el.innerHTML).toBe('<p><em></em><u>fixed</u><b>2</b></p>')
  })

  test('updates both places of a vnode that is placed twice', async () => {
    const options = withSlot((vnodes, h) => [h('header', vnodes), h('footer', vnodes)])
    const vm = mount('<div><Library><p><b :title="n">{{ n }}</b></p></Library></div>', { ...options, data: { n: 1 } })
    for (const n of [2, 3]) await change(vm, { n })
    expect([...vm.$el.querySelectorAll('b')].map(({ outerHTML }) => outerHTML)).toEqual(
      Array(2).fill('<b title="3">3</b>'),
    )
  })

  test('puts a bound value back over what the user typed, at any render', async () => {
    const vm = mount('<div><p><input :value="text">{{ n }}</p></div>', { data: { text: 'bound', n: 1 } })
    find(vm, 'input').value = 'typed'
    await change(vm, { n: 2 })
    expect(find(vm, 'input').value).toBe('bound')
  })

  test('keeps an event from a listener that a render attaches while the event bubbles', () => {
    const template =
      '<div><main v-if="a"><p><b @click="a = false">x</b></p></main><main v-else><p @click="n++"><b>y</b></p></main></div>'
    const vm = mount(template, { data: { a: true, n: 0 } })
    // A browser runs the render between two listeners of a user's click. A dispatched event needs `async` off for that.
    const clickWithRender = () => {
      const event = new Event('click', { bubbles: true })
      for (const { timeStamp } = event; Date.now() <= timeStamp + 1;);
      path.Vue.config.async = false
      find(vm, 'b').dispatchEvent(event)
      path.Vue.config.async = true
    }
    clickWithRender()
    expect([vm.$el.textContent, vm.n]).toEqual(['y', 0])
    for (const now = Date.now(); Date.now() <= now + 1;);
    clickWithRender()
    expect(vm.n).toBe(1)
  })

  test('stops listening when it is destroyed', () => {
    const vm = mount('<div><p><b @click="n++">x</b></p></div>', { data: { n: 0 } })
    click(find(vm, 'b'))
    vm.$destroy()
    click(find(vm, 'b'))
    expect(vm.n).toBe(1)
  })

  test('follows class and style objects that are changed in place', async () => {
    const vm = mount('<div><p :class="names" :style="look">x</p></div>', {
      data: { names: { a: true }, look: { top: '1px' } },
    })
    vm.$set(vm.names, 'b', true)
    await vm.$nextTick()
    vm.look.top = '2px'
    await vm.$nextTick()
    expect(vm.$el.innerHTML).toBe('<p class="a b" style="top: 2px;">x</p>')
  })

  test('sets each src once per use, and constructs each custom element once', () => {
    let constructed = 0
    const tag = `x-${name.replace(/\W/g, '').toLowerCase()}`
    customElements.define(
      tag,
      class extends HTMLElement {
        constructor() {
          super()
          constructed++
        }
      },
    )
    path.Vue.config.ignoredElements = [tag]
    const setAttribute = jest.spyOn(Element.prototype, 'setAttribute')
    mount(`<div><p v-for="n in 2"><b><img src="a.png" :alt="n"></b><i><${tag} /></i></p></div>`)
    const sources = setAttribute.mock.calls.filter(([attribute]) => attribute === 'src')
    setAttribute.mockRestore()
    expect([sources.length, constructed]).toEqual([2, 2])
  })

  test('leaves a tag that Vue 2.7 does not reserve to a component of that name', () => {
    const components = { search: { render: (h: Function) => h('form') } }
    expect(mount('<div><p><search />{{ 1 }}</p></div>', { components }).$el.innerHTML).toBe('<p><form></form>1</p>')
  })

  test('writes the scope id, the attributes, the class and the style in that order', () => {
    const vm = mount('<div><p style="top: 0px" class="a" :title="1" id="b" :class="\'c\'">x</p></div>', {
      _scopeId: 'data-v-1',
    })
    expect(vm.$el.innerHTML).toBe('<p data-v-1="" title="1" id="b" class="a c" style="top: 0px;">x</p>')
  })
})

test.each(Object.entries({ 'Vue 2.7': VUE, ...PATHS }))(
  '%s makes every element through a replaced vm._c',
  (_, path) => {
    const vm = new path.Vue({
      ...path.compile('<div><p><b>{{ 1 }}</b></p></div>'),
      beforeMount(this: any) {
        const original = this._c
        this._c = (tag: string, ...rest: unknown[]) => original(tag === 'b' ? 'i' : tag, ...rest)
      },
    }).$mount()
    expect(vm.$el.outerHTML).toBe('<div><p><i>1</i></p></div>')
  },
)

test('leaves components and directives as the calls that build tools rewrite', () => {
  const { code } = compileTemplate({ source: '<div><p><v-btn /></p><p v-ripple><b>{{ a }}</b></p></div>' })
  expect(code).toContain('var render = function render(){')
  expect(code).toContain("_c('v-btn')")
  expect(code).toContain('_c(\'p\',{directives:[{name:"ripple"')
})

test('makes a table row one block, which stays closed through updates', async () => {
  const template = `<table><tr v-for="row in rows" :key="row.id" :class="{ on: row.id === picked }">
    <td class="id">{{ row.id }}</td><td><a @click="picked = row.id">{{ row.name }}</a></td><td><i class="icon" /></td></tr></table>`
  const vm = new BLOCKS.Vue({ ...BLOCKS.compile(template), data: { rows: [{ id: 1, name: 'a' }], picked: 0 } }).$mount()
  click(vm.$el.querySelector('a'))
  await vm.$nextTick()
  expect(blocksOf(vm).map(({ tag, opened, values }) => [tag, opened, values.length])).toEqual([['tr', undefined, 3]])
  expect(vm.$el.firstChild.className).toBe('on')
})

test('makes a small component one block around its children, which stays closed when a v-if changes', async () => {
  const template = '<div><h2>{{ n }}</h2> <Item /> <input v-model="n"> <small v-if="n > 1">many</small></div>'
  const components = { Item: { render: (h: Function) => h('i') } }
  const vm = new BLOCKS.Vue({ ...BLOCKS.compile(template), data: { n: 1 }, components }).$mount()
  await Object.assign(vm, { n: 2 }).$nextTick()
  expect(blocksOf(vm).map(({ tag, opened, values }) => [tag, opened, values.length])).toEqual([['div', undefined, 4]])
  expect(vm.$el.innerHTML).toBe('<h2>2</h2> <i></i> <input> <small>many</small>')
})
