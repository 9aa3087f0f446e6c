// Loads the libraries under Jest. Each call gives a fresh copy, since scenarios change global state.

export type Build = 'development' | 'production'

const ORACLE = '../../oracle/node_modules'

export function loadFresh(request: string, build: Build = 'development') {
  const { NODE_ENV } = process.env
  let library: any
  process.env.NODE_ENV = build
  try {
    jest.isolateModules(() => (library = require(request)))
  } finally {
    process.env.NODE_ENV = NODE_ENV
  }
  return library
}

export const loadOracle = (build?: Build) => loadFresh(`${ORACLE}/vue/dist/vue.common.js`, build)
export const loadRuntimeOracle = (build?: Build) => loadFresh(`${ORACLE}/vue`, build)
export const loadOriel = (build?: Build) => loadFresh('oriel/full', build)

/** Compiles template strings ahead of the full build, which would make blocks of them. Mistakes are left to it. */
function withCompiler(Vue: any, compiler: any) {
  const mount = Vue.prototype.$mount
  Vue.prototype.$mount = function (...args: unknown[]) {
    const { render, template, delimiters, comments } = this.$options
    if (!render && typeof template === 'string' && template.trimStart().startsWith('<')) {
      const code = compiler.compile(template, { delimiters, comments })
      if (!code.errors.length && !code.tips.length) {
        try {
          this.$options.staticRenderFns = code.staticRenderFns.map((body: string) => new Function(body))
          this.$options.render = new Function(code.render)
        } catch (error) {
          if (error.name !== 'SyntaxError') throw error
        }
      }
    }
    return mount.apply(this, args)
  }
  return Vue
}

/** The ways in which a template reaches Oriel's runtime. */
export const PATHS = {
  blocks: loadOriel,
  classic: (build: Build) => withCompiler(loadOriel(build), require('oriel/compiler')),
  'precompiled by Vue': (build: Build) => withCompiler(loadOriel(build), require(`${ORACLE}/vue-template-compiler`)),
}
