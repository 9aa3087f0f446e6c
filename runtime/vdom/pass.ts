// What the patch that is under way shares with the patches of the components that it creates.
import { nextTick } from '../shared/next-tick'
import type { Context, VNode } from './vnode'

/** The instance whose tree is being patched, and so the parent of any component made now. */
export let patchingInstance: Context | undefined

/** True while server-rendered nodes are being adopted, so that what is already right is left alone. */
export let isAdopting = false

type Insertion = VNode | (() => void)

let insertions: Insertion[] | undefined

export function setPatchingInstance(instance: Context | undefined): Context | undefined {
  const previous = patchingInstance
  patchingInstance = instance
  return previous
}

export function setAdopting(value: boolean): boolean {
  const previous = isAdopting
  isAdopting = value
  return previous
}

export const isCollectingInsertions = (): boolean => !!insertions

/** Runs a callback, or a vnode's `insert` hook, once the new elements are in the document. */
export function afterInsertion(insertion: Insertion): void {
  if (insertions) insertions.push(insertion)
  else runInsertion(insertion)
}

function runInsertion(insertion: Insertion): void {
  if (typeof insertion === 'function') insertion()
  else insertion.data!.hook!.insert!(insertion)
}

/**
 * Ends a component that a failed patch has made, since no tree holds it. That waits for the next tick, so that what its
 * hooks throw cannot take the place of the patch's own error.
 */
export function abandon({ componentInstance: vm }: VNode): void {
  if (vm && !vm._isMounted) nextTick(() => vm.$destroy())
}

/** Does `work`, and then what it has put off with `afterInsertion`. */
export function collectInsertions(work: () => void): void {
  const outer = insertions
  const own: Insertion[] = (insertions = [])
  try {
    work()
    insertions = undefined
    for (const insertion of own) runInsertion(insertion)
  } catch (error) {
    // Only if `work` failed. After it, the tree is whole and holds its components.
    if (insertions) for (const insertion of own) if (typeof insertion !== 'function') abandon(insertion)
    throw error
  } finally {
    insertions = outer
  }
}
