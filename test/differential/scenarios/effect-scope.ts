import type { Scenarios } from '../harness/scenario'

export default {
  'run returns its result, and stop ends what was made inside'({
    Vue: { effectScope, ref, computed, watchSyncEffect, onScopeDispose },
    log,
    spy,
  }) {
    const [scope, n] = [effectScope(), ref(0)]
    const double = scope.run(() => {
      onScopeDispose(spy('disposed'))
      watchSyncEffect((onCleanup) => (log(n.value), onCleanup(spy('cleanup'))))
      return computed(() => n.value * 2)
    })
    n.value++
    log(scope.active, double.value, scope.stop(), scope.stop(), scope.active)
    n.value++
    log(double.value)
  },
  'nested scopes stop with their parent, detached ones do not'({ Vue: { effectScope, onScopeDispose }, spy }) {
    const outer = effectScope()
    const make = (name, detached?) => {
      const scope = effectScope(detached)
      scope.run(() => onScopeDispose(spy(name)))
      return scope
    }
    const [first] = outer.run(() => [
      make('first'),
      make('second'),
      make('detached', true),
      onScopeDispose(spy('outer')),
    ])
    first.stop()
    outer.stop()
  },
  'getCurrentScope follows run, on and off, also through a throw'({
    Vue: { effectScope, getCurrentScope, EffectScope },
    log,
    attempt,
  }) {
    const [a, b] = [effectScope(), new EffectScope(true)]
    log(
      getCurrentScope(),
      a instanceof EffectScope,
      a.detached,
      b.detached,
      a.run(() => [b.run(getCurrentScope) === b, getCurrentScope() === a]),
    )
    attempt(
      () =>
        a.run(() => {
          throw new Error('inside')
        }),
      getCurrentScope,
    )
    a.on()
    log(getCurrentScope() === a)
    a.off()
    log(getCurrentScope())
  },
  'a scope lists its effects and cleanups'({ Vue: { effectScope, watchEffect, computed, onScopeDispose }, log }) {
    const scope = effectScope()
    const inner = scope.run(() => (watchEffect(() => {}), computed(() => 1), onScopeDispose(() => {}), effectScope()))
    log(scope.effects.length, scope.cleanups.length, scope.scopes.length, inner.parent === scope)
  },
  'a component has a scope, which is current in setup and hooks'({ Vue, log, spy, mount, hooks }) {
    const { getCurrentScope, onScopeDispose, effectScope } = Vue
    const vm = mount({
      template: '<p/>',
      mixins: [hooks('vm')],
      setup() {
        onScopeDispose(spy('setup'))
        effectScope().run(() => onScopeDispose(spy('nested')))
        effectScope(true).run(() => onScopeDispose(spy('detached')))
      },
      mounted() {
        log(getCurrentScope() === this._scope)
        onScopeDispose(spy('mounted'))
      },
    })
    log(getCurrentScope())
    vm.$destroy()
    log(vm._scope.active)
  },
  '$watch inside a scope ends with that scope'({ Vue, spy, log }) {
    const [scope, vm] = [Vue.effectScope(), new Vue({ data: { n: 0 } })]
    scope.run(() => vm.$watch('n', spy('watcher')))
    scope.stop()
    log(vm.n++)
  },
  '$watch on another instance, from a hook, ends with that other instance'({ Vue, spy }) {
    const store = new Vue({ data: { n: 0 } })
    new Vue({
      created: () => store.$watch('n', spy('created')),
      setup: () => void store.$watch('n', spy('setup')),
    }).$destroy()
    store.n++
  },
  'a detached scope made in setup outlives the component, as a Pinia store does'({ Vue, mount, log }) {
    const n = Vue.ref(1)
    let double
    const setup = () =>
      void Vue.effectScope(true).run(() => {
        double = Vue.computed(() => n.value * 2)
        Vue.watch(n, (value) => log('watch', value))
      })
    mount({ template: '<p/>', setup }).$destroy()
    log(double.value, n.value++, double.value)
  },
  'the scope stays current after a hook or a child runs inside it'({ Vue, log }) {
    new Vue({
      setup() {
        const scope = Vue.effectScope()
        const { proxy } = Vue.getCurrentInstance()
        scope.run(() => {
          new Vue({ created() {} })
          log(Vue.getCurrentScope() === scope, Vue.getCurrentInstance().proxy === proxy)
        })
        log(Vue.getCurrentScope() === proxy._scope)
      },
    })
  },
} satisfies Scenarios
