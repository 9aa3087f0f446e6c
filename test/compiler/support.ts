const { compile } = require('oriel/compiler')
const { compileTemplate } = require('oriel/compiler-sfc')
const Vue = require('oriel/full')

Object.assign(Vue.config, { productionTip: false, devtools: false })
Vue.config.errorHandler = (error: Error) => {
  throw error
}

export const oracle = require('../oracle/node_modules/vue-template-compiler')

/** Each way of compiling a template gives a component's options. */
export const DIALECTS: Record<string, (template: string, options?: any) => object> = {
  'portable code'(template, options) {
    const { render, staticRenderFns, errors } = compile(template, options)
    expect(errors).toEqual([])
    return { render: new Function(render), staticRenderFns: staticRenderFns.map((body: string) => new Function(body)) }
  },
  'a module': (template, compilerOptions) => loadModule(template, { compilerOptions }),
  'the full build': (template, options) => Vue.compile(template, options),
}

export function moduleCode(source: string, options = {}): string {
  const { code, errors } = compileTemplate({ source, ...options })
  expect(errors).toEqual([])
  return code
}

export function loadModule(source: string, options = {}) {
  return new Function(`'use strict';${moduleCode(source, options)};return { render, staticRenderFns }`)()
}

export function mount(...options: object[]) {
  return new Vue(Object.assign({}, ...options)).$mount()
}

/** Each mistake as its severity, the text that it points at, and its message. */
export function mistakesIn(template: string, options = {}): string[][] {
  const { errors, tips } = compile(template, { ...options, outputSourceRange: true })
  const describe =
    (severity: string) =>
    ({ msg, start, end }: any) => [severity, template.slice(start, end), msg]
  return [...errors.map(describe('error')), ...tips.map(describe('warning'))]
}
