import { unpolluted } from './pollution'
import type { UserFunction } from './types'

/** `Object.defineProperty`, which a `value` or `get` on Object.prototype would otherwise mislead. */
export const define = /* @__PURE__ */ unpolluted(Object.defineProperty)

/** Defines a property that loops over the object do not see. For hot code that already runs unpolluted. */
export function hide(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true })
}

export const defineHidden = /* @__PURE__ */ unpolluted(hide)

export const accessor = (get: UserFunction, set?: UserFunction): PropertyDescriptor => ({
  get,
  set,
  enumerable: true,
  configurable: true,
})

export function defineAccessor(object: object, key: PropertyKey, get: UserFunction, set?: UserFunction): void {
  define(object, key, accessor(get, set))
}
