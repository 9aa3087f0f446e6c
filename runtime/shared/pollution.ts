// Options and vnode data are plain objects with optional keys, so a key that an attack has put on Object.prototype
// would pass for one of them. Checking every read would slow every app. Instead each render looks at the prototype
// once, and only if it is polluted are those objects cut off from it before they are read.
import type { Dictionary } from './types'
import { isObject } from './values'

const PROBE = {}
const NOTHING = /* @__PURE__ */ Object.create(null)

/** Stands in for Object.prototype: it has the standard methods, which libraries call, and nothing else. */
export const CLEAN_PROTOTYPE: object = /* @__PURE__ */ (() => {
  const standard = Object.getOwnPropertyDescriptors(Object.prototype)
  for (const key in PROBE) delete standard[key]
  for (const key of Object.keys(standard)) Object.setPrototypeOf(standard[key], null)
  return Object.create(null, standard)
})()

export let isPolluted = false

export function checkForPollution(): void {
  isPolluted = false
  for (const key in PROBE) isPolluted = key in PROBE
}

export function shield<Value>(value: Value): Value {
  if (isPolluted && isObject(value) && Object.getPrototypeOf(value) === Object.prototype) {
    Reflect.setPrototypeOf(value, CLEAN_PROTOTYPE)
  }
  return value
}

/** An object that users may see, and call `hasOwnProperty` on. */
export const record = <Value>(): Dictionary<Value> => (isPolluted ? Object.create(CLEAN_PROTOTYPE) : {})

/** An object in which any name is a safe key. Unlike `Object.create(null)`, it starts out in the engine's fast mode. */
export const dictionary = <Value>(): Dictionary<Value> => Object.create(NOTHING)

export const EMPTY: Readonly<Dictionary> = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.create(CLEAN_PROTOTYPE))

/** Copies enumerable keys, inherited ones too. */
export function extend<Target extends Dictionary>(target: Target, source: Dictionary | null | undefined): Target {
  for (const key in shield(source)) (target as Dictionary)[key] = source![key]
  return target
}
