import type { Scenarios, View } from '../harness/scenario'
import { click } from '../harness/steps'

/** Shows each of the trees in turn. */
const frames = (...trees: ((h: any) => unknown)[]): View => ({
  data: { frame: 0 },
  options: () => ({
    render(h) {
      return trees[this.frame](h)
    },
  }),
  steps: trees.slice(1).map((_, index) => ({ frame: index + 1 })),
})

export default {
  'h takes children in place of data'({ Vue, log }) {
    const h = new Vue().$createElement
    for (const vnode of [
      h('p'),
      h('p', 'a'),
      h('p', 0),
      h('p', ''),
      h('p', true),
      h('p', ['a']),
      h('p', null, 'a'),
      h('p', {}, []),
      h('p', {}, h('b')),
      h('p', undefined, [h('b')]),
    ]) {
      log(vnode, vnode.data)
    }
  },
  'h without a tag is an empty comment'({ Vue, log }) {
    const h = new Vue().$createElement
    log(h(), h(null), h(''), h(false, 'a'), h('p', { is: null }), h('p', { is: '' }), h('p', { is: 'b' }))
  },
  'children are flattened, and text is joined'({ Vue, log }) {
    const vm = new Vue()
    const h = vm.$createElement
    const text = vm._v('shared')
    log(
      h('p', [
        'a',
        1,
        null,
        ['b', [undefined, 'c', h('b')], []],
        true,
        false,
        '',
        'd',
        text,
        text,
        h(),
        '',
        [[''], 'e'],
        NaN,
      ]),
      text,
    )
    log(h('p', ['']), h('p', ['', h('b'), '']), h('p', [vm._v('')]), h('p', [Symbol.length, [null]]))
  },
  '_c normalises as far as it is told to'({ Vue, log }) {
    const { _c, _v } = new Vue()
    const children = () => [_v('a'), [_v('b'), _c('b')], _v('c')]
    log(_c('p', children(), 1), _c('p', children(), 2), _c('p', {}, children(), 2), _c('p', [_v('a'), _v('b')]))
  },
  'render gets h, with the instance as this'({ mount, log }) {
    mount({
      data: { a: 1 },
      render(h, ...rest) {
        log(h === this.$createElement, rest, this.a, this._self === this.$root, this._renderProxy === this)
        return h('p')
      },
    })
  },
  'children turn from nothing to text to elements and back': frames(
    (h) => h('div'),
    (h) => h('div', 'text'),
    (h) => h('div', [h('b'), 'text']),
    (h) => h('div', ['text', h(), h('b')]),
    (h) => h('div', []),
    (h) => h('div', [h('b')]),
    (h) => h('div'),
  ),
  'the root changes its kind': frames(
    (h) => h('p'),
    (h) => h(),
    (h) => h('b', 'a'),
    () => null,
    (h) => h({ render: (h) => h('i') }),
    (h) => h('p', { key: 1 }),
  ),
  'each kind of data comes and goes': frames(
    (h) => h('p', {}),
    (h) =>
      h('p', {
        attrs: { id: 'a' },
        class: 'b',
        staticClass: 'a',
        style: 'top: 0px',
        staticStyle: { left: '0px' },
        domProps: { title: 't' },
      }),
    (h) => h('p', { attrs: null, class: null, style: null, domProps: null, on: null, directives: null }),
    (h) => h('p', { staticClass: 'only' }),
    (h) => h('p', {}),
  ),
  'innerHTML and textContent win over children': frames(
    (h) => h('p', { domProps: { innerHTML: '<i></i>' } }, [h('b')]),
    (h) => h('p', { domProps: { textContent: 'a' } }, [h('b')]),
    (h) => h('p', {}, [h('b')]),
    (h) => h('p', { domProps: { innerText: undefined, innerHTML: '' } }),
  ),
  'a component made anew in each render is mounted anew': {
    data: { n: 0 },
    options: ({ hooks }) => ({
      render(h) {
        return h('div', [this.n, h({ render: (h) => h('p'), ...hooks('child') })])
      },
    }),
    steps: [{ n: 1 }],
  },
  'one vnode placed several times': {
    data: { n: 0 },
    options: () => ({
      render(h) {
        const shared = h('b', { on: { click: () => this.n++ } }, this.n)
        return h('div', [shared, shared, h('p', [shared])])
      },
    }),
    steps: [click('b'), click('p b')],
  },
  'a vnode kept from an earlier render': {
    data: { n: 0 },
    options({ hooks }) {
      const child = { render: (h) => h('i'), ...hooks('child') }
      let kept
      return {
        render(h) {
          kept ??= h('p', [h('b', this.n), h(child)])
          return h('div', [[kept, h('hr')], [h('hr'), kept], [h('hr')], [kept]][this.n])
        },
      }
    },
    steps: [{ n: 1 }, { n: 2 }, { n: 3 }],
  },
  'vnodes held in data are rendered and left unobserved': {
    data: { content: null },
    options: () => ({
      render(h) {
        return h('div', [this.content])
      },
    }),
    steps: [
      (vm) => '__ob__' in (vm.content = vm.$createElement('p', 'a')),
      (vm) => void (vm.content = [vm.$createElement('p', 'b'), 'c']),
    ],
  },
  'vnode hooks on elements': {
    data: { n: 0 },
    options: ({ log }) => ({
      render(h) {
        const note =
          (name) =>
          (...args) =>
            log(name, args.length, args.at(-1).elm, args.at(-1).elm?.isConnected)
        const hook = Object.fromEntries(
          ['init', 'create', 'insert', 'prepatch', 'update', 'postpatch', 'destroy'].map((name) => [name, note(name)]),
        )
        return h('div', [this.n < 2 ? h('p', { hook }, this.n) : null])
      },
    }),
    steps: [{ n: 1 }, { n: 2 }],
  },
  'vnode hooks on components run beside the built-in ones': {
    data: { n: 0 },
    options({ log, hooks }) {
      const child = { props: ['n'], render: (h) => h('p'), ...hooks('child') }
      const note =
        (name) =>
        (...args) =>
          log(name, args.findLast((arg) => arg?.tag).componentInstance?.n)
      const hook = () =>
        Object.fromEntries(
          ['init', 'create', 'insert', 'prepatch', 'update', 'postpatch', 'destroy'].map((name) => [name, note(name)]),
        )
      return {
        render(h) {
          return h('div', [this.n < 2 ? h(child, { hook: hook(), props: { n: this.n } }) : null])
        },
      }
    },
    steps: [{ n: 1 }, { n: 2 }],
  },
  'a remove hook holds the element until it is done': {
    data: { on: true },
    options: () => ({
      render(h) {
        return h('div', [this.on ? h('p', { hook: { remove: (_, done) => (this.$options.done = done) } }) : null])
      },
    }),
    steps: [{ on: false }, (vm) => vm.$options.done()],
  },
  'a data object reused for a component in each render': {
    data: { n: 0 },
    options({ hooks, spy }) {
      const data = { attrs: { title: 't' }, props: { a: 1 }, nativeOn: { click: spy('native') } }
      const child = { props: ['a'], template: '<p>{{ a }}</p>', ...hooks('child') }
      return {
        render(h) {
          return h('div', [this.n, h(child, data)])
        },
      }
    },
    steps: [{ n: 1 }, click('p')],
  },
  'an abstract component gets no attributes': {
    options: ({ log }) => ({
      render: (h) =>
        h(
          {
            abstract: true,
            props: ['a'],
            render(h) {
              log(this.a, this.$attrs, Object.keys(this.$listeners))
              return h('p')
            },
          },
          { attrs: { a: 1, id: 'x' }, class: 'c', on: { x() {} } },
        ),
    }),
  },
  'the imported h finds the rendering instance': {
    options: ({ Vue: { h } }) => ({
      _scopeId: 'data-v-root',
      components: { named: { render: () => h('i', { ref: 'own' }) } },
      render: () =>
        h('div', [
          h('named'),
          h({ functional: true, render: () => h('b', { ref: 'b' }) }),
          h({ template: '<p><slot/></p>' }, { scopedSlots: { default: () => h('named') } }),
        ]),
    }),
    steps: [(vm) => vm.$refs],
  },
} satisfies Scenarios
