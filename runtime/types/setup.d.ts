// What `setup` receives, and the functions that it may call.
import { EmitFn } from './emits'
import { Dictionary, OneOrMany } from './helpers'
import { DebuggerEvent } from './reactivity'
import { VNode } from './vnode'
import { CreateElement, Vue } from './vue'

export type Slot<Props = any> = (slotProps?: Props, ...rest: any[]) => VNode[]
export type Slots = Dictionary<Slot | undefined>

export interface SetupContext<Events = {}> {
  emit: EmitFn<Events>
  slots: Slots
  attrs: Dictionary<unknown>
  listeners: Dictionary<OneOrMany<Function>>
  expose(members?: Dictionary): void
}

export const h: CreateElement
export function getCurrentInstance(): { proxy: Vue } | null

export function useSlots(): SetupContext['slots']
export function useAttrs(): SetupContext['attrs']
export function useListeners(): SetupContext['listeners']

/** The class names of a `<style module>`; `$style` unless it has a name. */
export function useCssModule(name?: string): Dictionary<string>
export function useCssVars(read: (vm: Dictionary, bindings: Dictionary) => Dictionary<string>): void

/** A symbol that carries the type of what is provided under it. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- an interface cannot extend the primitive
export interface InjectionKey<_Value> extends Symbol {}

export function provide<Value>(key: InjectionKey<Value> | string | number, value: Value): void

export function inject<Value>(key: InjectionKey<Value> | string): Value | undefined
export function inject<Value>(key: InjectionKey<Value> | string, create: Value | (() => Value), isFactory: true): Value
export function inject<Value>(key: InjectionKey<Value> | string, fallback: Value, isFactory?: false): Value

/** Adds a hook to the instance being set up, or to `target`. */
type AddHook<Hook = () => unknown> = (hook: Hook, target?: unknown) => void

export const onServerPrefetch: AddHook
export const onBeforeMount: AddHook
export const onMounted: AddHook
export const onRenderTracked: AddHook<(event: DebuggerEvent) => unknown>
export const onRenderTriggered: AddHook<(event: DebuggerEvent) => unknown>
export const onBeforeUpdate: AddHook
export const onUpdated: AddHook
export const onDeactivated: AddHook
export const onActivated: AddHook
export const onBeforeUnmount: AddHook
export const onUnmounted: AddHook

export function onErrorCaptured<Thrown = Error>(
  hook: (error: Thrown, source: any, info: string) => boolean | void,
  target?: unknown,
): void

export {}
