import { given } from '../../contract/keys'
import { config } from './config'
import { inBrowser } from './environment'
import { untracked } from './reader'
import type { Owner, UserFunction, UserValue } from '../../contract/types'
import { isPromise } from '../../contract/values'
import { warn } from './warn'

/** Offers an error to each ancestor's `errorCaptured` hooks, and then to `config.errorHandler`. */
export function handleError(error: unknown, owner: Owner | null | undefined, info: string): void {
  untracked(() => {
    for (let ancestor = owner?.$parent; ancestor; ancestor = ancestor.$parent) {
      for (const hook of given(ancestor.$options, 'errorCaptured') || []) {
        try {
          if (hook.call(ancestor, error, owner, info) === false) return
        } catch (hookError) {
          handleGlobally(hookError, ancestor, 'errorCaptured hook')
        }
      }
    }
    handleGlobally(error, owner, info)
  })
}

function handleGlobally(error: unknown, owner: Owner | null | undefined, info: string): void {
  if (config.errorHandler) {
    try {
      return config.errorHandler.call(null, error, owner, info)
    } catch (handlerError) {
      if (handlerError !== error) {
        if (__DEV__) warnOf(handlerError, null, 'config.errorHandler')
        report(handlerError, owner)
      }
    }
  }
  if (__DEV__) warnOf(error, owner, info)
  report(error, owner)
}

function warnOf(error: unknown, owner: Owner | null | undefined, info: string): void {
  warn(`Error in ${info}: "${error instanceof Error ? error : String(error)}"`, owner)
}

const isDrawn = (owner: Owner | null | undefined): boolean =>
  !!owner && ((owner._isMounted && !!owner._host_) || isDrawn(owner.$parent))

function report(error: unknown, owner: Owner | null | undefined): void {
  // A server has no console that anyone watches, and must fail the request. A tree on a host has to go on.
  if (!inBrowser && !isDrawn(owner)) throw error
  console.error(error)
}

/** For an error that no caller waits for. Thrown on a server, it would end the process, not just its request. */
export function handleLateError(error: unknown, owner: Owner | null | undefined, info: string): void {
  try {
    handleError(error, owner, info)
  } catch (unhandled) {
    ;(owner?.$root?._failRequest || console.error)(unhandled)
  }
}

/** One promise may come back through several nested calls, and is reported once. */
const watchedPromises = /* @__PURE__ */ new WeakSet<object>()

/** Calls a user's function. What it throws, or what its promise rejects with, goes to `handleError`. */
export function callUser(
  handler: UserFunction,
  self: unknown,
  args: ArrayLike<unknown> | undefined,
  owner: Owner | null | undefined,
  info: string,
): UserValue {
  try {
    const result = args ? handler.apply(self, args as unknown[]) : handler.call(self)
    if (result && !result._isVue && isPromise(result) && !watchedPromises.has(result)) {
      watchedPromises.add(result)
      result.catch((error) => handleLateError(error, owner, `${info} (Promise/async)`))
    }
    return result
  } catch (error) {
    handleError(error, owner, info)
  }
}
