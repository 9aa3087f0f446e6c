// What is done to all vnode data as it comes from a render function.
import { traverse } from '../reactivity/traverse'
import { isPolluted, shield } from '../shared/pollution'
import { isObject } from '../shared/values'
import type { VNodeData } from '../vdom/vnode'

export function shieldData(data: VNodeData): VNodeData {
  if (!isPolluted) return data
  shield(data)
  for (const field of ['attrs', 'domProps', 'props', 'on', 'nativeOn', 'hook', 'scopedSlots', 'model']) shield(data[field])
  for (const directive of data.directives || []) shield(shield(directive).modifiers)
  return data
}

/** The component that renders a vnode must hear of changes inside these objects, even if another one patches it. */
export function trackClassAndStyle(data: VNodeData): void {
  if (isObject(data.style)) traverse(data.style)
  if (isObject(data.class)) traverse(data.class)
}
