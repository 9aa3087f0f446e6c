// Brings a host's nodes from one vnode tree to the next.
import { hasOwn } from '../../contract/values'
import { Block, isClosed } from './blocks/block'
import { canPatchInPlace, patchHoles } from './blocks/holes'
import { closeBlock, updateBlock } from './blocks/nodes'
import { namespaceInside } from './blocks/plan'
import { isCompatible, patchChildren } from './children'
import { applyData, claim, createNode } from './create'
import { finishDirectives, updateDirectives } from './directives'
import { reselect, updateElement } from './element-data'
import { featuresOf, HAS_DIRECTIVES, HAS_PROPERTIES, HAS_REF } from './features'
import { hookOf } from './hooks'
import { host, setHost, type HostNode } from './host'
import { collectInsertions, isCollectingInsertions } from './pass'
import { refOf, registerRef } from './refs'
import { destroyTree, releaseData, removeTree } from './remove'
import { addScopes, hasSameScopes, replaceScopes } from './scope-ids'
import { innermost, VNode, type Context } from './vnode'
import type { Directive } from './vnode-data'

const NO_CHILDREN: VNode[] = []

/** Libraries' copies of a vnode count too. */
const isVNode = (value: object): value is VNode => hasOwn(value, 'componentOptions')

/**
 * `previous` is the instance's last tree, or on mounting a node to replace or adopt, or nothing.
 * Without `next`, the last tree is destroyed. Returns the root node.
 */
export function patch(
  vm: Context,
  previous: VNode | HostNode | undefined,
  next: VNode | null | undefined,
  mustAdopt?: boolean,
): HostNode | undefined {
  if (next?.parent && isCollectingInsertions() && !(previous && isVNode(previous))) {
    // A new child belongs to its parent's patch: it is not in place until that patch is over.
    patchOrFallBack(vm, previous, next, mustAdopt)
  } else if (vm._host_) {
    const outerHost = setHost(vm._host_)
    try {
      if (next) collectInsertions(() => patchOrFallBack(vm, previous, next, mustAdopt))
      else if (previous) destroyTree(previous as VNode)
    } finally {
      setHost(outerHost)
    }
  }
  return next?.elm
}

/**
 * When patching throws, the new tree is only half attached. The old one is whole but no longer describes the nodes, so
 * it gets a key that equals no other, and the next render replaces it.
 */
function patchOrFallBack(vm: Context, previous: VNode | HostNode | undefined, next: VNode, mustAdopt?: boolean): void {
  try {
    patchRoot(previous, next, mustAdopt)
  } catch (error) {
    const last = previous && isVNode(previous) ? previous : null
    if (vm._vnode === next) vm._vnode = last
    if (last && last.elm === next.elm && !last.componentInstance) last.key = NaN
    throw error
  }
}

function patchRoot(previous: VNode | HostNode | undefined, next: VNode, mustAdopt: boolean | undefined): void {
  const namespace = next.parent?.ns
  if (!previous) createNode(next, namespace)
  else if (isVNode(previous)) {
    if (isCompatible(previous, next)) patchVNode(previous, next)
    else replaceRoot(previous, next)
    if (previous.elm !== next.elm)
      for (let outer: VNode | undefined = next; outer; outer = placeholderOf(outer)) outer.elm = next.elm
  } else if (!host.adopt_?.(previous, next, namespace, mustAdopt)) {
    replaceRoot(new VNode('', undefined, undefined, undefined, previous), next)
  }
}

/** The vnode of the component whose root this is. A component that keep-alive has put away is not its root any more. */
const placeholderOf = (root: VNode): VNode | undefined =>
  root.parent?.componentInstance?._vnode === root ? root.parent : undefined

function replaceRoot(previous: VNode, next: VNode): void {
  const oldNode = previous.elm
  const container = host.parentOf_(oldNode)
  // Taken first: what the new tree's hooks append to the container, as dialogs do to <body>, comes before a last root.
  const following = container && host.nextOf_(oldNode)
  const node = createNode(next, next.parent?.ns)
  // An element that is already leaving belongs to a component that keep-alive has put away.
  if (container && !host.presence_?.isDeparting_(oldNode))
    host.insert_(node, container, following && host.nextOf_(oldNode))
  // What the parents put on the old element moves to the new one.
  const isElement = innermost(next).tag
  for (let outer = placeholderOf(next); outer; outer = placeholderOf(outer)) {
    const placeholder = outer
    releaseData(placeholder)
    placeholder.elm = node
    if (isElement) {
      collectInsertions(() => applyData(placeholder, false))
      addScopes(placeholder)
    } else registerRef(placeholder)
  }
  if (container) removeTree(previous)
  else destroyTree(previous)
}

function patchChild(previous: VNode, list: VNode[], index: number): void {
  const vnode = list[index]
  if (previous === vnode) return
  const isSameTree = vnode.isStatic && previous.isStatic && vnode.context === previous.context
  if (isSameTree && (vnode.isCloned || vnode.isOnce || vnode.elm)) {
    // The old tree knows its nodes and its components all the way down, so it stays.
    vnode.elm ||= previous.elm
    vnode.componentInstance ||= previous.componentInstance
    list[index] = previous
  } else {
    patchVNode(previous, claim(list, index))
  }
}

function patchVNode(previous: VNode, next: VNode): void {
  if (previous === next) return
  const node = (next.elm = previous.elm)
  next.ns = previous.ns
  if (previous.asyncFactory && previous.isAsyncPlaceholder) return void host.adopt_!(node, next, next.ns, true)
  if (!next.tag) {
    if (previous.text !== next.text) host.setText_(node, next.text!)
    return
  }

  next.features_ = featuresOf(next.data)
  hookOf(next, 'prepatch')?.(previous, next)
  const features = previous.features_ | next.features_
  const isRescoped = !hasSameScopes(previous, next)
  let updatedDirectives: Directive[] | undefined
  if (innermost(next).tag) {
    if (isRescoped) replaceScopes(previous, next)
    updateElement(previous, next)
    if (features & HAS_REF && refOf(previous) !== refOf(next)) {
      registerRef(previous, true)
      registerRef(next)
    }
    if (features & HAS_DIRECTIVES) updatedDirectives = updateDirectives(previous, next)
    hookOf(next, 'update')?.(previous, next)
  }
  if (!isClosed(next)) patchContent(previous, next)
  else if (!isRescoped && canTakeOver(previous, next)) {
    patchHoles(updateBlock(previous, next).root_, previous, next, patchChild)
  } else {
    patchContent(previous, next)
    next.opened!.isIntact_ = true
  }
  if (next.features_ & HAS_PROPERTIES && next.tag === 'select') reselect(next)
  hookOf(next, 'postpatch')?.(previous, next)
  if (updatedDirectives) finishDirectives(updatedDirectives, previous, next)
}

function canTakeOver(previous: VNode, next: Block): previous is Block {
  if (!(previous instanceof Block) || previous.shape !== next.shape) return false
  if (previous.opened?.isIntact_ && host.cloning_) closeBlock(previous)
  return !previous.opened && canPatchInPlace(previous, next)
}

function patchContent(previous: VNode, next: VNode): void {
  const before = previous.children
  const { children, text, elm } = next
  if (previous.text !== text) host.setProperty_(elm, 'textContent', text ?? '', previous.text)
  if (before !== children && text == null)
    patchChildren(elm, before || NO_CHILDREN, children || NO_CHILDREN, namespaceInside(next.tag, next.ns), patchChild)
}
