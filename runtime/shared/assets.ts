import { camelize, capitalize } from './names'
import type { Dictionary, UserValue } from './types'
import { hasOwn } from './values'

/**
 * Finds a component, directive or filter by its name as written, in camelCase or in PascalCase.
 * A registry inherits from the global one, and a local entry wins under any spelling.
 */
export function findAsset(registry: Dictionary | undefined, name: string): UserValue {
  if (typeof name !== 'string') return
  const camel = camelize(name)
  const pascal = capitalize(camel)
  for (let level = registry; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    const key = hasOwn(level, name) ? name : hasOwn(level, camel) ? camel : hasOwn(level, pascal) && pascal
    if (key) return level[key]
  }
}
