// What libraries read and change in vnodes, above all in the slot content that compiled templates hand them.
import { sorted } from '../harness/printer'
import type { Scenarios, Step, View } from '../harness/scenario'
import { click, rerender, type } from '../harness/steps'

const CONTENT = `<p class="a" :class="{ b: n }" style="top: 0px" :style="{ left: n + 'px' }" id="p" @click="n++">
  <a :title="n">link {{ n }}</a> <i><u>static</u></i><b v-if="n">{{ n }}</b><input :value="n">
</p> <leaf :n="n" lang="en" @pick="n++"><em>{{ n }}</em></leaf>`

/** A library component whose render function gets the compiled content. */
const library = (render: (nodes: any[], h: any, context: any) => unknown, ...steps: Step[]): View => ({
  template: `<library>${CONTENT}</library>`,
  data: { n: 0 },
  options: (context) => ({
    name: 'Root',
    components: {
      leaf: { name: 'Leaf', props: ['n'], template: '<span @click="$emit(`pick`)">{{ n }}<slot/></span>' },
      library: {
        render(h) {
          return h('div', [render.call(this, this.$slots.default, h, context)])
        },
      },
    },
  }),
  steps: [click('a'), ...steps, click('span'), (vm) => vm.$children[0].$forceUpdate()],
})

const walk = (vnode): any[] => [vnode, ...(vnode.children ?? []).flatMap(walk)]
const walkAll = (vnode): any[] => [
  vnode,
  ...(vnode.componentInstance ? [vnode.componentInstance._vnode] : (vnode.children ?? [])).flatMap(walkAll),
]
const elements = (vm) => walkAll(vm._vnode).map((vnode) => vnode.elm)
const find = (nodes, tag) => nodes.flatMap(walk).find((vnode) => vnode.tag === tag)

