import { Dictionary } from './helpers'
import { VNode, VNodeDirective } from './vnode'

export interface DirectiveBinding<Value = any> extends Readonly<VNodeDirective> {
  readonly value: Value
  readonly oldValue?: Value | null
  readonly modifiers: Dictionary<boolean>
}

/** Declared as a method, so that a hook may ask for a narrower element or binding than it is promised. */
interface HookSignature<Target, Value> {
  hook(el: Target, binding: DirectiveBinding<Value>, vnode: VNode, oldVnode: VNode): void
}

export type DirectiveHook<Target = any, _Previous = VNode, Value = any> = HookSignature<Target, Value>['hook']

type HookName = 'bind' | 'inserted' | 'update' | 'componentUpdated' | 'unbind'

export interface ObjectDirective<Target = any, Value = any> extends Partial<
  Record<HookName, DirectiveHook<Target, VNode, Value>>
> {}

/** A function serves as both `bind` and `update`. */
export type FunctionDirective<Target = any, Value = any> = DirectiveHook<Target, VNode, Value>

export type Directive<Target = any, Value = any> = ObjectDirective<Target, Value> | FunctionDirective<Target, Value>

export interface DirectiveOptions extends ObjectDirective<HTMLElement> {}
export type DirectiveFunction = FunctionDirective<HTMLElement>

export {}
