// What libraries read and replace on constructors and instances, beyond the documented API.
import type { Scenarios } from '../harness/scenario'
import { click, rerender } from '../harness/steps'

const HELPERS = '_c _o _n _s _l _t _q _i _m _f _k _b _v _e _u _g'.split(' ')

export default {
  'identity and flags'({ Vue, log }) {
    const [a, b] = [new Vue(), new Vue()]
    log(
      b._uid - a._uid,
      a._isVue,
      a.__v_skip,
      a._self === a,
      a._vnode,
      a.$vnode,
      a._watcher,
      a._staticTrees,
      a._inactive,
      a._directInactive,
    )
    log(a._isMounted, a._isDestroyed, a._isBeingDestroyed, a._hasHookEvent, a._data, a._props, a._computedWatchers)
  },
  'a child’s options tell where it came from': {
    template: '<my-child :a="1" @x="String">text</my-child>',
    options: () => ({ components: { MyChild: { __file: 'Child.vue', props: ['a'], template: '<p/>' } } }),
    steps: [
      rerender,
      (vm) => {
        const [{ $options, $vnode, constructor }] = vm.$children
        const { _parentVnode, _componentTag, _propKeys, _renderChildren, _parentListeners, propsData, __file, parent } =
          $options
        const inherits = Object.getPrototypeOf($options) === constructor.options
        return [
          _parentVnode === $vnode,
          _componentTag,
          _propKeys,
          _renderChildren,
          _parentListeners,
          propsData,
          __file,
          parent === vm,
          inherits,
        ]
      },
    ],
  },
  '_computedWatchers has a watcher for each computed property'({ Vue, log }) {
    const vm = new (Vue.extend({ computed: { a: () => 1, b: () => 2 } }))()
    const { a } = vm._computedWatchers
    log(Object.keys(vm._computedWatchers), a.dirty, vm.a, a.dirty, a.value, a.vm === vm)
  },
  'a computed watcher can be marked dirty or evaluated by hand'({ Vue, log }) {
    let runs = 0
    const vm = new Vue({ computed: { a: () => ++runs } })
    log(vm.a, vm.a)
    vm._computedWatchers.a.dirty = true
    log(
      vm.a,
      vm._computedWatchers.a.run(),
      vm.a,
      vm._computedWatchers.a.evaluate(),
      vm.a,
      vm._computedWatchers.a.update(),
      vm.a,
    )
  },
  '_watcher renders at once, and the scope lists the watchers'({ mount, log, spy }) {
    const vm = mount({ data: { n: 0 }, template: '<p>{{ n }}</p>', watch: { n: spy('n') } })
    vm.n++
    vm._watcher.run()
    log(vm.$el.textContent, vm._watcher.vm === vm, vm._watcher.active, vm._scope.effects.length)
    vm.$nextTick(() => (vm._watcher.teardown(), vm.n++))
  },
  '__ob__ can track and notify by hand'({ Vue, log, spy }) {
    const vm = new Vue({ data: { map: {} } })
    const { map } = vm
    const { __ob__ } = map
    vm.$watch(() => (__ob__.dep.depend(), JSON.stringify(map)), spy('changed'))
    vm.map.a = 1
    __ob__.dep.notify()
    log(__ob__.vmCount, vm.$data.__ob__.vmCount)
    vm.$nextTick(() => (vm.$destroy(), log(vm.$data.__ob__.vmCount)))
  },
  'an object with a borrowed, empty observer is left unobserved'({ Vue, log }) {
    const Observer = new Vue().$data.__ob__.constructor
    const big = { inner: {}, __ob__: new Observer({}) }
    new Vue({ data: { big } })
    log('__ob__' in big.inner, Object.getOwnPropertyDescriptor(big, 'inner').get)
  },
  '_render and _update can be called by hand'({ mount, log, hooks }) {
    let text = 'a'
    const vm = mount({ render: (h) => h('p', text), ...hooks('vm') })
    text = 'b'
    const vnode = vm._render()
    log(vnode, vm.$el.textContent)
    vm._update(vnode)
    log(vm._vnode === vnode, vnode.elm)
  },
  '_render, _update and _init can be wrapped on the prototype'({ Vue, mount, log }) {
    for (const name of ['_init', '_render', '_update', '$mount', '$destroy', '$emit', '$forceUpdate', '__patch__']) {
      const original = Vue.prototype[name]
      Vue.prototype[name] = function (...args) {
        log(name, this.$options?.name)
        return original.apply(this, args)
      }
    }
    const child = { name: 'Child', template: '<p><slot/></p>' }
    const vm = mount({
      name: 'Root',
      data: { n: 0 },
      render(h) {
        return h('div', [this.n < 2 && h(child, [this.n])])
      },
    })
    vm.n++
    return vm.$nextTick(() => vm.n++)
  },
  'the constructor only calls _init, which class components replace'({ Vue, log }) {
    class Fields extends Vue {
      constructor() {
        super()
        this.field = 1
      }
    }
    Fields.prototype._init = (options) => log('init', options)
    log(Object.keys(new Fields()))
  },
  'a class component forwards an instance’s own properties to collect its fields'({ Vue, log }) {
    const data = (vm) => {
      const stand: any = {}
      for (const key of [...Object.getOwnPropertyNames(vm), ...Object.keys(vm.$options.props)]) {
        Object.defineProperty(stand, key, { get: () => vm[key], configurable: true })
      }
      Object.setPrototypeOf(stand, Vue.prototype)
      return {
        seen: [
          stand.size,
          stand.method(),
          stand.unit,
          stand.$parent,
          stand.$root === vm,
          stand.$refs,
          stand.$slots,
          stand.$attrs,
          stand.$listeners,
          stand.$children,
          stand.$props,
          stand.$createElement('p'),
        ],
      }
    }
    const Sub = Vue.extend({ props: ['size'], inject: { unit: { default: 'px' } }, methods: { method: () => 2 }, data })
    log(new Sub({ propsData: { size: 1 } }).seen)
  },
  'a local copy of the constructor, as test tools make it, keeps its plugins to itself'({ Vue, mount, log }) {
    const Local = Vue.extend()
    for (const key of Object.keys(Vue)) Local[key] ??= typeof Vue[key] === 'object' ? { ...Vue[key] } : Vue[key]
    Local.options._base = Local
    Local.mixin({
      created() {
        log('local', this.$options.name)
      },
    })
    Local.prototype.$only = 'local'
    const child = { name: 'Child', template: '<p>{{ $options._base === $root.constructor }} {{ _self.$only }}</p>' }
    mount(new Local({ render: (h) => h(child) }))
    mount({ render: (h) => h(child) })
  },
  'replacing _c and $createElement in beforeMount stubs components and plain tags': {
    template:
      '<div><p><b :title="n">{{ n }}</b><child/></p><section><i><b/></i></section><host #default><b/></host></div>',
    data: { n: 0 },
    options: () => ({
      components: { child: { template: '<u/>' }, host: { template: '<a><slot/></a>' } },
      beforeMount() {
        const original = this.$createElement
        const stubs = { child: 'mark', b: 'strong' }
        this._c = this.$createElement = (tag, ...rest) => original(stubs[tag] ?? tag, ...rest)
      },
    }),
    steps: [{ n: 1 }],
  },
  'helpers copied off an instance serve a compiled template'({ Vue, mount }) {
    const source = new Vue({ filters: { twice: (n) => n * 2 } })._renderProxy
    const scope = {
      ...Object.fromEntries(HELPERS.map((name) => [name, source[name]])),
      $createElement: source.$createElement,
      $options: source.$options,
      _self: source,
      props: { n: 2 },
    }
    const render = new Function(
      `with(this){return _c('p',_g(_b({},'p',{id:'a'},false),{}),[_l(props.n,function(n){return _c('b',[_v(_s(_f("twice")(n)))])}),_e()],2)}`,
    )
    mount({ render: () => render.call(scope) })
  },
  'static trees can be swapped for a moment, as test tools do for slots'({ Vue, mount }) {
    const { render, staticRenderFns } = Vue.compile('<div><p><b>static</b></p></div>')
    mount({
      render(h) {
        const {
          _staticTrees,
          $options: { staticRenderFns: own },
        } = this._renderProxy
        this._renderProxy._staticTrees = []
        this._renderProxy.$options.staticRenderFns = staticRenderFns
        const slot = render.call(this._renderProxy, this.$createElement)
        Object.assign(this._renderProxy, { _staticTrees }).$options.staticRenderFns = own
        return h('section', slot.children)
      },
    })
  },
  'the helpers can be called by hand'({ Vue, log }) {
    const vm = new Vue()
    log(
      vm._b({ attrs: { a: 1 } }, 'input', { a: 2, b: 3, value: 4, class: 'c' }),
      vm._b({}, 'p', { a: 1 }, true),
      vm._b({}, 'x', { aB: 1 }, false, true),
    )
    log(
      vm._g({ on: { a: String } }, { a: Number, b: [Number] }),
      vm._g({}, null),
      vm._d({ a: 1 }, ['b', 2, null, 3, '', 4]),
      vm._p('a', '~'),
      vm._p(null, '~'),
    )
    log(vm._l(2, Array), vm._l({ a: 1 }, Array), vm._l(null, Array), vm._l(1, Array)._isVList)
    log(
      vm._n('1.5x'),
      vm._n('x'),
      vm._s([1]),
      vm._q(1, '1'),
      vm._i([{ a: 1 }, 2], '2'),
      vm._e(),
      vm._e('note'),
      vm._v(5),
    )
    log(
      vm._k(13, 'enter', 13),
      vm._k(1, 'enter', 13, 'Enter', 'Enter'),
      vm._k(1, 'a-b', undefined, 'AB'),
      vm._k(1, 'x', [1, 2]),
      vm._k(undefined, 'x'),
    )
    log(
      vm._u([{ key: 'a', fn: String }, [null, { key: 'b', fn: () => {}, proxy: true }]], null, false, 7),
      vm._u([], null, true),
    )
  },
  'code precompiled by Vue 2.5 passes fallbacks as arrays': {
    options: () => ({
      render() {
        const { _c } = this._self
        return _c(
          'p',
          { on: { click: (event) => this._k(event.keyCode, 'enter', 13, event.key) } },
          [this._t('default', [this._v('fallback')], { a: 1 }), this._t('other')],
          2,
        )
      },
    }),
    steps: [click('p')],
  },
  'anything can be put on an instance, and built-in members can be replaced'({ Vue, mount, log }) {
    const vm = mount({
      template: '<p>{{ $custom }}</p>',
      beforeCreate() {
        this.$custom = 1
        this._private = 2
      },
    })
    const other = new Vue()
    for (const key of [
      '$parent',
      '$root',
      '$children',
      '$refs',
      '$slots',
      '$scopedSlots',
      '$el',
      '$options',
      '$createElement',
      '_events',
      '_provided',
      '_data',
    ]) {
      other[key] = vm
      log(key, other[key] === vm)
    }
  },
  '$ssrContext comes from the placeholder, and $isServer can be read from the prototype'({ Vue, mount, log }) {
    const [child] = mount({ render: (h) => h({ render: (h) => h('p') }) }).$children
    child.$vnode.ssrContext = { url: '/' }
    log(child.$ssrContext, Vue.prototype.$isServer)
  },
} satisfies Scenarios
