import type { Scenarios, View } from '../harness/scenario'
import { rerender, wait } from '../harness/steps'

const READY = () => ({ props: ['n'], template: '<p>ready {{ n }}<slot/></p>' })
const LOADING = () => ({ template: '<i>loading</i>' })
const FAILED = () => ({ template: '<b>failed</b>' })
const resolve = (vm) => vm.$options.loads.at(-1).resolve(READY())
const reject = (vm) => vm.$options.loads.at(-1).reject(new Error('offline'))

/** `define` makes the component from `load`, whose promise the steps settle. */
function loading(define: (load: () => Promise<unknown>, context: any) => unknown, view: View): View {
  return {
    template: '<div><lazy v-if="shown" :n="n" class="c">slot</lazy></div>',
    data: { shown: true, n: 0 },
    options(context) {
      const loads = []
      const load = () => new Promise((resolve, reject) => context.log('load', loads.push({ resolve, reject })))
      return { loads, components: { lazy: define(load, context) }, updated: context.spy('updated') }
    },
    ...view,
  }
}
const advanced = (settings) => (load) => () => ({ component: load(), loading: LOADING(), error: FAILED(), ...settings })
const defined =
  (settings) =>
  (loader, { Vue }) =>
    Vue.defineAsyncComponent({ loader, loadingComponent: LOADING(), errorComponent: FAILED(), ...settings })

export default {
  'a callback factory': loading((load) => (done, fail) => void load().then(done, fail), {
    steps: [{ n: 1 }, resolve, { n: 2 }],
  }),
  'a promise, loaded once': loading((load) => load, { steps: [rerender, resolve, { shown: false }, { shown: true }] }),
  'a module with __esModule': loading(
    (load) => () => load().then((options) => ({ __esModule: true, default: options })),
    { steps: [resolve] },
  ),
  'a module namespace': loading(
    (load) => () => load().then((options) => ({ [Symbol.toStringTag]: 'Module', default: options })),
    { steps: [resolve] },
  ),
  'a constructor': loading(
    (load, { Vue }) =>
      () =>
        load().then((options) => Vue.extend(options)),
    { steps: [resolve] },
  ),
  'a functional component': loading(
    (load) => () => load().then(() => ({ functional: true, render: (h, { children }) => [h('b', children), h('i')] })),
    { steps: [resolve] },
  ),
  'a factory that resolves at once renders at once': loading(() => (done) => done(READY()), { steps: [{ n: 1 }] }),
  'only the first answer counts': loading((load) => (done) => load().then(done).then(FAILED), {
    steps: [resolve, rerender],
  }),
  'is not loaded until it is shown': loading((load) => load, {
    data: { shown: false, n: 0 },
    steps: [{ n: 1 }, { shown: true }, resolve],
  }),
  'may be the root': loading((load) => load, {
    template: '<lazy :n="n" title="t"/>',
    steps: [(vm) => vm.$el, resolve, (vm) => vm.$el],
  }),
  'several uses share one load, with keys and refs': loading((load) => load, {
    template: '<div><lazy v-for="id in 2" :key="id" :n="id" ref="all"/><lazy/></div>',
    steps: [(vm) => vm.$refs, resolve, (vm) => vm.$refs],
  }),
  'inside a slot, the author renders again': loading((load) => load, {
    template: '<transition-group tag="div"><p key="a"><lazy/></p></transition-group>',
    steps: [resolve],
  }),
  'a rejection leaves a comment': loading((load) => load, {
    warns: true,
    steps: [reject, rerender, { shown: false }, { shown: true }],
  }),
  'loading shows after 200 ms by default': loading(advanced({}), { steps: [wait(199), wait(1), { n: 1 }, resolve] }),
  'loading shows at once with no delay': loading(advanced({ delay: 0 }), { steps: [resolve] }),
  'loading never shows after a quick answer': loading(advanced({ delay: 50, timeout: 100 }), {
    steps: [wait(20), resolve, wait(500)],
  }),
  'the error component shows on rejection': loading(advanced({ delay: 50 }), {
    warns: true,
    steps: [reject, wait(100), rerender],
  }),
  'the error component shows on timeout, and stays': loading(advanced({ delay: 10, timeout: 50 }), {
    warns: true,
    steps: [wait(49), wait(1), resolve, rerender],
  }),
  'a late answer shows when there is no error component': loading(advanced({ error: undefined, timeout: 50 }), {
    warns: true,
    steps: [wait(300), resolve],
  }),
  'defineAsyncComponent takes a loader': loading((load, { Vue }) => Vue.defineAsyncComponent(load), {
    steps: [resolve],
  }),
  'defineAsyncComponent takes loading and error components': loading(defined({ timeout: 300 }), {
    warns: true,
    steps: [wait(199), wait(1), wait(100)],
  }),
  'defineAsyncComponent unwraps a module': loading(
    (load, { Vue }) =>
      Vue.defineAsyncComponent(() => load().then((options) => ({ __esModule: true, default: options }))),
    { steps: [resolve] },
  ),
  'onError may retry': loading(
    (load, context) =>
      defined({ delay: 0, onError: (error, retry, _, attempts) => (context.log(error, attempts), retry()) })(
        load,
        context,
      ),
    { steps: [reject, reject, resolve] },
  ),
  'onError may give up, and gets an Error for any reason': loading(
    (load, context) => defined({ onError: (error, _, fail) => (context.log(error), fail()) })(load, context),
    { warns: true, steps: [(vm) => vm.$options.loads[0].reject('plain text')] },
  ),
  'inside keep-alive': loading(
    (load, { hooks }) =>
      () =>
        load().then((options: object) => ({ ...options, ...hooks('lazy') })),
    { template: '<keep-alive><lazy v-if="shown"/></keep-alive>', steps: [resolve, { shown: false }, { shown: true }] },
  ),
  async 'every live owner renders again'({ mount, hooks, tick }) {
    let done
    const lazy = (resolve) => void (done = resolve)
    const owners = ['a', 'b', 'c'].map((name) => mount({ render: (h) => h('div', [h(lazy)]), ...hooks(name) }))
    owners[1].$destroy()
    await tick()
    done(READY())
  },
  async 'inside a scoped slot, the host renders again'({ mount, hooks, tick }) {
    const host = { template: '<div><slot/></div>', ...hooks('host') }
    mount({
      template: '<host #default><lazy/></host>',
      components: { host, lazy: async () => READY() },
      ...hooks('root'),
    })
    await tick()
  },
  async 'the placeholder and the factory keep their state where libraries read it'({ mount, log, tick }) {
    const lazy: any = async () => READY()
    const [placeholder] = mount({ render: (h) => h('div', [h(lazy, { key: 'k' }, ['x'])]) })._vnode.children
    log(
      placeholder.isComment,
      placeholder.asyncFactory === lazy,
      placeholder.asyncMeta.data,
      placeholder.asyncMeta.children,
      lazy.resolved,
    )
    await tick()
    log(lazy.resolved.options.props, lazy.cid)
  },
  'a factory whose resolved is set beforehand is not called, as with vue-router'({ Vue, mount, spy }) {
    const lazy = Object.assign(spy('factory'), { resolved: Vue.extend(READY()) })
    mount({ render: (h) => h(lazy) })
  },
} satisfies Scenarios
