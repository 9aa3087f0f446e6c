// `oriel`: the runtime, without the template compiler.
import { createVue } from '../api/vue'
import { installDom } from '../dom/install'

export default installDom(createVue())

export { computed } from '../api/computed'
export { defineAsyncComponent, defineComponent, mergeDefaults } from '../api/define'
export * from '../api/lifecycle-hooks'
export {
  getCurrentInstance,
  h,
  inject,
  provide,
  useAttrs,
  useCssModule,
  useListeners,
  useSlots,
} from '../api/setup-helpers'
export { version } from '../api/vue'
export { watch, watchEffect, watchPostEffect, watchSyncEffect } from '../api/watch'
export { useCssVars } from '../dom/css-vars'
export { del, set } from '../reactivity/mutate'
export { isRef } from '../reactivity/observe'
export {
  isProxy,
  isReactive,
  isReadonly,
  isShallow,
  markRaw,
  reactive,
  shallowReactive,
  toRaw,
} from '../reactivity/reactive'
export { readonly, shallowReadonly } from '../reactivity/readonly'
export { customRef, ref, shallowRef, toRef, toRefs, triggerRef, unref } from '../reactivity/ref'
export { EffectScope, effectScope, getCurrentScope, onScopeDispose } from '../reactivity/scope'
export { proxyRefs } from '../reactivity/unwrap'
export { nextTick } from '../shared/next-tick'
