import { DebuggerOptions, Ref } from './reactivity'

export type WatchStopHandle = () => void
export type WatchSource<Value = any> = (() => Value) | Ref<Value>

type OnCleanup = (cleanup: () => void) => void
export type WatchEffect = (onCleanup: OnCleanup) => void
export type WatchCallback<Value = any, Old = any> = (value: Value, oldValue: Old, onCleanup: OnCleanup) => any

export interface WatchOptionsBase extends DebuggerOptions {
  /** When to run after a change: before the component updates (the default), after it, or at once. */
  flush?: 'pre' | 'post' | 'sync'
}

export interface WatchOptions<Immediate = boolean> extends WatchOptionsBase {
  deep?: boolean
  immediate?: Immediate
}

/** An immediate watcher's first call has no old value. */
type Old<Value, Immediate> = true extends Immediate ? Value | undefined : Value
type ValueOf<Source> = Source extends WatchSource<infer Value> ? Value : Source
type ValuesOf<Sources, Immediate = false> = {
  -readonly [Index in keyof Sources]: Old<ValueOf<Sources[Index]>, Immediate>
}

export function watch<Value, Immediate extends boolean = false>(
  source: WatchSource<Value>,
  callback: WatchCallback<Value, Old<Value, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchStopHandle
export function watch<Sources extends readonly object[], Immediate extends boolean = false>(
  sources: readonly [...Sources],
  callback: WatchCallback<ValuesOf<Sources>, ValuesOf<Sources, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchStopHandle
export function watch<State extends object, Immediate extends boolean = false>(
  reactiveState: State,
  callback: WatchCallback<State, Old<State, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchStopHandle

export function watchEffect(run: WatchEffect, options?: WatchOptionsBase): WatchStopHandle
export function watchPostEffect(run: WatchEffect, debug?: DebuggerOptions): WatchStopHandle
export function watchSyncEffect(run: WatchEffect, debug?: DebuggerOptions): WatchStopHandle

export function nextTick(): Promise<void>
export function nextTick<This = undefined>(callback: (this: This, ...args: any[]) => unknown, thisArg?: This): void

export {}
