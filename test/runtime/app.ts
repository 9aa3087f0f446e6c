// For tests in jsdom that state what Oriel must do, where Vue is no guide.
import { loadOriel, type Build } from '../differential/harness/libraries'

/** A fresh copy of the full build. Warnings and errors are collected, and one that a test does not take fails it. */
export function useOriel(build: Build = 'development') {
  const state = { Vue: undefined as any, warnings: [] as string[], errors: [] as any[] }

  beforeEach(() => {
    state.Vue = loadOriel(build)
    Object.assign(state.Vue.config, {
      productionTip: false,
      warnHandler: (message, _, trace) => state.warnings.push(message + trace),
      errorHandler: (error) => state.errors.push(error),
    })
  })
  afterEach(() => {
    document.body.textContent = ''
    expect([...state.warnings.splice(0), ...state.errors.splice(0)]).toEqual([])
  })

  return {
    get Vue() {
      return state.Vue
    },
    mount: (options: object) => new state.Vue(options).$mount(document.body.appendChild(document.createElement('div'))),
    takeWarnings: () => state.warnings.splice(0),
    takeErrors: () => state.errors.splice(0),
  }
}

export const settle = () => new Promise((resolve) => setTimeout(resolve))
