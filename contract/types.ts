/** Whatever a user passes where Vue's API is untyped: options, props, state, event arguments. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type UserValue = any

export type UserFunction = (this: UserValue, ...args: UserValue[]) => UserValue

export type Dictionary<Value = UserValue> = Record<string, Value>

/** What the rooms below `component/` know of a component's options. */
export interface OwnerOptions {
  name?: string
  /** The name that `<script setup>` takes from its file. */
  __name?: string
  /** The `.vue` file, in development. */
  __file?: string
  /** The tag by which the parent's template used the component. */
  _componentTag?: string
  /** The attribute of its scoped CSS. */
  _scopeId?: string
  components?: Dictionary
  directives?: Dictionary
  errorCaptured?: UserFunction[]
  inheritAttrs?: boolean
  /** It has no element of its own, as `<keep-alive>`, and is no one's `$parent` or child. */
  abstract?: boolean
}

/** What the rooms below `component/` know of an instance. */
export interface Owner {
  $options: OwnerOptions
  $parent?: Owner
  $root?: Owner
  _isBeingDestroyed?: boolean
  _isMounted?: boolean
  _host_?: object
  /** On the root, while `oriel/server` renders it. */
  _failRequest?: (error: unknown) => void
}
