// Transitions that need no style sheet. Those that do are in test/runtime/transitions.
import type { Scenarios, Step, View } from '../harness/scenario'
import { rerender } from '../harness/steps'

const PHASES = ['enter', 'leave', 'appear']
const eventsOf = (phase: string) => [`before-${phase}`, phase, `after-${phase}`, `${phase}-cancelled`]

/** In the template, `v-on="hooks"` records each hook, and holds each phase until the step `finish`. */
const animating = (template: string, data: Record<string, unknown>, ...steps: Step[]): View => ({
  template: template.replaceAll('HOOKS', ':css="false" v-on="hooks"'),
  data,
  options({ log, hooks }) {
    const pending = []
    const note = (name) => (el) => log(name, el, el.isConnected, el.style.display)
    const hold = (name) => (el, done) => (note(name)(el), pending.push(done))
    const listeners = (phases) =>
      Object.fromEntries(phases.flatMap(eventsOf).map((name) => [name, (phases.includes(name) ? hold : note)(name)]))
    const child = (name) => ({ props: ['on'], template: `<p>${name}</p>`, ...hooks(name) })
    return {
      pending,
      computed: { hooks: () => listeners(PHASES.slice(0, 2)), appearHooks: () => listeners(['appear']) },
      components: {
        one: child('one'),
        two: child('two'),
        lazy: () => new Promise((resolve) => pending.push(() => resolve(child('lazy')))),
        inner: { props: ['on'], template: '<p v-if="on"/>' },
        fade: { props: ['on'], template: '<transition :css="false" v-on="$root.hooks"><p v-if="on"/></transition>' },
      },
    }
  },
  steps,
})
const finish = (vm) => vm.$options.pending.splice(0).forEach((done) => done())
const [on, off] = [{ on: true }, { on: false }]

