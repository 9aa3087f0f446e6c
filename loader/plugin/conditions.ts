// Rules see an SFC block under a name such as `App.vue.js`. Some of their conditions are about the `.vue` file itself.
import type { RuleSetCondition } from 'webpack'

/** `App.vue` for `App.vue.js`; any other path as it is. */
export const realFile = (name: string): string => name.replace(/(?<=\.vue)(?:\.module)?\.[\w+-]+$/, '')

/** webpack 4 also has `test`, `include` and `exclude` in here. */
type Logic = Partial<Record<'and' | 'or' | 'not' | 'test' | 'include' | 'exclude', RuleSetCondition>>

export function matches(condition: RuleSetCondition, value: string): boolean {
  if (typeof condition === 'string') return value.startsWith(condition)
  if (typeof condition === 'function') return condition(value)
  if (Array.isArray(condition)) return condition.some((part) => part && matches(part, value))
  if ('exec' in condition) return value.search(condition) >= 0
  const { and, or, not, test, include, exclude } = condition as Logic
  const required = [and ?? [], or ? [or] : [], test ? [test] : [], include ? [include] : []].flat()
  const forbidden = [not, exclude]
  return (
    required.every((part) => !part || matches(part, value)) && !forbidden.some((part) => part && matches(part, value))
  )
}

export const ofRealFile =
  (condition: RuleSetCondition) =>
  (name: string): boolean =>
    matches(condition, realFile(name))

export const ofEitherName =
  (condition: RuleSetCondition) =>
  (name: string): boolean =>
    matches(condition, name) || matches(condition, realFile(name))
