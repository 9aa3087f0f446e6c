import type { Scenarios } from '../harness/scenario'
import { rerender } from '../harness/steps'

const scoped = (id: string, template: string, rest = {}) => ({ _scopeId: `data-v-${id}`, template, ...rest })

export default {
  'every element gets its component’s id, before its attributes': {
    template:
      '<div id="a" class="b" style="top: 0px"><p :title="n" class="c" :style="{ left: 0 }"><b>' +
      '<i>static</i></b></p><u v-if="n"/><svg><g/></svg><p v-html="`<b></b>`"/></div>',
    data: { n: 0 },
    options: () => ({ _scopeId: 'data-v-root' }),
    steps: [{ n: 1 }],
  },
  'a root gets the ids of every component that it is the root of': {
    template: '<div><outer title="t"/></div>',
    options: () => ({
      _scopeId: 'data-v-root',
      components: {
        outer: scoped('outer', '<inner/>', {
          components: {
            inner: scoped('inner', '<p v-if="on" id="p"><b/></p><i v-else/>', { data: () => ({ on: true }) }),
          },
        }),
      },
    }),
    steps: [(vm) => (vm.$children[0].$children[0].on = false)],
  },
  'slot content gets the ids of its author and of its host': {
    template:
      `<div><host><p><b>{{ n }}</b><u v-if="n"/></p><leaf/><template #named="{ x }"><p>` +
      `<i>{{ x }}</i></p></template></host><plain><p><b>{{ n }}</b></p></plain></div>`,
    data: { n: 0 },
    options: () => ({
      _scopeId: 'data-v-root',
      components: {
        host: scoped(
          'host',
          '<section><slot/><slot name="named" :x="1"/><slot name="none"><em><b/></em></slot></section>',
        ),
        plain: { template: '<section><slot/></section>' },
        leaf: scoped('leaf', '<a><b/></a>'),
      },
    }),
    steps: [{ n: 1 }],
  },
  'the same content gets different ids in different hosts': {
    template:
      '<div><component v-for="host in [`one`, `two`]" :key="host" :is="host"><p>' +
      '<b>{{ host }}</b></p></component></div>',
    options: () => ({
      components: {
        one: scoped('one', '<div><slot/></div>'),
        two: scoped('two', '<slot-root><slot/></slot-root>', {
          components: { slotRoot: scoped('deep', '<div><slot/></div>') },
        }),
      },
    }),
    steps: [rerender],
  },
  'one template serves components with different ids': {
    template: '<div><one/><two/><three/></div>',
    options() {
      const template = '<p><b>{{ 1 }}</b><i><u/></i></p>'
      return { components: { one: scoped('one', template), two: scoped('two', template), three: { template } } }
    },
  },
  'a functional component’s elements get its id': {
    template: '<div><badge title="t"><i/></badge><bare/><host><badge/></host></div>',
    options: () => ({
      _scopeId: 'data-v-root',
      components: {
        badge: {
          functional: true,
          _scopeId: 'data-v-badge',
          render: (h, { children }) => h('p', [h('b', children), h(scoped('leaf', '<u/>'))]),
        },
        bare: { functional: true, render: (h) => h('p', [h('b')]) },
        host: scoped('host', '<section><slot/></section>'),
      },
    }),
  },
  'built-in wrappers pass the id on': {
    template:
      '<div><keep-alive><leaf/></keep-alive><transition><p><b/></p></transition><transition-group tag="ul">' +
      '<li key="a"><b/></li></transition-group></div>',
    options: () => ({ _scopeId: 'data-v-root', components: { leaf: scoped('leaf', '<a/>') } }),
  },
  'an id can be passed to new, or set in a hook'({ Vue, mount }) {
    mount(new (Vue.extend({ template: '<p><b>{{ 1 }}</b></p>' }))({ _scopeId: 'data-v-given' }))
    mount({
      template: '<p><b>{{ 1 }}</b></p>',
      beforeMount() {
        this.$options._scopeId = 'data-v-late'
      },
    })
  },
} satisfies Scenarios