export default {
  'a vnode has Vue’s own fields'({ Vue, log }) {
    const vm = new Vue()
    const FIELDS =
      'tag data children text elm ns context fnContext fnOptions fnScopeId key componentOptions componentInstance parent raw isStatic isRootInsert isComment isCloned isOnce asyncFactory asyncMeta isAsyncPlaceholder'.split(
        ' ',
      )
    for (const vnode of [vm.$createElement('p', { key: 1 }), vm._v('a'), vm._e()]) {
      log(
        FIELDS.map((field) => vnode[field]),
        ['tag', 'data', 'children', 'text', 'elm', 'context', 'key', 'componentOptions'].every((field) =>
          Object.hasOwn(vnode, field),
        ),
      )
    }
  },
  'a component’s vnode names its constructor'({ Vue, mount, log }) {
    const Named = Vue.extend({ name: 'Named', props: ['a'], render: (h) => h('p') })
    const { _vnode } = mount({
      components: { alias: Named },
      render: (h) =>
        h('div', [
          h('alias', { attrs: { a: 1, b: 2 }, on: { x: String }, nativeOn: { y: String }, custom: 1 }, ['c']),
          h({ render: (h) => h('p') }),
        ]),
    })
    for (const { tag, data, children, componentOptions, componentInstance, child, elm } of _vnode.children) {
      log(
        tag.replace(/\d+/, 'cid'),
        tag.includes(componentOptions.Ctor.cid),
        sorted(componentOptions),
        children,
        child === componentInstance,
        elm,
      )
      log(
        data.attrs,
        data.on,
        data.nativeOn,
        data.custom,
        Object.keys(data.hook),
        componentInstance._vnode.parent === componentInstance.$vnode,
      )
    }
  },
  'slot content can be read at any depth': library((nodes, _, { log }) => {
    for (const vnode of nodes.flatMap(walk)) {
      // Vue's patch leaves its workings in these two.
      const { hook, normalizedStyle, staticStyle, ...data } = vnode.data ?? {}
      log(
        vnode,
        vnode.data && sorted(data),
        staticStyle?.top,
        vnode.context,
        vnode.isComment,
        !!hook,
        Object.hasOwn(vnode, 'componentOptions'),
      )
    }
    return nodes
  }),
  'every vnode has its element after a mount and an update': library(
    (nodes) => nodes,
    elements,
    { n: 5 },
    elements,
    type('input', 'x'),
    { n: 0 },
    elements,
  ),
  'slot vnodes have their elements': library(
    (nodes) => nodes,
    { n: 2 },
    (vm) => vm.$children[0].$slots.default.flatMap(walk).map((vnode) => vnode.elm),
  ),
  'a nested link is given attributes and a listener, as router-link does': library((nodes, _, { spy }) => {
    const link = find(nodes, 'a')
    link.isStatic = false
    link.data = { ...link.data, on: { click: spy('navigate') }, attrs: { ...link.data.attrs, href: '#to' } }
    return nodes
  }),
  'a static element is given data': library((nodes, _, { spy }) => {
    Object.assign(find(nodes, 'u'), {
      isStatic: false,
      data: { attrs: { title: 'added' }, on: { click: spy('added') } },
    })
    return nodes
  }, click('u')),
  'the root’s data is extended in place, as Vuetify does': library(function (nodes, _, { spy }) {
    const { data } = nodes[0]
    this._b(data, 'p', { role: 'button' })
    this._g(data, { mouseenter: spy('enter') })
    data.class = [data.class, 'active']
    data.directives = [{ name: 'show', value: this.$parent.n !== 1 }]
    return nodes
  }),
  'a component’s props and listeners are changed before the patch': library((nodes, _, { spy }) => {
    const { componentOptions } = nodes[2]
    componentOptions.propsData = { ...componentOptions.propsData, n: 'forced' }
    componentOptions.listeners = { pick: spy('taken over') }
    return nodes
  }),
  'children are taken out of their parents': library((nodes, h) => [h('section', nodes[0].children), nodes[2]]),
  'children are replaced, filtered and added to': library((nodes, h) => {
    nodes[0].children = [...nodes[0].children.filter((child) => child.tag !== 'i' && child.tag !== 'hr'), h('hr')]
    return nodes
  }),
  'text is changed in place': library((nodes) => {
    for (const vnode of nodes.flatMap(walk)) if (vnode.text) vnode.text = vnode.text.toUpperCase()
    return nodes
  }),
  'a tag and a key are changed in place': library(function (nodes) {
    Object.assign(nodes[0], { tag: 'section', key: this.$parent.n })
    return nodes
  }),
  'content is copied with the vnode’s constructor': library((nodes) => {
    const clone = (vnode) => {
      const { tag, data, children, text, elm, context, componentOptions, asyncFactory } = vnode
      const copy = new vnode.constructor(
        tag,
        data,
        children?.map(clone),
        text,
        elm,
        context,
        componentOptions,
        asyncFactory,
      )
      return Object.assign(copy, { isComment: vnode.isComment, key: vnode.key })
    }
    return nodes.map(clone)
  }),
  'content is copied with h': library((nodes, h) => {
    const clone = (vnode) => (vnode.tag ? h(vnode.tag, vnode.data, vnode.children?.map(clone)) : vnode.text)
    return [clone(nodes[0]), nodes[2]]
  }),
  'content is copied by spreading': library((nodes) => nodes.map((vnode) => ({ ...vnode }))),
  'content is copied onto its prototype': library((nodes) =>
    nodes.map((vnode) => Object.assign(Object.create(Object.getPrototypeOf(vnode)), vnode)),
  ),
  'content is looked into on some renders only': library(
    function (nodes, _, { log }) {
      if (this.$parent.n % 2) log(nodes)
      return nodes
    },
    type('input', 'x'),
    { n: 2 },
    { n: 3 },
  ),
  'content is rendered by another root, as a portal does': library(function (nodes, h, { Vue, page }) {
    this.$options.target ??= new Vue({
      data: { nodes },
      render(h) {
        return h('aside', this.nodes)
      },
    }).$mount(page.insertBefore(document.createElement('div'), page.firstChild))
    this.$options.target.nodes = nodes
    return h('hr')
  }),
  'a whole tree is walked long after it was mounted, as test tools do': {
    template:
      `<div><ul><li v-for="id in ids" :key="id"><a ref="links">{{ id }}</a><b>` +
      `<i>static</i> {{ id }}</b></li></ul><p v-if="ids.length"><u :title="ids[0]"/></p></div>`,
    data: { ids: [1, 2] },
    steps: [{ ids: [2, 3] }, elements, (vm) => vm._vnode, { ids: [3, 1] }, rerender, elements, { ids: [] }],
  },
  'a plain object with a vnode’s fields is rendered as a child'({ mount }) {
    mount({
      render: (h) =>
        h('p', [{ text: 'plain' }, { tag: 'b', data: { attrs: { id: 'a' } }, children: [{ text: 'inner' }] }]),
    })
  },
  '$scopedSlots.$hasNormal tells plain content from a scoped slot': {
    template:
      '<div><probe>plain</probe><probe #default="x">scoped</probe><probe #default>proxied</probe><probe/></div>',
    options: () => ({
      components: {
        probe: {
          render(h) {
            return h('p', `${this.$scopedSlots.$hasNormal} ${!!this.$slots.default}`)
          },
        },
      },
    }),
    steps: [rerender],
  },
} satisfies Scenarios
