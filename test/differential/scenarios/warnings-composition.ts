// Mistakes with the Composition API. Each must warn in development, and leave the same result as in Vue.
import { warning } from '../harness/scenario'

const calling =
  (action: (Vue: any) => unknown) =>
  ({ Vue, attempt }) =>
    attempt(() => action(Vue))
const inSetup =
  (action: (Vue: any) => unknown) =>
  ({ Vue, attempt }) =>
    new Vue({ setup: () => attempt(() => action(Vue)) })
const returning = (result: (Vue: any) => unknown) => calling((Vue) => new Vue({ setup: () => result(Vue) }).$data)
const assign = (target, key, value) => (Reflect.set(target, key, value), target[key])

const HOOKS =
  'BeforeMount Mounted BeforeUpdate Updated BeforeUnmount Unmounted Activated Deactivated ServerPrefetch RenderTracked RenderTriggered ErrorCaptured'

export default warning({
  ...Object.fromEntries(
    HOOKS.split(' ').map((name) => [`on${name} without an instance`, calling((Vue) => Vue[`on${name}`](() => {}))]),
  ),
  ...Object.fromEntries(
    ['useSlots', 'useAttrs', 'useListeners', 'useCssModule'].map((name) => [
      `${name} without an instance`,
      calling((Vue) => Vue[name]()),
    ]),
  ),
  'useCssVars without an instance': calling(({ useCssVars }) => useCssVars(() => ({}))),
  'h without an instance': { developmentOnly: true, run: calling(({ h }) => h()) },
  'provide without an instance': calling(({ provide }) => provide('a', 1)),
  'inject without an instance': calling(({ inject }) => inject('a', 1)),
  'inject of what nobody provides': inSetup(({ inject }) => inject(Symbol('a'))),
  'useCssModule of a name that does not exist': inSetup(({ useCssModule }) => useCssModule('none')),
  'setup that returns a number': returning(() => 1),
  'setup that returns null': returning(() => null),
  'setup that returns a vnode': returning(({ h }) => h('p')),
  'setup that returns a reserved name': calling((Vue) => new Vue({ setup: () => ({ $a: 1, _z: 2 }) }).$a),
  'reactive of a number': calling(({ reactive }) => reactive(1)),
  'reactive of null': calling(({ reactive }) => reactive(null)),
  'reactive of an array': calling(({ reactive, isReactive }) => isReactive(reactive([]))),
  'reactive of a Map': calling(({ reactive, isReactive }) => isReactive(reactive(new Map()))),
  'shallowReactive of an array': calling(({ shallowReactive, isReactive }) => isReactive(shallowReactive([{}])[0])),
  'shallowReactive of a deep object': calling(({ reactive, shallowReactive, isReactive }) =>
    isReactive(shallowReactive(reactive({ a: {} })).a),
  ),
  'reactive of a shallow object': calling(({ reactive, shallowReactive, isReactive }) =>
    isReactive(reactive(shallowReactive({ a: {} })).a),
  ),
  'readonly of a number': calling(({ readonly }) => readonly(1)),
  'readonly of an array': calling(({ readonly, isReadonly }) => isReadonly(readonly([]))),
  'readonly of a Set': calling(({ readonly, isReadonly }) => isReadonly(readonly(new Set()))),
  'assigning to a readonly object': calling(({ readonly }) => assign(readonly({ a: 1 }), 'a', 2)),
  'assigning deep inside a readonly object': calling(({ readonly }) => assign(readonly({ a: { b: 1 } }).a, 'b', 2)),
  'assigning to a shallowReadonly object': calling(({ shallowReadonly }) => assign(shallowReadonly({ a: 1 }), 'a', 2)),
  'assigning to a readonly ref': calling(({ readonly, ref }) => assign(readonly(ref(1)), 'value', 2)),
  'set on a readonly object': calling(({ readonly, set }) =>
    [readonly({ a: 1 })].map((view) => [set(view, 'b', 2), view]),
  ),
  'del on a readonly object': calling(({ readonly, del }) =>
    [readonly({ a: 1 })].map((view) => [del(view, 'a'), view]),
  ),
  'assigning to a computed without a setter': calling(({ computed }) =>
    assign(
      computed(() => 1),
      'value',
      2,
    ),
  ),
  'toRefs of a plain object': calling(({ toRefs }) => toRefs({ a: 1 })),
  'triggerRef of a computed': calling(({ triggerRef, computed }) => triggerRef(computed(() => 1))),
  'watch of a number': calling(({ watch }) => typeof watch(1, () => {})),
  'watch of a plain object in a list': calling(({ watch }) => typeof watch([{}], () => {})),
  'watch without a callback': calling(({ watch }) => typeof watch(() => {})),
  'watchEffect with immediate': calling(({ watchEffect }) => typeof watchEffect(() => {}, { immediate: true })),
  'watchEffect with deep': calling(({ watchEffect }) => typeof watchEffect(() => {}, { deep: true })),
  'running a stopped scope': calling(({ effectScope }) =>
    [effectScope()].map((scope) => (scope.stop(), scope.run(() => 1))),
  ),
  'onScopeDispose without a scope': calling(({ onScopeDispose }) => onScopeDispose(() => {})),
  'a suspensible async component': calling(
    ({ defineAsyncComponent }) => typeof defineAsyncComponent({ loader() {}, suspensible: true }),
  ),
  'an async loader that resolves to nothing': ({ Vue, log }) =>
    Vue.defineAsyncComponent(async () => {})().component.then(log),
  'an async loader that resolves to text': {
    developmentOnly: true,
    run({ Vue, mount }) {
      const lazy = Vue.defineAsyncComponent(async () => 'text')
      mount({ render: (h) => h('p', [h(lazy)]) })
    },
  },
  'a default for a prop that is not declared': calling(({ mergeDefaults }) => mergeDefaults({}, { a: 1 })),
})
