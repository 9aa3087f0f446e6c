import type { Scenarios } from '../harness/scenario'

export default {
  'render comes before template, and template before el'({ Vue, page }) {
    page.innerHTML = '<p id="a">el</p><p id="b">el</p><p id="c" :title="n">el {{ n }}</p>'
    new Vue({ el: '#a', template: '<b>template</b>', render: (h) => h('b', 'render') })
    new Vue({ el: '#b', template: '<b>template</b>' })
    new Vue({ el: page.lastChild, data: { n: 1 } })
  },
  'a template is named by id, or given as a node'({ Vue, page, mount, find }) {
    page.innerHTML =
      '<script type="text/x-template" id="s"><p>script {{ 1 < 2 }}</p></script>' +
      '<template id="t"> <p>template {{ 2 }}</p> </template><div id="d"><p>div {{ 3 }}</p></div>'
    for (const template of ['#s', '#t', find('#d')]) mount({ template })
    mount({ render: (h) => h(Vue.extend({ template: '#s' })) })
  },
  'an in-DOM template has lower-case names, entities and v-cloak'({ Vue, page, spy, find }) {
    page.innerHTML = `<div id="app" v-cloak><my-item :Item-Name="a &amp;&amp; 'x'" @my-event="hit" #default="{ n }">{{ n &lt; 2 }}</my-item>
      <table><tbody><tr is="my-item" item-name="row"></tr></tbody></table><a href="a\nb" title="c\n\td">&nbsp;</a><svg viewBox="0 0 1 1" :view-box.camel="'0 0 2 2'"></svg></div>`
    const MyItem = { props: ['itemName'], template: `<p @click="$emit('my-event')">{{ itemName }}<slot :n="1"/></p>` }
    new Vue({ el: '#app', data: { a: true }, components: { MyItem }, methods: { hit: spy('hit') } })
    find('p').click()
  },
  '$mount with nothing renders off the page'({ Vue, log, page, hooks }) {
    const vm = new Vue({ data: { n: 1 }, template: '<p>{{ n }}</p>', ...hooks('vm') })
    log(vm.$el, vm.$mount() === vm, vm.$el.parentNode)
    page.append(vm.$el)
    vm.n++
  },
  'the target is replaced where it stands, and is $el until then'({ Vue, page, log }) {
    page.innerHTML = '<i></i><div id="app" class="gone">old</div><b></b>'
    const note = function () {
      log(this.$el, this.$el.isConnected)
    }
    new Vue({ template: '<p/>', beforeMount: note, mounted: note }).$mount('#app')
  },
  'a detached target is left alone'({ Vue, log }) {
    const target = document.createElement('div')
    const vm = new Vue({ template: '<p/>' }).$mount(target)
    log(vm.$el, target.outerHTML, vm.$el.parentNode)
  },
  'an SVG element and a node in a shadow root can be targets'({ Vue, page, log }) {
    page.innerHTML = '<svg><g id="g"><circle :r="r"></circle></g></svg><div></div>'
    new Vue({ el: '#g', data: { r: 1 } })
    const shadow = page.lastElementChild.attachShadow({ mode: 'open' })
    new Vue({ el: shadow.appendChild(document.createElement('div')), template: '<p>in</p>' })
    log(shadow.innerHTML)
  },
  'el mounts an instance of a subclass'({ Vue, page, hooks }) {
    page.innerHTML = '<div id="app"></div>'
    new (Vue.extend({ template: '<p/>', ...hooks('vm') }))({ el: '#app' })
  },
  'mounting twice renders again'({ mount, hooks, page }) {
    const vm = mount({ data: { n: 0 }, template: '<p>{{ n }}</p>', ...hooks('vm') })
    vm.$mount(page.appendChild(document.createElement('div')))
  },
  'a root that renders nothing is a comment'({ mount, log }) {
    for (const result of [undefined, null, false, 'text', 0]) log(mount({ render: () => result }).$el)
  },
  'a root may be an array of one node, or a text node'({ mount }) {
    mount({ render: (h) => [h('p')] })
    const vm = mount({
      data: { text: 'a' },
      render() {
        return this._v(this.text)
      },
    })
    vm.text = 'b'
  },
  'delimiters and comments belong to one component': {
    template: '<div>${ n } {{ n }}<!-- kept --><p><!-- deep -->${ n }</p><child/></div>',
    data: { n: 1 },
    options: () => ({
      delimiters: ['${', '}'],
      comments: true,
      components: { child: { template: '<p>${ 1 } {{ 2 }}<!-- dropped --></p>' } },
    }),
    steps: [{ n: 2 }],
  },
  'inline-template belongs to the child': {
    template: '<div><child inline-template :n="n"><p><b><i>static</i></b>{{ own }} {{ n }}</p></child></div>',
    data: { n: 1 },
    options: () => ({ components: { child: { props: ['n'], data: () => ({ own: 'own' }), template: '<u/>' } } }),
    steps: [{ n: 2 }],
  },
  'components are found by id, camel case and Pascal case': {
    template: '<div><a-b/><c-d/><e-f/><cD/><eF/><EF/><Button/><button/><shared-one/></div>',
    options({ Vue }) {
      const named = (name) => ({ template: `<p>${name}</p>` })
      Vue.component('e-f', named('global e-f'))
      Vue.component('shared-one', named('global'))
      return {
        components: {
          'a-b': named('a-b'),
          cD: named('cD'),
          EF: named('EF'),
          Button: named('Button'),
          SharedOne: named('local'),
        },
      }
    },
  },
  'among inherited registrations the exact spelling wins'({ Vue, mount }) {
    Vue.component('shared-one', { template: '<p>global</p>' })
    const Page = Vue.extend({
      template: '<div><shared-one/><SharedOne/></div>',
      components: { SharedOne: { template: '<p>inherited</p>' } },
    })
    mount(new Page())
    mount({ render: (h) => h(Page) })
  },
  'is takes names, options, constructors, tags and nothing': {
    template: '<div><component :is="view" title="t">x</component><ul><li is="named"/></ul></div>',
    data: { view: 'named' },
    options: ({ hooks }) => ({ components: { named: { template: '<p><slot/></p>', ...hooks('named') } } }),
    steps: [
      { view: 'h1' },
      { view: null },
      { view: { template: '<b>options</b>' } },
      (vm, { Vue }) => void (vm.view = Vue.extend({ template: '<i>constructor</i>' })),
      { view: '' },
      { view: 'svg' },
      { view: 'named' },
    ],
  },
  'a template sees the allowed globals, and its own names first': {
    template: `<p>{{ Math.max(1, 2) }} {{ new Date(0).getTime() }} {{ parseInt('3') }} {{ typeof Intl }} {{ isNaN(undefined) }}
      {{ encodeURIComponent('&') }} {{ BigInt(1) }} {{ name }} {{ this.name }} {{ $data._hidden }} {{ $options.extra }}</p>`,
    data: { name: 'own', _hidden: 1 },
    options: () => ({ extra: 'option' }),
  },
  'filters chain, take arguments and have no this': {
    template: `<p :title="n | add(1) | wrap('[', ']')">{{ n | add(n) | kebab-name }} {{ n || 1 | self }} {{ 'a|b' | Pascal }}</p>`,
    data: { n: 1 },
    options: () => ({
      filters: {
        add: (a, b) => a + b,
        wrap: (text, left, right) => left + text + right,
        kebabName: (value) => `${value}!`,
        Pascal: (text) => text.toUpperCase(),
        self() {
          return typeof this
        },
      },
    }),
    steps: [{ n: 2 }],
  },
  'values are shown as text': {
    template: '<div><p>{{ value }}</p><p v-text="value"/><p>[{{ value }}]</p></div>',
    data: { value: undefined },
    steps: [
      ...[null, 0, false, '', '<b>&amp;</b>', NaN, 1n, [1, { a: null }], { a: [] }, new Map(), /a/g].map((value) => ({
        value,
      })),
      { value: { toString: () => 'own' } },
      (vm) => void (vm.value = Symbol('s')),
      (vm) =>
        void (vm.value = new (class {
          a = 1
        })()),
      (vm) => void (vm.value = new TypeError('shown')),
      (vm, { Vue }) => void (vm.value = [Vue.ref(1), { inner: Vue.computed(() => [Vue.ref(2)]) }]),
    ],
  },
} satisfies Scenarios
