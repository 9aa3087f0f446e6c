// The attributes by which scoped styles find their elements.
import { patchingInstance } from './pass'
import type { VNode } from './vnode'

export const ownScopeOf = (vnode: VNode): string | undefined => vnode.context?.$options._scopeId

/** Slot content also gets the scope of the component that shows it. */
export const hostScopeOf = (vnode: VNode): string | undefined =>
  patchingInstance !== vnode.context && patchingInstance !== vnode.fnContext
    ? patchingInstance?.$options._scopeId
    : undefined

function mark(element: Element, scopeId: string | undefined): void {
  if (scopeId) element.setAttribute(scopeId, '')
}

/** A component's root also gets the scope of each template that uses the component. */
export function addOuterScopes(element: Element, vnode: VNode): void {
  for (let outer = vnode.parent; outer; outer = outer.parent) mark(element, ownScopeOf(outer))
}

/** Several ids when a functional component is the root of another. */
export function addFunctionalScopes({ elm, fnScopeId }: VNode): void {
  if (fnScopeId) for (const id of fnScopeId.split(' ')) mark(elm, id)
}

export function addScopes(vnode: VNode): void {
  if (vnode.fnScopeId) addFunctionalScopes(vnode)
  // The root element of a new component has these already.
  else if (!vnode.componentInstance || vnode.data!.keepAlive) {
    mark(vnode.elm, ownScopeOf(vnode))
    addOuterScopes(vnode.elm, vnode)
  }
  mark(vnode.elm, hostScopeOf(vnode))
}
