// Patches the vnodes that a closed block holds, in the order in which a classic patch would reach them.
import type { Block } from './block'
import { NESTED, WHOLE_LIST, type Hole, type Part } from './block-plan'
import { isCompatible, patchChildren, type PatchChild } from './children'
import { namespaceInHole } from './create'
import { normalizeChildren } from './normalize'

const keepsItsNode = ({ position, index }: Hole, previous: Block, next: Block): boolean =>
  position < 0 || isCompatible(previous.values[index], next.values[index])

/**
 * A vnode that needs a new node can be replaced where it stands if it is the only such among its siblings.
 * With two, Vue may pair the elements between them crosswise, and only opening the block does the same.
 */
export function canPatchInPlace(previous: Block, next: Block): boolean {
  const { plan, nodes } = previous.mounted!
  let changed: Part[] | undefined
  for (const hole of plan.holes) {
    if (keepsItsNode(hole, previous, next)) continue
    const isMoved = previous.values[hole.index].elm.parentNode !== nodes[hole.part.slot]
    if (isMoved || (changed ||= []).includes(hole.part)) return false
    changed.push(hole.part)
  }
  return true
}

export function patchHoles({ inside }: Part, previous: Block, next: Block, patch: PatchChild): void {
  let start = 0
  let end = inside.length
  while (start < end && keepsItsNode(inside[start], previous, next)) patchHole(inside[start++], previous, next, patch)
  while (end - 1 > start) patchHole(inside[--end], previous, next, patch)
  if (start < end) {
    const hole = inside[start]
    const list = [next.values[hole.index]]
    patchChildren(
      next.mounted!.nodes[hole.part.slot],
      [previous.values[hole.index]],
      list,
      namespaceInHole(hole, next),
      patch,
    )
    next.values[hole.index] = list[0]
  }
}

function patchHole(hole: Hole, previous: Block, next: Block, patch: PatchChild): void {
  const { part, position, index } = hole
  if (position === NESTED) return patchHoles(part, previous, next, patch)
  if (position !== WHOLE_LIST) return patch(previous.values[index], next.values, index)
  const children = (next.values[index] = normalizeChildren(next.values[index]))
  patchChildren(
    next.mounted!.nodes[part.slot],
    previous.values[index] || [],
    children || [],
    namespaceInHole(hole, next),
    patch,
  )
}
