import type { Scenarios } from '../harness/scenario'
import { fire } from '../harness/steps'

export default {
  'has its defaults'({ Vue, log }) {
    const { silent, performance, errorHandler, warnHandler, ignoredElements, keyCodes, async } = Vue.config
    log(silent, performance, errorHandler, warnHandler, ignoredElements, keyCodes, async)
  },
  'silent hushes warnings'({ Vue, mount }) {
    Vue.config.silent = true
    mount({ template: '<p v-missing><no-such/></p>' })
  },
  'warnHandler takes the message, the instance and a trace'({ Vue, log, mount }) {
    const seen = new Set()
    Vue.config.silent = true
    Vue.config.warnHandler = (message, vm, trace) =>
      seen.add([typeof message, message.includes('[Vue warn]'), vm?.$options.name, /Inner/.test(trace)].join())
    const Inner = { name: 'Inner', props: { n: Number }, template: '<p/>' }
    mount({ render: (h) => h(Inner, { props: { n: 'text' } }) })
    log(seen)
  },
  'warnHandler gets what util.warn is given'({ Vue, log }) {
    Vue.config.warnHandler = (message, vm, trace) => log(message, vm || 'no instance', typeof trace)
    Vue.util.warn('from a library')
    Vue.util.warn('with an instance', new Vue({ name: 'Owner' }))
  },
  'ignoredElements takes names and patterns': {
    template: '<div><ion-icon name="x"/><my-clock :zone="1">now</my-clock></div>',
    options({ Vue }) {
      Vue.config.ignoredElements = ['my-clock', /^ion-/]
      return {}
    },
  },
  'keyCodes adds and overrides aliases': {
    template: `<input @keyup.save="hit('save')" @keyup.arrow-keys="hit('arrows')" @keyup.enter="hit('enter')">`,
    options({ Vue, spy }) {
      Vue.config.keyCodes = { save: 83, 'arrow-keys': [37, 39], enter: 1 }
      return { methods: { hit: spy('hit') } }
    },
    steps: [83, 39, 38, 13, 1].map((keyCode) =>
      fire('input', 'keyup', { keyCode, key: keyCode === 13 ? 'Enter' : 'x' }),
    ),
  },
  'async: false updates at once, in order of creation'({ Vue, log, mount, spy, hooks }) {
    Vue.config.async = false
    const vm = mount({
      data: { n: 0 },
      template: '<p>{{ n }}</p>',
      mixins: [hooks('root')],
      watch: { n: spy('option watcher') },
    })
    vm.n++
    log(vm.$el.textContent)
  },
  'optionMergeStrategies serves custom options'({ Vue, log }) {
    Vue.config.optionMergeStrategies.tags = (parent, child, vm, key) => {
      log(parent, child, !!vm, key)
      return [...(parent ?? []), ...(child ?? [])]
    }
    const Base = Vue.extend({ tags: ['base'], mixins: [{ tags: ['mixin'] }] })
    log(new Base({ tags: ['own'] }).$options.tags, new Base().$options.tags)
  },
  'the built-in strategies can be borrowed'({ Vue, log }) {
    const strategies = Vue.config.optionMergeStrategies
    Object.assign(strategies, {
      beforeRouteEnter: strategies.created,
      getters: strategies.methods,
      state: strategies.data,
    })
    const options = (key) => ({ beforeRouteEnter() {}, getters: { [key]: 1 }, state: () => ({ [key]: 2 }) })
    const { $options } = new (Vue.extend({ mixins: [options('a')], ...options('b') }))()
    log($options.beforeRouteEnter, $options.getters, $options.state())
    log(
      Object.keys(strategies)
        .filter((key) => !['el', 'propsData'].includes(key))
        .sort(),
    )
  },
  'a built-in strategy can be replaced'({ Vue, spy }) {
    Vue.config.optionMergeStrategies.created = (parent, child) => [child, parent].flat().filter(Boolean)
    new Vue({ mixins: [{ created: spy('mixin') }], created: spy('own') })
  },
  'the platform checks answer as in Vue'({ Vue: { config }, log }) {
    for (const tag of [
      'div',
      'Div',
      'svg',
      'foreignObject',
      'foreignobject',
      'math',
      'slot',
      'search',
      'x-y',
      'template',
    ]) {
      log(tag, !!config.isReservedTag(tag), config.getTagNamespace(tag), config.parsePlatformTagName(tag))
    }
    log(['class', 'style', 'key', 'id'].map((name) => !!config.isReservedAttr(name)))
    const bindings = [
      'input text value',
      'input button value',
      'option - selected',
      'input - checked',
      'video - muted',
      'p - value',
    ]
    log(
      bindings.map((words) => !!config.mustUseProp(...words.split(' '))),
      !!config.mustUseProp('progress', null, 'value'),
    )
  },
  'isUnknownElement asks the browser': {
    developmentOnly: true,
    run: ({ Vue, log }) => log(['div', 'svg', 'blink-x', 'nosuch'].map((tag) => !!Vue.config.isUnknownElement(tag))),
  },
  'isReservedTag can be replaced to free a tag for a component'({ Vue, mount }) {
    const { isReservedTag } = Vue.config
    Vue.config.isReservedTag = (tag) => tag !== 'dialog' && isReservedTag(tag)
    mount({ components: { dialog: { render: (h) => h('p', 'ours') } }, render: (h) => h('div', [h('dialog')]) })
  },
  'getTagNamespace and isUnknownElement can be replaced'({ Vue, mount }) {
    Vue.config.getTagNamespace = (tag) => (tag === 'drawing' ? 'svg' : undefined)
    Vue.config.isUnknownElement = () => false
    mount({ render: (h) => h('div', [h('drawing', [h('a')]), h('whatever')]) })
  },
} satisfies Scenarios
