import type { Scenarios } from '../harness/scenario'

export default {
  'extend caches a constructor per options object and base'({ Vue, log }) {
    const options: any = { name: 'Card' }
    const Base = Vue.extend({})
    const Card = Vue.extend(options)
    log(Card === Vue.extend(options), Card === Base.extend(options), Object.keys(options._Ctor).length)
    log(options._Ctor[Vue.cid] === Card, options._Ctor[Base.cid] === Base.extend(options))
    options._Ctor = {}
    log(Card === Vue.extend(options))
  },
  'extend links a subclass to its base'({ Vue, log }) {
    const options = { name: 'Animal', custom: 1 }
    const Animal = Vue.extend(options)
    const Cat = Animal.extend({ custom: 2 })
    log(Vue.cid, Animal.cid > 0, Cat.cid > Animal.cid, Cat.super === Animal, Animal.super === Vue, Vue.super)
    log(Animal.extendOptions === options, Animal.superOptions === Vue.options, Cat.superOptions === Animal.options)
    log(Cat.sealedOptions === Cat.options, Cat.sealedOptions.custom, Cat.options.name, Cat.options._base === Vue)
    log(Animal.options.components.Animal === Animal, Cat.options.components.Animal === Cat)
    const cat = new Cat()
    log(cat instanceof Cat, cat instanceof Animal, cat instanceof Vue, cat.constructor === Cat)
    log(Object.keys(Cat).sort())
  },
  'extend takes nothing, or another constructor'({ Vue, log }) {
    const Plain = Vue.extend()
    const Again = Vue.extend(Vue.extend({ data: () => ({ a: 1 }), methods: { twice: (n) => n * 2 } }))
    log(new Plain().$data, new Again().a, new Again().twice(2))
  },
  'props and computed properties of a subclass live on its prototype'({ Vue, log }) {
    const Sub = Vue.extend({ props: ['size'], computed: { double: (vm) => vm.size * 2 } })
    const vm = new Sub({ propsData: { size: 2 }, computed: { triple: (self) => self.size * 3 } })
    log('size' in Sub.prototype, 'double' in Sub.prototype, 'triple' in Sub.prototype, vm.double, vm.triple)
    log(['size', 'double', 'triple'].map((key) => Object.hasOwn(vm, key)))
  },
  'a class may extend the constructor'({ Vue, log }) {
    class Store extends Vue {
      constructor(count) {
        super({ data: { count } })
      }
      get next() {
        return this.count + 1
      }
    }
    log(new Store(1).next, new Store(5) instanceof Vue)
  },
  'component registers, names and returns a constructor'({ Vue, log }) {
    const options: any = { render: (h) => h('p') }
    const Ctor = Vue.component('price-tag', options)
    log(typeof Ctor, Ctor === Vue.component('price-tag'), options.name, Ctor.options.name, Vue.component('PriceTag'))
    log(Vue.component('other', { name: 'Own' }).options.name, Vue.component('alias', Ctor) === Ctor)
    const factory = () => {}
    log(Vue.component('lazy', factory) === factory, Object.keys(Vue.options.components))
  },
  'assets registered on a subclass stay there'({ Vue, log }) {
    const Sub = Vue.extend({})
    Sub.component('a-b', {})
    Sub.directive('a', {})
    Sub.filter('a', String)
    log(!!Sub.component('a-b'), Vue.component('a-b'), !!Sub.directive('a'), Vue.directive('a'), Vue.filter('a'))
    log(Sub.component('a-b').super === Vue)
  },
  'assets registered late reach constructors made earlier'({ Vue, mount }) {
    const Page = Vue.extend({ template: '<p v-mark><late-one/>{{ 1 | late }}</p>' })
    Vue.component('LateOne', { template: '<b>late</b>' })
    Vue.filter('late', (n) => n + 1)
    Vue.directive('mark', (el) => (el.title = 'marked'))
    mount(new Page())
  },
  'directive expands a function, and filter returns its own'({ Vue, log }) {
    const fn = () => {}
    const directive = Vue.directive('x', fn)
    log(directive, directive.bind === fn, directive.update === fn, Vue.directive('x') === directive)
    log(Vue.filter('y', fn) === fn, Vue.filter('y') === fn, Vue.filter('z'))
  },
  'the built-in assets are registered'({ Vue, log }) {
    log(Object.keys(Vue.options).sort(), Object.keys(Vue.options.directives), Vue.options.filters)
    for (const [name, { name: own, abstract, props }] of Object.entries<any>(Vue.options.components)) {
      log(name, own, !!abstract, Object.keys(props).sort())
    }
  },
  'use installs a plugin once, with its arguments'({ Vue, log }) {
    const object = {
      install(Base, ...rest) {
        log('object', this === object, Base === Vue, rest)
      },
    }
    const plain = function (Base, ...rest) {
      log('function', this, Base === Vue, rest)
    }
    const both = Object.assign(() => log('not this'), { install: () => log('install wins') })
    log(Vue.use(object, 1, { a: 2 }).use(object).use(plain, 'x').use(plain).use(both).use({}) === Vue)
    log(Vue._installedPlugins.length, Vue._installedPlugins[0] === object)
  },
  'a subclass installs plugins on itself'({ Vue, log }) {
    const Local = Vue.extend()
    const plugin = (Base) => (log(Base === Local), Base.mixin({ flag: true }))
    Local.use(plugin)
    log(Local.options.flag, Vue.options.flag, Vue._installedPlugins?.length ?? 0)
    Vue.use(plugin)
  },
  'a plugin that throws can be installed again'({ Vue, attempt }) {
    let calls = 0
    const plugin = () => {
      if (++calls === 1) throw new Error('not yet')
    }
    attempt(
      () => Vue.use(plugin),
      () => Vue.use(plugin) && calls,
    )
  },
  'a mixin applied after extend reaches new instances once'({ Vue, log, spy }) {
    const Parent = Vue.extend({ created: spy('parent') })
    const Child = Parent.extend({ created: spy('child') })
    new Child()
    log(Vue.mixin({ created: spy('global'), methods: { hello: () => 'hi' } }) === Vue)
    log(new Child().hello())
    Parent.mixin({ created: spy('late parent') })
    new Child()
    log(Child.options.created.length, Child.superOptions === Parent.options)
  },
  'options attached after extend survive a later global mixin'({ Vue, log, spy }) {
    const Card = Vue.extend({ name: 'Card', created: spy('own'), computed: { a: () => 1 } })
    Card.options._scopeId = 'data-v-1'
    Card.options.created = [...Card.options.created, spy('injected')]
    Card.options.computed = { ...Card.options.computed, b: () => 2 }
    Vue.mixin({ created: spy('global') })
    const card = new Card()
    log(card.$options._scopeId, card.a, card.b, Card.options.components.Card === Card)
  },
  'a global mixin reaches components that have rendered before'({ Vue, mount, spy }) {
    const Child = { render: (h) => h('p') }
    mount({ render: (h) => h(Child) })
    Vue.mixin({ props: ['tone'], data: () => ({ extra: 1 }), mounted: spy('mixed in') })
    const vm = mount({ render: (h) => h(Child, { attrs: { tone: 'low' } }) })
    spy('child')(vm.$children[0].extra, vm.$children[0].tone, vm.$children[0].$attrs)
  },
  'a hook pushed onto a constructor’s list runs'({ Vue, spy }) {
    const Card = Vue.extend({ created: spy('first') })
    new Card()
    Card.options.created.push(spy('pushed'))
    Card.options.beforeCreate = [spy('assigned')]
    new Card()
  },
  async 'nextTick takes a callback and a context, or gives a promise'({ Vue, log }) {
    const context = { id: 1 }
    log(
      Vue.nextTick(function () {
        log('callback', this)
      }, context),
    )
    Vue.nextTick(function () {
      log('no context', this)
    })
    log(await Vue.nextTick(), await Vue.nextTick(undefined, context))
    const vm = new Vue()
    vm.$nextTick(function () {
      log(this === vm)
    })
    log((await vm.$nextTick()) === vm)
  },
  async 'observable returns the object that it made reactive'({ Vue, log, mount, tick }) {
    const source = { count: 0, list: [] }
    log(Vue.observable(source) === source, Vue.observable(1), Vue.observable(null), Vue.observable([{ a: 1 }]))
    mount({ render: (h) => h('p', `${source.count} ${source.list}`) })
    source.count++
    await tick()
    source.list.push('x')
  },
  'compile gives cached render functions'({ Vue, log, mount }) {
    const template = '<div><p><b>static</b></p>{{ n }}</div>'
    const compiled = Vue.compile(template)
    log(typeof compiled.render, Array.isArray(compiled.staticRenderFns), Vue.compile(template) === compiled)
    mount({ data: { n: 1 }, ...compiled })
    mount({ data: { n: 2 }, ...Vue.compile('<p>[[ n ]] {{ n }}</p>', { delimiters: ['[[', ']]'] }) })
    mount({ ...Vue.compile('<p>\n <b>a</b>\n <b>b</b></p>', { whitespace: 'condense' }) })
  },
  'version is the API level': ({ Vue, log }) => log(Vue.version),
  'util.extend copies inherited keys too'({ Vue, log }) {
    const target = { a: 1 }
    log(Vue.util.extend(target, Object.assign(Object.create({ b: 2 }), { c: 3 })) === target, target)
    log(Vue.util.extend({}, undefined))
  },
  'util.mergeOptions applies the strategies'({ Vue, log }) {
    const merged = Vue.util.mergeOptions({ created: [String], a: 1 }, { created: Number, props: ['b-c'], a: undefined })
    log(merged.created.length, merged.props, merged.a)
  },
  async 'util.defineReactive adds a reactive key to any object'({ Vue, log, spy, tick }) {
    const vm = new Vue()
    const holder: any = { existing: { a: 1 } }
    Vue.util.defineReactive(vm, '_route', { path: '/' })
    Vue.util.defineReactive(holder, 'existing', holder.existing)
    Vue.util.defineReactive(holder, 'shallow', { a: 1 }, null, true)
    vm.$watch(() => [vm._route.path, holder.existing.a, holder.shallow.a].join(), spy('changed'))
    log(Object.keys(holder), '__ob__' in holder, '__ob__' in holder.existing, '__ob__' in holder.shallow)
    for (const change of [
      () => (vm._route = { path: '/a' }),
      () => (vm._route.path = '/b'),
      () => holder.existing.a++,
    ]) {
      change()
      await tick()
    }
    holder.shallow.a++
  },
  async 'util.defineReactive on a prototype is shared by all instances'({ Vue, mount, tick }) {
    Vue.util.defineReactive(Vue.prototype, '$locale', 'en')
    const first = mount({ template: '<p>{{ $locale }}</p>' })
    mount({ template: '<b>{{ $locale }}</b>' })
    first.$locale = 'fr'
    await tick()
  },
  'util.defineReactive calls a custom setter in development'({ Vue, log }) {
    const holder: any = {}
    Vue.util.defineReactive(holder, 'a', 1, () => log('custom setter'))
    holder.a = 1
    holder.a = 2
    log(holder.a)
  },
  'FunctionalRenderContext is the class of functional contexts'({ Vue, mount }) {
    Vue.FunctionalRenderContext.prototype.$tone = 'warm'
    const Tone = {
      functional: true,
      render: (h, c) => h('p', `${c instanceof Vue.FunctionalRenderContext} ${c.$tone}`),
    }
    mount({ render: (h) => h(Tone) })
  },
} satisfies Scenarios