export default {
  'enter and leave with v-if': animating(
    '<div><transition HOOKS><p v-if="on"/></transition></div>',
    off,
    on,
    finish,
    off,
    finish,
  ),
  'a leave cancels an enter, and an enter removes the leaving element': animating(
    '<div><transition HOOKS><p v-if="on"/></transition></div>',
    off,
    on,
    off,
    on,
    finish,
    finish,
  ),
  'enter and leave with v-show': animating(
    '<div><transition HOOKS><p v-show="on"/></transition></div>',
    off,
    on,
    finish,
    off,
    rerender,
    finish,
  ),
  'v-show reversed halfway': animating(
    '<div><transition HOOKS><p v-show="on"/></transition></div>',
    on,
    off,
    on,
    off,
    finish,
  ),
  'v-show on a component': animating(
    '<div><transition HOOKS><one v-show="on"/></transition></div>',
    on,
    off,
    finish,
    on,
    finish,
  ),
  'v-show and v-if on one element': animating(
    '<div><transition HOOKS><p v-if="there" v-show="on"/></transition></div>',
    { there: false, on: true },
    { there: true },
    finish,
    { there: false },
    finish,
    { there: true, on: false },
  ),
  'appear falls back to the enter hooks': animating(
    '<div><transition appear HOOKS><p/></transition><transition appear HOOKS><b v-show="true"/></transition>' +
      '<transition HOOKS><i/></transition></div>',
    {},
    finish,
  ),
  'appear has hooks of its own': animating(
    '<div><transition appear :css="false" v-on="{ ...hooks, ...appearHooks }"><p v-if="on"/></transition></div>',
    on,
    off,
    finish,
    on,
    finish,
  ),
  'a transition that arrives with its parent does not enter or leave': animating(
    '<div><section v-if="on"><transition HOOKS><p/></transition></section></div>',
    off,
    on,
    off,
  ),
  'a transition that is itself toggled': animating(
    '<div><transition v-if="on" HOOKS><p/></transition></div>',
    off,
    on,
    finish,
    off,
    finish,
  ),
  'a transition at a component’s root enters when the component is toggled': animating(
    '<div><fade v-if="on" :on="true"/><section v-if="on"><fade :on="true"/></section></div>',
    off,
    on,
    finish,
    off,
    finish,
  ),
  'v-show on a component whose root is a transition': animating(
    '<div><fade v-show="on" :on="true"/></div>',
    on,
    off,
    finish,
    on,
    finish,
  ),
  'a child component’s own root comes and goes': animating(
    '<div><transition HOOKS><inner :on="on"/></transition></div>',
    off,
    on,
    finish,
    off,
    finish,
  ),
  'keys swap at the same time by default': animating(
    '<div><transition HOOKS><p :key="n">{{ n }}</p></transition></div>',
    { n: 0 },
    { n: 1 },
    { n: 2 },
    finish,
  ),
  'unkeyed branches of one tag do not transition': animating(
    '<div><transition HOOKS><p v-if="on">a</p><p v-else>b</p></transition></div>',
    on,
    off,
  ),
  'out-in waits for the leave': animating(
    '<div><transition mode="out-in" HOOKS><p :key="n">{{ n }}</p></transition></div>',
    { n: 0 },
    { n: 1 },
    { n: 2 },
    finish,
    { n: 0 },
    finish,
    finish,
  ),
  'out-in to and from nothing': animating(
    '<div><transition mode="out-in" HOOKS><p v-if="on"/></transition></div>',
    on,
    off,
    on,
    finish,
    off,
    finish,
  ),
  'in-out waits for the enter': animating(
    '<div><transition mode="in-out" HOOKS><p :key="n">{{ n }}</p></transition></div>',
    { n: 0 },
    { n: 1 },
    finish,
    finish,
    { n: 2 },
    { n: 3 },
    finish,
    finish,
  ),
  ...Object.fromEntries(
    ['', 'out-in', 'in-out'].flatMap((mode) => [
      [
        `components in mode "${mode}"`,
        animating(
          `<div><transition mode="${mode}" HOOKS><component :is="view"/></transition></div>`,
          { view: 'one' },
          { view: 'two' },
          finish,
          finish,
          { view: 'lazy' },
          finish,
          finish,
          finish,
        ),
      ],
      [
        `kept components in mode "${mode}"`,
        animating(
          `<div><transition mode="${mode}" HOOKS><keep-alive><component :is="view"/></keep-alive></transition></div>`,
          { view: 'one' },
          { view: 'two' },
          finish,
          finish,
          { view: 'one' },
          { view: 'two' },
          finish,
          finish,
          finish,
        ),
      ],
    ]),
  ),
  'a root transition swaps $el': animating(
    '<transition mode="out-in" HOOKS><p v-if="on"/><b v-else/></transition>',
    on,
    off,
    (vm) => vm.$el,
    finish,
    (vm) => vm.$el,
    finish,
  ),
  'nested transitions use the outer one': animating(
    '<div><transition HOOKS><fade v-if="on" :on="true"/></transition></div>',
    off,
    on,
    finish,
    off,
    finish,
  ),
  'hooks without a callback end at once': {
    template:
      '<div><transition :css="false" @enter="(el) => note(`enter`)" @after-enter="note(`entered`)" ' +
      '@leave="(el) => note(`leave`)" @after-leave="note(`left`)"><p v-if="on"/></transition></div>',
    data: off,
    options: ({ spy }) => ({ methods: { note: spy('note') } }),
    steps: [on, off],
  },
  'a group enters and leaves by key': animating(
    '<transition-group tag="ul" class="list" HOOKS><li v-for="id in ids" :key="id">{{ id }}</li></transition-group>',
    { ids: [1, 2, 3] },
    { ids: [1, 4, 3] },
    finish,
    { ids: [3, 1] },
    { ids: [4, 3, 1] },
    finish,
    { ids: [] },
    finish,
  ),
  'a group of components appears, and is a span by default': animating(
    '<transition-group appear HOOKS><one v-for="id in ids" :key="id"/></transition-group>',
    { ids: [1] },
    finish,
    { ids: [2] },
    finish,
    (vm) => vm.$children,
  ),
  'a group with v-show and v-if': animating(
    '<div><transition-group HOOKS> <p key="a" v-show="on"/> text <b key="b" v-if="on"/></transition-group></div>',
    on,
    off,
    finish,
    on,
    finish,
  ),
  'a group made with is keeps its tag': animating(
    '<table><tbody is="transition-group" HOOKS><tr v-for="id in ids" :key="id"/></tbody></table>',
    { ids: [1] },
    { ids: [1, 2] },
    finish,
  ),
} satisfies Scenarios
