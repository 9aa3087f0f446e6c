import type { Scenarios } from '../harness/scenario'

/** Records each value that `read` gives, as soon as it changes. */
const follow = ({ Vue, log }, read: () => unknown) => Vue.watchSyncEffect(() => log(read()))

export default {
  'the getter of a computed ref receives the instance that made it'({ Vue, log }) {
    const describe = () =>
      Vue.computed(function (given) {
        return [this === given, given?.label]
      })
    log(new Vue({ data: { label: 'mine' }, setup: () => ({ own: describe() }) }).own, describe().value[1])
  },
  'ref is deep, and ignores equal values'(context) {
    const { ref, isRef, unref, isReactive } = context.Vue
    const box = ref({ list: [{ n: 1 }] })
    follow(context, () => box.value?.list?.map(({ n }) => n))
    box.value.list[0].n++
    box.value.list.push({ n: 5 })
    const { value } = box
    box.value = value
    box.value = { list: [] }
    context.log(
      isRef(box),
      isRef({ value: 1 }),
      isRef(null),
      unref(box),
      unref(2),
      ref(box) === box,
      ref().value,
      isReactive(box.value),
    )
  },
  'a ref follows keys added to its value, and changes in nested arrays'(context) {
    const { ref, set, del } = context.Vue
    const [object, grid] = [ref({}), ref([[1]])]
    follow(context, () => [object.value, grid.value.length])
    set(object.value, 'a', 1)
    del(object.value, 'a')
    grid.value[0].push(2)
  },
  'a ref shows only its value'({ Vue: { ref, shallowRef, computed, toRef, customRef }, log }) {
    for (const box of [
      ref(1),
      shallowRef(1),
      computed(() => 1),
      toRef({ a: 1 }, 'a'),
      customRef(() => ({ get: () => 1 })),
    ]) {
      log(
        Object.keys(box).filter((key) => key !== 'effect'),
        JSON.stringify(box, ['value']),
        box.__v_isRef,
        { ...box }.value,
        'value' in box,
      )
    }
  },
  'a ref can be serialised'({ Vue: { ref, watchEffect }, log }) {
    const box = ref({ a: 1 })
    watchEffect(() => box.value)
    log(JSON.stringify(box))
  },
  'a ref that is given a ref'({ Vue: { ref, shallowRef }, log }) {
    for (const outer of [ref(1), shallowRef(1)]) {
      const inner = ref(2)
      outer.value = inner
      log(outer.value)
      outer.value = 3
      log(outer.value, inner.value)
    }
  },
  'shallowRef waits for a new value or triggerRef'(context) {
    const { shallowRef, triggerRef, isShallow, isReactive, ref } = context.Vue
    const box = shallowRef({ n: 1 })
    follow(context, () => box.value.n)
    box.value.n++
    triggerRef(box)
    box.value = { n: 9 }
    context.log(isShallow(box), isShallow(ref(1)), isReactive(box.value), shallowRef(box) === box)
  },
  'a shallowRef of an observed array follows its methods'(context) {
    const box = context.Vue.shallowRef(context.Vue.observable([1]))
    follow(context, () => box.value.length)
    box.value.push(2)
  },
  'triggerRef wakes the readers of a deep ref'(context) {
    const box = context.Vue.ref(1)
    context.Vue.triggerRef(box)
    follow(context, () => box.value)
    context.Vue.triggerRef(box)
  },
  'customRef decides when to track and trigger'(context) {
    let [value, flush] = [0, () => {}]
    const box = context.Vue.customRef((track, trigger) => {
      flush = trigger
      return { get: () => (track(), value), set: (next) => (value = next) }
    })
    follow(context, () => box.value)
    box.value = 1
    context.log('set')
    flush()
  },
  'toRef links to a key, with a default'(context) {
    const { toRef, reactive, ref } = context.Vue
    const state = reactive({ a: 1, b: undefined })
    const [a, b, existing] = [toRef(state, 'a'), toRef(state, 'b', 'default'), ref(1)]
    follow(context, () => [a.value, b.value])
    a.value++
    state.b = null
    context.log(state, toRef({ existing }, 'existing') === existing, toRef([5], 0).value, toRef(state, 'missing').value)
  },
  'toRefs links every key'(context) {
    const { toRefs, reactive, ref } = context.Vue
    const state = reactive({ a: 1, b: ref(2) })
    const { a, b } = toRefs(state)
    follow(context, () => a.value + b.value)
    state.a++
    b.value++
    context.log(toRefs(ref([1, 2]).value), state)
  },
  'proxyRefs unwraps one level'({ Vue: { proxyRefs, ref, reactive }, log }) {
    const source = { a: ref(1), b: 2, nested: { c: ref(3) } }
    const proxy = proxyRefs(source)
    Object.assign(proxy, { a: 10, b: 20 })
    log(proxy, source)
    proxy.a = ref(7)
    const state = reactive({})
    log(proxy.a, source.a, proxyRefs(state) === state)
  },
  'computed is lazy, cached and read-only'({ Vue: { ref, computed, isReadonly, isRef }, log }) {
    const n = ref(1)
    const double = computed(() => (log('run'), n.value * 2))
    log(isReadonly(double), isRef(double), double.value, double.value)
    n.value++
    log('changed')
    log(double.value)
  },
  'computed may be writable'(context) {
    const { ref, computed, isReadonly, reactive } = context.Vue
    const n = ref(1)
    const next = computed({ get: () => n.value + 1, set: (value) => (n.value = value - 1) })
    follow(context, () => next.value)
    next.value = 10
    reactive({ next }).next = 20
    context.log(isReadonly(next), n.value)
  },
  'computed exposes its watcher as effect'({ Vue: { ref, computed }, log }) {
    const n = ref(1)
    const double = computed(() => n.value * 2)
    log(double.effect.dirty, double.value, double.effect.dirty, double.effect.value)
    double.effect.teardown()
    n.value++
    log(double.value)
  },
  'computed in setup ends with its instance'({ Vue, log }) {
    const n = Vue.ref(1)
    const vm = new Vue({ setup: () => ({ double: Vue.computed(() => n.value * 2) }) })
    log(vm.double)
    vm.$destroy()
    n.value++
    log(vm.double)
  },
  'onTrack and onTrigger describe what happened'({
    Vue: { ref, reactive, computed, watch, triggerRef, customRef, set },
    log,
  }) {
    const describe =
      (name) =>
      ({ target, type, key, newValue, oldValue, effect }) =>
        log(name, typeof target, type, key, newValue, oldValue, typeof effect)
    const options = { onTrack: describe('track'), onTrigger: describe('trigger') }
    const [n, state] = [ref(1), reactive({ a: 1, list: [] })]
    const custom = customRef((track, trigger) => ({ get: track, set: trigger }))
    log(computed(() => n.value + state.a, options).value)
    watch(
      () => [state.list.length, custom.value].join(),
      () => {},
      options,
    )
    n.value++
    state.a++
    state.list.push(1)
    set(state, 'b', 1)
    triggerRef(n)
    custom.value = 1
  },
} satisfies Scenarios
