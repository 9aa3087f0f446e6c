// Components, directives and `v-if` chains among plain elements, where a block holds a vnode at a fixed place.
// Vue pairs such siblings by its general rules, so one flip can reuse, move or reorder its neighbours.
import type { Scenarios, Step, View } from '../harness/scenario'

/** Passes from each of the four states of `a` and `b` to each other one. */
const EVERY_CHANGE = [...'102030121323']
  .map((digit) => ({ a: !!(+digit & 1), b: !!(+digit & 2) }))
  .concat({ a: false, b: true }, { a: true, b: false }, { a: true, b: true }, { a: false, b: false })

const among = (content: string, ...steps: Step[]): View => ({
  template: `<div><section>${content}</section></div>`,
  data: { a: false, b: false },
  options({ log }) {
    const note = (hook: string) => [
      hook,
      function () {
        log(hook, this.id, this.$el?.parentNode?.childNodes.length)
      },
    ]
    const hooks = Object.fromEntries(['created', 'mounted', 'updated', 'destroyed'].map(note))
    const directive = ['bind', 'inserted', 'componentUpdated', 'unbind'].map((hook) => [
      hook,
      (el, { value }) => log(hook, el, value),
    ])
    const component = (template: string) => ({ props: ['id', 'on'], template, ...hooks })
    return {
      directives: { note: Object.fromEntries(directive) },
      methods: { hold() {} },
      components: {
        one: component('<p>{{ id }}{{ on }}<slot/></p>'),
        two: component('<b>{{ id }}</b>'),
        swaps: component('<u v-if="on"/>'),
        several: {
          functional: true,
          render: (h, { props }) => (props.on ? ['x', h('one', { props }), h('i')] : props.on === 0 ? h('i') : []),
        },
      },
    }
  },
  steps: [...steps, ...EVERY_CHANGE],
})

export default {
  'one v-if between components': among(
    '<one id="1" :on="a"/><h1>title</h1><two v-if="a" id="2"/><one id="3" :on="b"/>',
  ),
  'v-if before a twin of its component': among('<one v-if="a" id="1"/><one id="2" :on="b"/><hr>'),
  'v-if after a twin of its component': among('<hr><one id="1" :on="b"/><one v-if="a" id="2"/>'),
  'two v-ifs of one component': among('<one v-if="a" id="1"/><one v-if="b" id="2"/>'),
  'two v-ifs of one component, apart': among(
    '<h1>title</h1><one v-if="a" id="1"/> <hr> <one v-if="b" id="2"/><p>{{ a }}</p>',
  ),
  'two v-ifs of different components': among(
    '<one v-if="a" id="1"/><i>{{ b }}</i><two v-if="b" id="2"/><one id="3" :on="a"/>',
  ),
  'chains that trade components': among(
    '<one v-if="a" id="1"/><two v-else id="2"/><hr><two v-if="b" id="3"/><one v-else id="4"/>',
  ),
  'v-if among plain twins of its element': among(
    '<p v-if="a"><input></p><p><input>{{ b }}</p><p v-if="b">{{ a }}</p><p>{{ a }}</p>',
  ),
  'v-if among twins with directives': among(
    '<p v-if="a" v-note="1"/><p v-note="2"/><p v-if="b" v-note="3"/><p id="plain"/>',
  ),
  'keys that change, or trade places': among(
    '<one :key="`x${a}`" id="1"/><hr><one :key="b ? `p` : `q`" id="2"/><one :key="b ? `q` : `p`" id="3"/>',
  ),
  'places at several depths': among(
    '<div><one v-if="a" id="1"/><h1><two id="2"/></h1></div><one id="3" :on="a"/><div><i v-note="b"/><two v-if="b" id="4"/></div>',
  ),
  'a component that swaps its root, beside a v-if': among(
    '<swaps id="1" :on="a"/><two v-if="b" id="2"/><swaps id="3" :on="b"/>',
  ),
  'a functional component that returns a varying number of nodes': among(
    '<h1>a</h1><several id="1" :on="a"/>text<several id="2" :on="b || 0"/><one id="3"/>',
  ),
  'a functional component beside a list': among(
    '<div><several id="1" :on="a"/>{{ b }}</div><p v-for="n in +b"><several id="2" :on="a"/></p>',
  ),
  'a leaving element keeps its place': among(
    '<h1>a</h1><transition :css="false" @leave="(el, done) => hold()"><p v-if="a"/></transition><two v-if="b" id="1"/>',
  ),
  'places in slot content': among(
    '<one id="1"><div><two v-if="a" id="2"/><h1>{{ b }}</h1><i v-if="b" v-note="a"/></div></one>',
  ),
  'places in both branches of a swap': among(
    '<div v-if="a"><one id="1"/><hr><two v-if="b" id="2"/></div><div v-else><hr><one id="3" :on="b"/></div>',
  ),
  'places whose tree is looked into now and then': among(
    '<div><one v-if="a" id="1"/><h1>{{ b }}</h1><two id="2"/></div>',
    { a: true },
    (vm) => vm._vnode,
    { b: true },
    (vm) => vm._vnode,
  ),
} satisfies Scenarios
