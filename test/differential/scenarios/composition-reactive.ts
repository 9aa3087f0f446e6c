import type { Scenarios } from '../harness/scenario'

const kinds = ({ isReactive, isReadonly, isShallow, isProxy, isRef }, value) =>
  [isReactive, isReadonly, isShallow, isProxy, isRef].map((check) => check(value))

export default {
  'the is* checks on every kind of value'({ Vue, log }) {
    const { reactive, shallowReactive, readonly, shallowReadonly, ref, shallowRef, computed, markRaw } = Vue
    const makers = [Object, reactive, shallowReactive, readonly, shallowReadonly, ref, shallowRef, markRaw]
    for (const value of [
      null,
      undefined,
      1,
      'a',
      [],
      computed(() => 1),
      readonly(ref(1)),
      readonly(reactive({})),
      shallowReadonly(shallowReactive({})),
    ])
      log(kinds(Vue, value))
    for (const make of makers) {
      const made = make({ inner: {} })
      log(kinds(Vue, made), kinds(Vue, made.inner))
    }
    const vm = new Vue({ props: ['a'], data: { b: 1 } })
    log([vm, vm.$data, vm.$props, vm.$attrs].map((value) => kinds(Vue, value)))
  },
  'reactive gives back the same object, and toRaw too'({ Vue: { reactive, readonly, toRaw, shallowReactive }, log }) {
    const [source, shallow] = [{ a: 1 }, { a: 1 }]
    log(
      reactive(source) === source,
      reactive(source) === source,
      toRaw(source) === source,
      toRaw(readonly(source)) === source,
      toRaw(1),
      toRaw(null),
    )
    log(shallowReactive(shallow) === shallow, Object.keys(shallow), reactive(readonly(source)) === readonly(source))
  },
  'reactive unwraps refs, and replaces one with another'({ Vue: { reactive, ref, watchSyncEffect }, log }) {
    const [first, second] = [ref(1), ref(10)]
    const state = reactive({ n: first, plain: 0, list: [first] })
    watchSyncEffect(() => log(state.n, state.plain))
    state.n++
    first.value++
    state.n = second
    state.plain = first
    state.plain = 7
    log(first, second, state.list)
  },
  'shallowReactive follows its own keys only, and keeps refs'({
    Vue: { shallowReactive, ref, set, watchSyncEffect, isReactive },
    log,
  }) {
    const count = ref(1)
    const state = shallowReactive({ inner: { n: 1 }, count })
    watchSyncEffect(() => log(state.inner.n, state.count))
    state.inner.n++
    state.inner = { n: 5 }
    state.count = 2
    set(state, 'added', { n: 1 })
    log(count, isReactive(state.inner), isReactive(state.added))
  },
  'a shallowReactive object stays shallow inside a deep one'({ Vue: { shallowReactive, reactive, isReactive }, log }) {
    log(isReactive(reactive({ shallow: shallowReactive({ inner: {} }) }).shallow.inner))
  },
  'markRaw keeps an object out'({ Vue: { markRaw, reactive, isReactive, ref }, log }) {
    const raw = markRaw({ inner: {} })
    const frozen = Object.freeze({})
    log(
      isReactive(reactive({ raw }).raw),
      isReactive(raw.inner),
      isReactive(ref(raw).value),
      Object.keys(raw),
      raw.__v_skip,
      markRaw(frozen) === frozen,
    )
  },
  'readonly is a live, deep, cached view'({ Vue: { readonly, reactive, ref, watchSyncEffect, isReadonly, set }, log }) {
    const state = reactive({ n: 1, inner: { m: ref(1) }, list: [{}] })
    const view = readonly(state)
    watchSyncEffect(() => log(view.n, view.inner.m))
    state.n++
    state.inner.m++
    set(state, 'late', 1)
    log(
      view === state,
      readonly(state) === view,
      readonly(view) === view,
      view.inner === view.inner,
      view,
      isReadonly(view.list),
      Object.keys(state),
    )
  },
  'readonly keeps the prototype, and unwraps nothing by itself'({ Vue: { readonly, ref }, log }) {
    class Point {
      x = 1
      twice() {
        return this.x * 2
      }
    }
    const view = readonly(new Point())
    log(view instanceof Point, view.twice(), readonly({ count: ref(1) }).count)
  },
  'readonly of a ref'({ Vue: { readonly, shallowReadonly, ref, isReadonly, watch }, log, spy }) {
    const box = ref({ n: 1 })
    const view = readonly(box)
    watch(view, (value) => spy('changed')(value), { flush: 'sync' })
    box.value = { n: 2 }
    log(view.value, isReadonly(view.value), isReadonly(shallowReadonly(box).value))
  },
  'shallowReadonly guards the first level'({ Vue: { shallowReadonly, readonly }, log }) {
    const source = { inner: { n: 1 } }
    const view = shallowReadonly(source)
    view.inner.n++
    log(source, view.inner === source.inner, view === readonly(source), shallowReadonly(source) === view)
  },
  'a readonly view in data or a ref still follows its source': {
    template: '<p>{{ view.n }} {{ boxed.n }}</p>',
    options({ Vue }) {
      const state = Vue.reactive({ n: 1 })
      return {
        state,
        data: () => ({ view: Vue.readonly(state) }),
        setup: () => ({ boxed: Vue.ref(Vue.readonly(state)) }),
      }
    },
    steps: [(vm) => vm.$options.state.n++],
  },
  'set and del are the named forms of Vue.set and Vue.delete'({ Vue: { reactive, set, del, watch }, spy, log }) {
    const state = reactive({})
    watch(state, () => spy('changed')(state), { flush: 'sync' })
    log(set(state, 'a', 1), del(state, 'a'))
  },
} satisfies Scenarios
