// Mounting, updating and destroying an instance.
import { given } from '../../../contract/keys'
import type { DebugEvent } from '../../reactivity/graph'
import { observerOf } from '../../reactivity/observe'
import { Reaction } from '../../reactivity/watcher'
import { remove } from '../../../contract/values'
import { warn } from '../../shared/warn'
import { setPatchingInstance } from '../../vdom/pass'
import { createComment, type VNode } from '../../vdom/vnode'
import type { HookName } from '../options/options'
import { callHook } from './hooks'
import type { Instance } from './instance'
import { measure } from './measure'

export class RenderWatcher extends Reaction {
  declare readonly vm: Instance

  constructor(
    vm: Instance,
    private hydrating_: boolean | undefined,
  ) {
    super(vm, vm._scope)
    if (__DEV__) {
      const tell = (hook: HookName) => (event: DebugEvent) => vm.$options[hook] && callHook(vm, hook, [event])
      this.onTrack = tell('renderTracked')
      this.onTrigger = tell('renderTriggered')
    }
  }

  protected compute_(): void {
    const { vm, hydrating_: hydrating } = this
    this.hydrating_ = false
    this.getter(vm, hydrating)
  }

  /** mobx-vue replaces this with a wrapper, which calls it with the instance alone. */
  getter(vm: Instance, hydrating?: boolean): void {
    if (__DEV__) {
      const vnode = measure(vm, 'render', () => vm._render())
      measure(vm, 'patch', () => vm._update(vnode, hydrating))
    } else {
      vm._update(vm._render(), hydrating)
    }
  }

  override before(): void {
    if (this.vm._isMounted && !this.vm._isDestroyed) callHook(this.vm, 'beforeUpdate')
  }

  override afterFlush_(): void {
    const { vm } = this
    if (vm._watcher === this && vm._isMounted && !vm._isDestroyed) callHook(vm, 'updated')
  }
}

function warnOfMissingRender(vm: Instance, element: unknown): void {
  const { template, el } = vm.$options
  const needsCompiler = (template && !String(template).startsWith('#')) || el || element
  warn(
    needsCompiler
      ? 'You are using the runtime-only build of Vue, but this component needs its template compiled. Move the template to a .vue file, or alias "vue" to the full build ("oriel/full" or "vue/dist/vue.esm.js").'
      : 'Failed to mount component: template or render function missing. Give it one, and check its import.',
    vm,
  )
}

export function mountComponent(vm: Instance, element: Instance['$el'], hydrating?: boolean): Instance {
  vm.$el = element
  if (!given(vm.$options, 'render')) {
    vm.$options.render = () => createComment()
    if (__DEV__) warnOfMissingRender(vm, element)
  }
  callHook(vm, 'beforeMount')
  ;(vm._watcher = new RenderWatcher(vm, hydrating)).get()
  vm._preWatchers?.forEach((watcher) => watcher.run())
  // A child is told by the patch that inserts it.
  if (!vm.$vnode) {
    vm._isMounted = true
    callHook(vm, 'mounted')
  }
  return vm
}

export const lifecycleMethods = {
  _update(this: Instance, vnode: VNode, hydrating?: boolean): void {
    const previousElement = this.$el
    const previous = this._vnode
    const outerInstance = setPatchingInstance(this)
    this._vnode = vnode
    let element
    try {
      element = this.$el = this.__patch__(previous || previousElement, vnode, hydrating)
    } finally {
      setPatchingInstance(outerInstance)
    }
    if (previousElement && previousElement !== element) previousElement.__vue__ = null
    if (element) element.__vue__ = this
    if (!previous || previousElement === element) return
    // A component whose root is another component shares its element.
    for (let vm: Instance | undefined = this; vm;) {
      const wrapper: Instance | undefined = given(vm.$options, 'parent')
      vm.$el = element
      vm._internals_.onRootReplaced_?.forEach((callback) => callback())
      vm = vm.$vnode && vm.$vnode === wrapper?._vnode ? wrapper : undefined
    }
  },

  $forceUpdate(this: Instance): void {
    this._watcher?.update()
  },

  $destroy(this: Instance): void {
    if (this._isBeingDestroyed) return
    callHook(this, 'beforeDestroy')
    this._isBeingDestroyed = true
    const parent = this.$parent
    if (parent && !parent._isBeingDestroyed && !given(this.$options, 'abstract')) remove(parent.$children, this)
    this._scope.stop()
    const data = this._internals_.data_
    const observer = data && observerOf(data)
    if (observer) observer.vmCount--
    this._isDestroyed = true
    this.__patch__(this._vnode, null)
    callHook(this, 'destroyed')
    this.$off()
    if (this.$el) this.$el.__vue__ = null
    if (this.$vnode) this.$vnode.parent = undefined
  },
}
