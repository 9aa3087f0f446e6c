import { shield } from './pollution'
import type { UserFunction } from './types'

/** Defines a property that loops over the object do not see. */
export function defineHidden(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, shield({ value, writable: true, configurable: true }))
}

/** Descriptors are kept and shared, and so must not inherit a `value` that turns up on Object.prototype later. */
export const accessor = (get: UserFunction, set?: UserFunction): PropertyDescriptor =>
  Object.setPrototypeOf({ get, set, enumerable: true, configurable: true }, null)

export function defineAccessor(object: object, key: PropertyKey, get: UserFunction, set?: UserFunction): void {
  Object.defineProperty(object, key, shield({ get, set, enumerable: true, configurable: true }))
}
