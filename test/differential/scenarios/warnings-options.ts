// Mistakes in options and in calls to the API. Each must warn in development, and leave the same result as in Vue.
import { warning } from '../harness/scenario'

const creating =
  (options: () => object, read = (vm): unknown => vm.$data) =>
  ({ Vue, attempt }) =>
    attempt(() => read(new Vue(options())))
const extending =
  (options: () => object) =>
  ({ Vue, attempt }) =>
    attempt(() => typeof Vue.extend(options()))
const passing = (declaration: unknown, ...value: unknown[]) =>
  creating(
    () => ({ props: { a: declaration }, propsData: value.length ? { a: value[0] } : {} }),
    (vm) => vm.a,
  )
const calling =
  (action: (Vue: any) => unknown) =>
  ({ Vue, attempt }) =>
    attempt(() => action(Vue))

export default warning({
  'calling Vue without new': { developmentOnly: true, run: calling((Vue) => Vue.call({ _init() {} })) },
  'replacing config': calling((Vue) => (Reflect.set(Vue, 'config', {}), 'silent' in Vue.config)),
  'el in a definition': extending(() => ({ el: '#app' })),
  'propsData in a definition': extending(() => ({ propsData: {} })),
  'data as an object in a definition': calling((Vue) => new (Vue.extend({ data: { a: 1 } }))().a),
  'data that returns no object': creating(
    () => ({ data: () => [1] }),
    (vm) => vm[0],
  ),
  'data that returns nothing': creating(
    () => ({ data() {} }),
    (vm) => vm.a,
  ),
  'a name with a space': extending(() => ({ name: 'my card' })),
  'a name that begins with a digit': calling((Vue) => typeof Vue.component('1st', {})),
  'a name that is an HTML tag': calling((Vue) => typeof Vue.component('button', {})),
  'a name that is an SVG tag': extending(() => ({ components: { image: {} } })),
  'a name that is built in': extending(() => ({ components: { Slot: {} } })),
  'props that are not a list or an object': extending(() => ({ props: 'a' })),
  'a list of props that are not text': creating(
    () => ({ props: ['a', 1] }),
    (vm) => vm.$props,
  ),
  'inject that is not a list or an object': extending(() => ({ inject: 'a' })),
  ...Object.fromEntries(
    ['methods', 'computed', 'watch', 'components', 'directives', 'filters'].map((key) => [
      `${key} as a list`,
      extending(() => ({ [key]: [] })),
    ]),
  ),
  ...Object.fromEntries(
    ['key', 'ref', 'slot', 'slotScope', 'is', 'class', 'style'].map((key) => [
      `a prop named ${key}`,
      creating(
        () => ({ props: [key] }),
        (vm) => vm.$props,
      ),
    ]),
  ),
  'a required prop that is missing': passing({ required: true }),
  'a required Boolean prop that is missing': passing({ type: Boolean, required: true }),
  'a required prop that is null': passing({ type: String, required: true }, null),
  'text for a Number': passing(Number, '1'),
  'a number for a String or Boolean': passing([String, Boolean], 1),
  'a list for an Object': passing(Object, []),
  'a date for an Object': passing(Object, new Date(0)),
  'an object for an Array': passing(Array, Object.freeze({ length: 0 })),
  'a symbol for a String': passing(String, Symbol.iterator),
  'an object without a prototype for a Number': passing(Number, Object.freeze(Object.create(null))),
  'an instance of the wrong class': passing(Map, new Date(0)),
  'a default of the wrong type': passing({ type: Number, default: 'a' }),
  'a type that is no constructor': passing({ type: 'String' }, 'a'),
  'a value that the validator refuses': passing({ validator: (n) => n > 1 }, 1),
  'an object as a default': creating(
    () => ({ props: { a: { default: { b: 1 } } } }),
    (vm) => vm.a,
  ),
  'data named like a prop': creating(
    () => ({ props: { a: { default: 'prop' } }, data: { a: 'data' } }),
    (vm) => [vm.a, vm.$data],
  ),
  'data named like a method': creating(
    () => ({ methods: { a() {} }, data: { a: 'data' } }),
    (vm) => vm.a,
  ),
  'a method named like a prop': {
    developmentOnly: true,
    run: creating(
      () => ({ props: ['a'], methods: { a() {} } }),
      (vm) => vm.a,
    ),
  },
  'a method that is no function': creating(
    () => ({ methods: { a: 1 } }),
    (vm) => vm.a(),
  ),
  'a method named like a built-in one': creating(
    () => ({ methods: { $on: () => 'own' } }),
    (vm) => vm.$on(),
  ),
  'a computed property named like data': creating(
    () => ({ data: { a: 'data' }, computed: { a: () => 'computed' } }),
    (vm) => vm.a,
  ),
  'a computed property named like a prop': creating(
    () => ({ props: ['a'], computed: { a: () => 'computed' } }),
    (vm) => vm.a,
  ),
  'a computed property named like a method': creating(
    () => ({ methods: { a() {} }, computed: { a: () => 'computed' } }),
    (vm) => vm.a,
  ),
  'a computed property without a getter': creating(
    () => ({ computed: { a: { set() {} } } }),
    (vm) => vm.a,
  ),
  'assigning to a computed property without a setter': creating(
    () => ({ computed: { a: () => 1 } }),
    (vm) => ((vm.a = 2), vm.a),
  ),
  'watching an expression': creating(() => ({ data: { a: [] }, watch: { 'a[0]': { handler() {}, immediate: true } } })),
  'a watcher that names no method': creating(
    () => ({ data: { a: 1 }, watch: { a: 'missing' } }),
    (vm) => vm.a++,
  ),
  'an injection that nobody provides': creating(
    () => ({ inject: ['a'] }),
    (vm) => vm.a,
  ),
  'replacing $data': {
    developmentOnly: true,
    run: creating(
      () => ({ data: { a: 1 } }),
      (vm) => ((vm.$data = {}), vm.$data),
    ),
  },
  'replacing $props': {
    developmentOnly: true,
    run: creating(
      () => ({ props: ['a'] }),
      (vm) => ((vm.$props = {}), vm.$props),
    ),
  },
  'replacing $attrs': creating(
    () => ({}),
    (vm) => ((vm.$attrs = { a: 1 }), vm.$attrs),
  ),
  'replacing $listeners': creating(
    () => ({}),
    (vm) => ((vm.$listeners = { a: 1 }), vm.$listeners),
  ),
  'set on root data': creating(
    () => ({}),
    (vm) => [vm.$set(vm.$data, 'a', 1), vm.$data],
  ),
  'set on an instance': creating(
    () => ({}),
    (vm) => [vm.$set(vm, 'a', 1), vm.a],
  ),
  'delete on root data': creating(
    () => ({ data: { a: 1 } }),
    (vm) => [vm.$delete(vm.$data, 'a'), vm.$data],
  ),
  'delete on an instance': creating(
    () => ({ data: { a: 1 } }),
    (vm) => [vm.$delete(vm, 'a'), vm.a],
  ),
  'set on undefined': calling((Vue) => Vue.set(undefined, 'a', 1)),
  'set on text': calling((Vue) => Vue.set('text', 'a', 1)),
  'delete on null': calling((Vue) => Vue.delete(null, 'a')),
  'delete on a number': calling((Vue) => Vue.delete(1, 'a')),
  'emitting in camel case to a lower-case listener': creating(
    () => ({}),
    (vm) => !!vm.$on('myevent', () => {}).$emit('myEvent'),
  ),
  'util.warn': calling((Vue) => Vue.util.warn('from a library')),
})
