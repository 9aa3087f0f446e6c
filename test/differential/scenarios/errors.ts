import { warning } from '../harness/scenario'
import { click } from '../harness/steps'

const fail = (message: string) => (): never => {
  throw new Error(message)
}
const reject = (message: string) => () => Promise.reject(new Error(message))

/** A child that goes wrong, under a root that records what reaches it and the global handler. */
const catching = (child: (context: any) => object, ...steps) => ({
  template: '<div>{{ n }}<child v-if="shown" :n="n" @save="save"/></div>',
  data: { n: 0, shown: true },
  options(context) {
    context.Vue.config.errorHandler = context.spy('errorHandler')
    return {
      name: 'Root',
      errorCaptured: context.spy('errorCaptured'),
      methods: { save: fail('parent’s handler') },
      components: { child: { props: ['n'], template: '<p>{{ n }}</p>', ...child(context) } },
    }
  },
  steps: [...steps, { n: 9 }],
})
const everyHook =
  (make) =>
  ({ hooks }) =>
    Object.fromEntries(Object.keys(hooks('')).map((hook) => [hook, [make(hook), hooks('next')[hook]]]))
const failWhen = (bad: number) => (vm) => (vm.n === bad ? fail('at ' + bad)() : vm.n)

const handled = {
  'hooks that throw': catching(everyHook(fail), { n: 1 }, { shown: false }),
  'hooks that reject': catching(everyHook(reject), { n: 1 }, { shown: false }),
  'data that throws': catching(() => ({ data: fail('data') })),
  'setup that throws': catching(() => ({ setup: fail('setup') })),
  'a first render that throws': catching(() => ({
    render(h) {
      return h('p', failWhen(0)(this))
    },
  })),
  'a later render that throws keeps the last tree': catching(
    ({ hooks }) => ({
      render(h) {
        return h('p', failWhen(1)(this))
      },
      ...hooks('child'),
    }),
    { n: 1 },
  ),
  'a template that throws halfway': catching(
    () => ({ template: '<p><b>{{ n }}</b><i :title="check(_self)">{{ n }}</i></p>', methods: { check: failWhen(1) } }),
    { n: 1 },
  ),
  'a filter that throws': catching(
    () => ({ template: '<p>{{ _self | check }}</p>', filters: { check: failWhen(1) } }),
    { n: 1 },
  ),
  'a functional component that throws': catching(
    () => ({ functional: true, render: (h, { props }) => h('p', failWhen(1)(props)) }),
    { n: 1 },
  ),
  'a scoped slot that throws blames its host': catching(
    () => ({
      template: '<host #default>{{ check(_self) }}</host>',
      methods: { check: failWhen(1) },
      components: { host: { template: '<p><slot/></p>' } },
    }),
    { n: 1 },
  ),
  'watcher callbacks': catching(
    () => ({
      watch: {
        n: [
          fail('callback'),
          reject('async'),
          { handler: fail('immediate'), immediate: true },
          { handler: reject('async immediate'), immediate: true },
        ],
      },
    }),
    { n: 1 },
  ),
  'watcher getters': catching(
    ({ spy }) => ({
      created() {
        for (const bad of [0, 1]) this.$watch(failWhen(bad), spy(`failing at ${bad}`))
      },
    }),
    { n: 1 },
  ),
  'DOM handlers': catching(
    ({ spy }) => ({
      template: '<p><b @click="a" v-on="{ click: c }"/><i @click="b"/><u @click="b()"/></p>',
      methods: { a: fail('sync'), b: reject('async'), c: spy('next') },
    }),
    click('b'),
    click('i'),
    click('u'),
  ),
  'event handlers': catching(({ spy }) => ({
    mounted() {
      this.$on('save', reject('own'))
        .$on('save', spy('next'))
        .$emit('save')
        .$once('x', fail('once'))
        .$emit('x')
        .$emit('x')
    },
  })),
  'native handlers': catching(
    () => ({
      template: '<inner @click.native="a"/>',
      methods: { a: fail('native') },
      components: { inner: { template: '<p/>' } },
    }),
    click('p'),
  ),
  'directive hooks': catching(
    () => ({
      template: '<p v-bad>{{ n }}</p>',
      directives: {
        bad: Object.fromEntries(
          ['bind', 'inserted', 'update', 'componentUpdated', 'unbind'].map((hook) => [hook, fail(hook)]),
        ),
      },
    }),
    { n: 1 },
    { shown: false },
  ),
  'nextTick callbacks': catching(({ Vue, spy }) => ({
    mounted() {
      this.$nextTick(fail('own'))
      Vue.nextTick(fail('global'))
      Vue.nextTick(spy('next'))
    },
  })),
  'function refs': catching(() => ({ template: '<p :ref="bad"/>', methods: { bad: fail('ref') } })),
  'hook: events': catching(() => ({
    created() {
      this.$on('hook:mounted', fail('event'))
    },
  })),
  'composition hooks and watchers': catching(
    ({ Vue, spy }) => ({
      setup(props) {
        Vue.onMounted(fail('onMounted'))
        Vue.watch(() => failWhen(1)(props), spy('unreached').bind(null, 0))
        Vue.watch(() => props.n, fail('callback'))
        Vue.watch(() => props.n, reject('async'))
        Vue.watchEffect((onCleanup) => (onCleanup(fail('cleanup')), failWhen(1)(props)))
      },
    }),
    { n: 1 },
  ),
  'things that are not errors': catching(() => ({
    created: [
      () => {
        throw 'text'
      },
      () => {
        throw undefined
      },
      () => Promise.reject(null),
    ],
  })),
  'one rejected promise is reported once': catching(() => {
    let promise
    const shared = () => (promise ??= reject('shared')())
    return { created: [shared, () => shared()] }
  }),
  'a thenable without catch is left alone': catching(({ spy }) => ({ created: () => ({ then: spy('then') }) })),
  'errorCaptured climbs from the nearest ancestor, and false stops it'({ Vue, spy }) {
    Vue.config.errorHandler = spy('errorHandler')
    const top = new Vue({ errorCaptured: spy('top') })
    const middle = new Vue({
      parent: top,
      mixins: [{ errorCaptured: spy('mixin', null) }],
      errorCaptured: (error) => (spy('middle')(), error.message !== 'stop'),
    })
    for (const message of ['go on', 'stop'])
      new Vue({ parent: middle, errorCaptured: spy('own'), created: fail(message) })
  },
  'an errorCaptured hook that throws sends both errors on'({ Vue, spy }) {
    Vue.config.errorHandler = spy('errorHandler')
    const top = new Vue({ errorCaptured: spy('top') })
    new Vue({ parent: new Vue({ name: 'Middle', parent: top, errorCaptured: fail('second') }), created: fail('first') })
  },
  async 'what a mount has made before it throws ends with its root'({ Vue, log }) {
    const state = Vue.observable({ n: 0 })
    const watching = (name, more) => ({
      created() {
        this.$watch(
          () => state.n,
          () => log(`${name} lives`),
        )
      },
      destroyed: () => ended.push(name),
      render: (h) => h('i'),
      ...more,
    })
    const ended: string[] = []
    const inner = watching('inner', {})
    const whole = watching('whole', { render: (h) => h(inner) })
    const abstract = watching('abstract', { abstract: true })
    const broken = watching('broken', {
      render: (h) => h('b', [h(inner), h('u', { hook: { create: fail('create') } })]),
    })
    const vm = new Vue({ render: (h) => h('p', [h(whole), h(abstract), h(broken)]) })
    try {
      vm.$mount()
    } catch (error) {
      log(error.message)
    }
    vm.$destroy()
    await Vue.nextTick()
    state.n++
    await Vue.nextTick()
    log(ended.sort())
  },
  async 'an app whose insert hook throws as it mounts is there all the same'({ Vue, log }) {
    const container = document.createElement('div')
    const child = {
      props: ['n'],
      template: '<i>{{ n }}</i>',
      mounted: () => log('mounted'),
      destroyed: () => log('destroyed'),
    }
    const vm = new Vue({
      data: { n: 0 },
      render(h) {
        return h('p', [h(child, { props: { n: this.n } }), h('b', { hook: { insert: fail('insert') } })])
      },
    })
    try {
      vm.$mount(container.appendChild(document.createElement('div')))
    } catch (error) {
      log(error.message)
    }
    vm.n++
    await Vue.nextTick()
    log(container.innerHTML)
    vm.$destroy()
  },
  'onErrorCaptured joins errorCaptured'({ Vue, spy }) {
    const parent = new Vue({
      errorCaptured: spy('option'),
      setup: () => void Vue.onErrorCaptured(spy('composed', false)),
    })
    new Vue({ parent, created: fail('x') })
  },
  'an error boundary shows a fallback, and tracks nothing while it handles': {
    template: '<boundary><bad/></boundary>',
    options: ({ hooks }) => ({
      components: {
        boundary: {
          data: () => ({ errors: 0 }),
          template: '<div><b v-if="errors">{{ errors }}</b><slot v-else/></div>',
          errorCaptured() {
            this.errors++
            return false
          },
        },
        bad: { render: fail('render'), ...hooks('bad') },
      },
    }),
  },
  'renderError shows in development': catching(
    () => ({
      render(h) {
        return h('p', failWhen(1)(this))
      },
      renderError(h, error) {
        return h('pre', `${this.n} ${error.message}`)
      },
    }),
    { n: 1 },
  ),
  'renderError that throws': catching(
    () => ({
      render(h) {
        return h('p', failWhen(1)(this))
      },
      renderError: fail('again'),
    }),
    { n: 1 },
  ),
  'a prop default or provide that throws reaches whoever creates the instance'({ Vue, attempt }) {
    attempt(
      () => new Vue({ props: { a: { default: fail('default') } } }),
      () => new Vue({ provide: fail('provide') }),
      () => new Vue({ inject: { a: { default: fail('inject') } } }),
    )
  },
}

const unhandled = warning({
  'without a handler an error goes to the console': ({ Vue }) => new Vue({ created: fail('x') }),
  'without a handler a rejection goes to the console': ({ Vue }) => new Vue({ created: reject('x') }),
  'an errorHandler that throws logs both errors'({ Vue }) {
    Vue.config.errorHandler = fail('handler')
    new Vue({ created: fail('original') })
  },
  'an errorHandler that throws the same error logs it once'({ Vue }) {
    Vue.config.errorHandler = (error) => {
      throw error
    }
    new Vue({ created: fail('original') })
  },
  'a watcher outside any component logs its error'({ Vue }) {
    const n = Vue.ref(0)
    Vue.watch(n, fail('x'))
    n.value++
  },
})

export default { ...handled, ...unhandled }
