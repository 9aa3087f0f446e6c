import { sorted } from '../harness/printer'
import type { Scenarios } from '../harness/scenario'
import { click, rerender } from '../harness/steps'

const pure = (render, rest = {}) => ({ components: { pure: { functional: true, render, ...rest } } })

/** A functional template, as a loader hands it over: its code reads the context as `this`. */
function compiled(Vue, template: string, rest = {}) {
  const { render, staticRenderFns } = Vue.compile(template)
  const onContext = (code) => (_, context) => code.call(context)
  return {
    functional: true,
    _compiled: true,
    render: onContext(render),
    staticRenderFns: staticRenderFns.map(onContext),
    ...rest,
  }
}

export default {
  'the context holds props, data, children, listeners and the parent': {
    template:
      '<pure :size="1" long-name="x" class="a" :class="[`b`]" style="top: 0" key="k" ref="r" @pick="String" ' +
      '@click.native="String">a<b slot="x"/></pure>',
    options: ({ log }) => ({
      name: 'Root',
      ...pure(
        function (h, context) {
          const { props, data, children, listeners, parent, injections } = context
          log(this, props, children, listeners, parent, injections, listeners === data.on)
          log(sorted(data), context.slots(), Object.keys(context.scopedSlots), Object.keys(context).sort())
          return h('p')
        },
        { props: { size: Number, flag: Boolean, made: { default: () => [] } } },
      ),
    }),
  },
  'without a props option every attribute is a prop': {
    template: '<div><pure long-name="x" :n="1"/><pure/></div>',
    options: ({ log }) =>
      pure((h, { props, data, listeners, children }) => (log(props, data, listeners, children), h('p'))),
  },
  'attributes are not inherited unless data is passed on': {
    template:
      '<div><pure title="t" class="a" @click="n++">{{ n }}</pure>' +
      '<pure pass title="t" class="a" v-show="n < 1" @click="n++">{{ n }}</pure></div>',
    data: { n: 0 },
    options: () =>
      pure((h, { props, data, children }) => h(props.pass ? 'b' : 'i', props.pass ? data : {}, children), {
        props: { pass: Boolean },
      }),
    steps: [click('i'), click('b')],
  },
  'may return several nodes, or none': {
    template: '<ul>a<pure :size="size"/>b<li v-for="n in 1"><pure :size="size"/></li></ul>',
    data: { size: 2 },
    options: () =>
      pure((h, { props: { size } }) =>
        size < 0 ? undefined : ['x', Array.from({ length: size }, (_, n) => h('li', n)), 'y'],
      ),
    steps: [{ size: 0 }, { size: -1 }, { size: 1 }],
  },
  'may return several nodes beside static siblings': {
    template: '<div><p>before</p><pure/><p>{{ n }}</p></div>',
    data: { n: 0 },
    options: () => pure((h, { parent }) => [h('b', parent.n), h('i')]),
    steps: [{ n: 1 }],
  },
  'a string or null in place of a node renders as nothing'({ mount }) {
    mount({
      render: (h) =>
        h(
          'div',
          ['text', null, false, 1].map((result) => h({ functional: true, render: () => result })),
        ),
    })
  },
  'wraps a component, passing on slots, listeners and v-model': {
    template:
      '<pure v-model="text" @click.native="text = `native`">' +
      '<b slot="head">head</b>body<template #foot="{ n }">{{ n }}</template></pure>',
    data: { text: 'a' },
    options() {
      const inner = {
        props: ['value'],
        template: `<p>{{ value }}|<slot name="head"/>|<slot/>|<slot name="foot" :n="1"/></p>`,
      }
      return pure((h, { data, children }) => h(inner, data, children))
    },
    steps: [(vm) => void vm.$children[0].$emit('input', 'b'), click('p')],
  },
  'its own named content reaches a component that it renders': {
    template: '<div><pure/></div>',
    options: () => pure((h) => h({ template: '<p><slot name="a"/>|<slot/></p>' }, [h('b', { slot: 'a' }), h('i')])),
  },
  'can be named content itself': {
    template: '<host><pure slot="a"/><pure/></host>',
    options: () => ({
      components: {
        ...pure((h) => [h('b'), h('i')]).components,
        host: { template: '<p><slot name="a"/>|<slot/></p>' },
      },
    }),
    steps: [rerender],
  },
  'finds components registered in its parent': {
    template: '<div><pure/></div>',
    options: () => ({ components: { ...pure((h) => h('sibling')).components, sibling: { template: '<p>found</p>' } } }),
  },
  'slots() and scopedSlots see both kinds of content': {
    template: '<pure><template #a>{{ n }}</template><template #b="{ x }">{{ x }}</template><i slot="c"/>d</pure>',
    data: { n: 0 },
    options: () =>
      pure((h, { slots, scopedSlots: { a, b, c, default: rest } }) =>
        h('p', [slots().a, slots().c, '|', a(), b({ x: 1 }), c(), rest()]),
      ),
    steps: [{ n: 1 }],
  },
  'its output is marked, and a child that it returns is copied': {
    template: '<div><pure><p>{{ n }}</p></pure></div>',
    data: { n: 0 },
    options: ({ log }) => {
      let child
      return {
        ...pure((_, { children }) => (child = children[0]), { name: 'Pure' }),
        mounted() {
          const [output] = this._vnode.children
          log(
            output.fnOptions.name,
            output.fnContext === this,
            output.context === this,
            output === child,
            child.fnOptions,
            output.isCloned,
          )
        },
      }
    },
    steps: [{ n: 1 }],
  },
  'renders as part of its parent, and may be made with extend and mixins': {
    template: '<div><pure/></div>',
    options({ Vue, hooks }) {
      const state = Vue.observable({ n: 0 })
      const Base = Vue.extend({ functional: true, mixins: [{ props: { a: { default: 'mixed' } } }], ...hooks('never') })
      return {
        state,
        ...hooks('root'),
        components: { pure: Base.extend({ render: (h, { props }) => h('p', props.a + state.n) }) },
      }
    },
    steps: [(vm) => vm.$options.state.n++],
  },
  'nested functional components see the real parent': {
    template: '<div><pure/></div>',
    options: ({ log }) => ({
      name: 'Root',
      ...pure((h) =>
        h({
          functional: true,
          render: (h, { parent }) => (log(parent, parent.$options.name), h('p', { ref: 'deep' })),
        }),
      ),
    }),
    steps: [(vm) => vm.$refs],
  },
  'a template reads props, listeners, slots and filters': {
    template:
      '<div><card v-for="id in 2" :key="id" :title="title + id" class="c" ' +
      '@pick="title = $event">body<b slot="head"/><template #foot="{ n }">{{ n }}</template></card></div>',
    data: { title: 'a' },
    options: ({ Vue }) => ({
      _scopeId: 'data-v-root',
      components: {
        card: compiled(
          Vue,
          `<section :class="data.staticClass"><h1 @click="listeners.pick('b')">{{ props.title | loud }}</h1><p><i><u>static</u></i></p>
            <slot name="head"/><slot/><slot name="foot" :n="1"/><slot name="none">fallback</slot><b v-for="n in 2">{{ parent.title }}</b></section>`,
          { _scopeId: 'data-v-card', filters: { loud: (text) => text.toUpperCase() } },
        ),
      },
    }),
    steps: [click('h1'), rerender],
  },
  'a template without a scope id, with a directive and a component': {
    template: '<div><card :n="n"/></div>',
    data: { n: 0 },
    options: ({ Vue, spy }) => ({
      _scopeId: 'data-v-root',
      directives: { note: (_, { value }) => spy('note')(value) },
      components: {
        leaf: { template: '<i><slot name="a"/></i>' },
        card: compiled(
          Vue,
          '<p><b v-note="props.n" ref="b"><u>{{ props.n }}</u></b><leaf><a slot="a">{{ props.n }}</a></leaf></p>',
        ),
      },
    }),
    steps: [{ n: 1 }, (vm) => vm.$refs],
  },
} satisfies Scenarios
