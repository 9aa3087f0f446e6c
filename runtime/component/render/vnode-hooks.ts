// How patching reaches components: through the hooks on their vnodes.
import { given } from '../../../contract/keys'
import { whenSettled } from '../../reactivity/scheduler'
import type { Dictionary, UserFunction } from '../../../contract/types'
import type { VNode, VNodeData } from '../../vdom/vnode'
import { host } from '../../vdom/host'
import { abandon, patchingInstance } from '../../vdom/pass'
import { activate, deactivate } from '../instance/activation'
import { callHook } from '../instance/hooks'
import type { Constructor, Instance, Options } from '../instance/instance'
import { updateChild } from '../instance/update-child'

function init(vnode: VNode, hydrating: boolean): void {
  const cached = vnode.componentInstance as Instance | undefined
  if (cached && !cached._isDestroyed && vnode.data!.keepAlive) return updateChild(cached, vnode)
  const options: Options = { _isComponent: true, _parentVnode: vnode, parent: patchingInstance as Instance }
  const vm: Instance = (vnode.componentInstance = new (vnode.componentOptions!.Ctor as Constructor)(options))
  // It is drawn where its parent is, whichever constructor it extends.
  if (vm._host_ !== host) vm._host_ = host
  try {
    vm.$mount(hydrating ? vnode.elm : undefined, hydrating)
  } catch (error) {
    abandon(vnode)
    throw error
  }
}

function prepatch(previous: VNode, next: VNode): void {
  updateChild((next.componentInstance = previous.componentInstance as Instance), next)
}

function insert({ componentInstance, context, data }: VNode): void {
  const vm = componentInstance as Instance
  if (!vm._isMounted) {
    vm._isMounted = true
    callHook(vm, 'mounted')
  }
  if (!data!.keepAlive) return
  if (!context!._isMounted) return activate(vm, true)
  // Its descendants may yet change in this flush, and all of them must hear. Until then router-view must see it active.
  vm._inactive = false
  whenSettled(() => {
    vm._inactive = true
    activate(vm, true)
  })
}

function destroy({ componentInstance, data }: VNode): void {
  const vm = componentInstance as Instance | undefined
  if (!vm || vm._isDestroyed) return
  if (data!.keepAlive) deactivate(vm, true)
  else vm.$destroy()
}

const HOOKS: Dictionary<UserFunction> = { init, prepatch, insert, destroy }

export function installHooks(data: VNodeData): void {
  const hooks = (data.hook && given(data, 'hook')) as Dictionary<UserFunction | undefined> | undefined
  if (!hooks) data.hook = { init, prepatch, insert, destroy }
  // The data may have been used for a component before.
  else if (hooks.init !== init || hooks.prepatch !== prepatch || hooks.insert !== insert || hooks.destroy !== destroy)
    joinHooks(hooks)
}

/** Hooks that the data already has, as router-view's has, run after the built-in ones. */
export function joinHooks(hooks: Dictionary<UserFunction | undefined>): void {
  for (const name of Object.keys(HOOKS)) {
    const builtIn = HOOKS[name]
    const own: (UserFunction & { _merged?: boolean }) | undefined = hooks[name]
    if (own === builtIn || own?._merged === true) continue
    const both = (first: VNode, second: unknown): void => {
      builtIn(first, second)
      own!(first, second)
    }
    both._merged = true
    hooks[name] = own ? both : builtIn
  }
}
