import { sorted } from '../harness/printer'
import type { Scenarios } from '../harness/scenario'
import { rerender } from '../harness/steps'

const HOOKS = ['bind', 'inserted', 'update', 'componentUpdated', 'unbind']

function noting({ log }) {
  const note =
    (hook) =>
    (el, { def, ...binding }, vnode, previous, ...rest) =>
      log(
        hook,
        el,
        el.isConnected,
        el.textContent,
        sorted(binding),
        typeof def[hook],
        vnode.elm === el,
        previous.tag,
        rest,
      )
  const directive = () => Object.fromEntries(HOOKS.map((hook) => [hook, note(hook)]))
  return { directives: { note: directive(), otherOne: directive() } }
}

export default {
  'all five hooks get the whole binding': {
    template: '<div><p v-if="on" v-note:arg.a.b="n + 1">{{ n }}</p></div>',
    data: { on: true, n: 0 },
    options: noting,
    steps: [{ n: 1 }, rerender, { on: false }, { on: true }],
  },
  'a bound argument has its old value': {
    template: '<p v-note:[side]="1" v-other-one/>',
    data: { side: 'top' },
    options: noting,
    steps: [{ side: 'left' }, { side: null }],
  },
  'one directive may appear twice with different arguments or modifiers': {
    template: '<p v-note:a="n" v-note:b="n" v-note.x="n"/>',
    data: { n: 0 },
    options: noting,
    steps: [{ n: 1 }],
  },
  'a reused element binds and unbinds the difference': {
    template:
      '<div><p v-if="n === 0" v-note="n"/><p v-else-if="n === 1" v-other-one v-note="n"/>' +
      '<p v-else-if="n === 2" v-other-one.changed/><p v-else id="none"/></div>',
    data: { n: 0 },
    options: noting,
    steps: [{ n: 1 }, { n: 2 }, { n: 3 }, { n: 0 }],
  },
  'hooks of parents, children and components interleave': {
    template:
      '<div v-note="`outer`"><p><b v-note="`deep`">{{ n }}</b></p>' +
      '<child v-if="n < 2" v-note="`component`" :n="n"/></div>',
    data: { n: 0 },
    options(context) {
      const { directives } = noting(context)
      return {
        directives,
        ...context.hooks('root'),
        components: {
          child: {
            directives,
            props: ['n'],
            template: '<i v-note="`child root`">{{ n }}</i>',
            ...context.hooks('child'),
          },
        },
      }
    },
    steps: [{ n: 1 }, { n: 2 }],
  },
  'a directive on a component follows its swapped root': {
    template: '<div><child v-note="1"/></div>',
    options: (context) => ({
      ...noting(context),
      components: { child: { data: () => ({ tag: 'p' }), template: '<component :is="tag" v-if="tag"/>' } },
    }),
    steps: ['b', '', 'i'].map((tag) => (vm) => void (vm.$children[0].tag = tag)),
  },
  'a directive in slot content updates only with its author': {
    template: '<host><p v-note="n"/></host>',
    data: { n: 0 },
    options: (context) => ({
      ...noting(context),
      components: {
        host: { data: () => ({ open: true, own: 0 }), template: '<div>{{ own }}<slot v-if="open"/></div>' },
      },
    }),
    steps: [
      (vm) => vm.$children[0].own++,
      { n: 1 },
      (vm) => (vm.$children[0].open = false),
      (vm) => (vm.$children[0].open = true),
      { n: 2 },
    ],
  },
  'a function stands for bind and update': {
    template: '<p v-paint="color"/>',
    data: { color: 'red' },
    options: ({ log }) => ({
      directives: {
        paint(el, { value, oldValue }) {
          log(this === undefined, oldValue)
          el.style.color = value
        },
      },
    }),
    steps: [{ color: 'blue' }, rerender],
  },
  'bind sees attributes, class, style, listeners and children in place': {
    template:
      '<p v-look title="t" class="a" :class="`b`" :style="{ top: 0 }" :id.prop="`i`" @click="hit" ref="p"><b>x</b></p>',
    options: ({ log, spy }) => ({
      methods: { hit: spy('hit') },
      directives: {
        look: {
          bind: (el, _, vnode) => (log(el.outerHTML, el.parentNode, vnode.context.$refs, vnode.children), el.click()),
        },
      },
    }),
  },
  'a hook tracks the state that it reads': {
    template: '<p v-look/>',
    data: { n: 0 },
    options: () => ({ directives: { look: (el, _, { context }) => (el.title = context.n) } }),
    steps: [{ n: 1 }, { n: 2 }],
  },
  'a directive may write the content of an element, or replace it': {
    template: '<div><p v-fill="n"/><section><b v-drop/>{{ n }}<i>{{ n }}</i></section></div>',
    data: { n: 0 },
    options: () => ({
      directives: { fill: (el, { value }) => (el.textContent = value), drop: { inserted: (el) => el.remove() } },
    }),
    steps: [{ n: 1 }],
  },
  'a directive may move its element elsewhere': {
    template: '<div><p v-if="on" v-portal>{{ n }}</p><b>{{ n }}</b></div>',
    data: { on: true, n: 0 },
    options: () => ({ directives: { portal: { inserted: (el) => el.closest('main').append(el) } } }),
    steps: [{ n: 1 }, { n: 2 }],
  },
  'render functions name directives, or carry their definition': {
    data: { n: 0 },
    options: (context) => ({
      ...noting(context),
      render(h) {
        const { n } = this
        const def = noting(context).directives.note
        return h('p', {
          directives: [
            { name: 'note', value: n },
            { name: 'other-one', modifiers: { a: true } },
            { name: 'carried', def, value: n },
          ],
        })
      },
    }),
    steps: [{ n: 1 }],
  },
  'a directives array that is reused between renders': {
    data: { n: 0 },
    options(context) {
      const directives = [{ name: 'note', value: 1 }]
      return {
        ...noting(context),
        render(h) {
          return h('p', { directives }, this.n)
        },
      }
    },
    steps: [{ n: 1 }],
  },
  'v-show toggles display and restores what was there': {
    template: '<div><p v-show="on"/><p v-show="!on" style="top: 0px"/><p v-show="on" :style="{ color }"/></div>',
    data: { on: true, color: 'red' },
    steps: [{ on: 0 }, { color: 'blue' }, { on: null }, { on: 'yes' }, { on: [] }],
  },
  'v-show puts back an element’s own display': {
    template: '<div><p v-show="on" style="display: flex"/></div>',
    data: { on: true },
    steps: [{ on: false }, { on: true }],
  },
  'v-show leaves a reused element visible when it goes': {
    template: '<div><p v-if="first" v-show="false"/><p v-else id="other"/></div>',
    data: { first: true },
    steps: [{ first: false }, { first: true }],
  },
  'v-show on a component and on its root': {
    template: '<child v-show="outer" :inner="inner"/>',
    data: { outer: true, inner: true },
    options: () => ({ components: { child: { props: ['inner'], template: '<p v-show="inner"/>' } } }),
    steps: [{ inner: false }, { outer: false }, { outer: true }, { inner: true }],
  },
  'v-html and v-text replace the content': {
    template: '<div><p v-html="value">gone</p><p v-text="value"><b/></p><svg><g v-html="shape"/></svg></div>',
    data: { value: '<b>a</b>', shape: '<circle r="1"></circle>' },
    steps: [
      rerender,
      { value: 'plain', shape: '<rect></rect>' },
      { value: null, shape: '' },
      { value: 0 },
      { value: { a: 1 } },
    ],
  },
  'v-html and children take turns on one element': {
    template:
      '<div><p v-if="n === 0" v-html="`<i>html</i>`"/><p v-else-if="n === 1" title="t"><b>{{ n }}</b></p>' +
      '<p v-else-if="n === 2" title="t">text</p><p v-else v-text="`text`"/></div>',
    data: { n: 0 },
    steps: [1, 0, 2, 3, 2, 0, 3, 0].map((n) => ({ n })),
  },
  'v-once renders once, also in lists and components': {
    template:
      '<div><p v-once :title="n">{{ n }}<child :n="n"/></p><b v-for="id in ids" :key="id">' +
      '<i v-once>{{ id }}{{ n }}</i>{{ n }}</b><u v-if="n < 2" v-once>{{ n }}</u></div>',
    data: { n: 0, ids: [1] },
    options: ({ hooks }) => ({
      components: { child: { props: ['n'], template: '<a>{{ n }}</a>', ...hooks('child') } },
    }),
    steps: [{ n: 1, ids: [2, 1] }, { n: 2 }, { n: 1 }],
  },
  'v-once content comes back after its parent was hidden': {
    template: '<div><section v-if="on"><p v-once>{{ n }}<child/></p></section></div>',
    data: { on: true, n: 0 },
    options: ({ spy }) => ({ components: { child: { template: '<a/>', mounted: spy('mounted') } } }),
    steps: [{ on: false, n: 1 }, { on: true }, rerender],
  },
  'v-pre leaves its content alone': {
    template:
      '<div><p v-pre :title="a" v-on:click="b">{{ raw }}<child v-if="no"/><not-known/><template>' +
      '<b/></template></p>{{ n }}</div>',
    data: { n: 0 },
    options: () => ({ components: { child: { template: '<i/>' } } }),
    steps: [{ n: 1 }],
  },
} satisfies Scenarios
