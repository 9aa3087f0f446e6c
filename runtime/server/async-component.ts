import { toConstructor, type AsyncFactory } from '../component/async'
import type { Instance } from '../component/instance'
import type { UserValue } from '../shared/types'
import { isArray, isPromise } from '../shared/values'
import type { VNode } from '../vdom/vnode'

/** The runtime has started the factory, but tells no one how that ends. So each request that needs it calls it. */
function load(factory: AsyncFactory): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const result = factory(resolve, reject)
    const promise = isPromise(result) ? result : result?.component
    if (isPromise(promise)) promise.then(resolve, reject)
    if (promise !== result && result.timeout != null) {
      const timer = setTimeout(reject, result.timeout, new Error(`An async component did not load in ${result.timeout} ms.`))
      Promise.resolve(promise).then(
        () => clearTimeout(timer),
        () => clearTimeout(timer),
      )
    }
  })
}

/** Loads the component that a placeholder waits for, and returns what to render in its place. */
export async function resolvePlaceholder(placeholder: VNode): Promise<UserValue> {
  const factory: AsyncFactory = placeholder.asyncFactory
  const { data, context, children } = placeholder.asyncMeta!
  // Nothing renders again on a server, and a factory that keeps failing would hold on to every request's instances.
  factory.owners?.splice(0)
  if (!factory.resolved) {
    const loaded = toConstructor(await load(factory), context.$options._base)
    if (typeof loaded !== 'function') throw new Error(`An async component loaded ${String(loaded)}, which is no component.`)
    factory.resolved ??= loaded
  }
  const content = (context as Instance).$createElement(factory.resolved, data, children)
  if (!isArray(content)) content.parent = placeholder.parent
  return content
}
