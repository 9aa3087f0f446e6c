import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import ts from 'typescript'

/** This folder is a package of its own, so Oriel's names resolve only from the root. */
export const load = createRequire(path.join(__dirname, '../../package.json'))

export const sfc = load('oriel/compiler-sfc')

export const oracle = createRequire(path.join(__dirname, '../oracle/package.json'))

export const script = (source, options = {}, filename = 'Sample.vue') =>
  sfc.compileScript(sfc.parse({ source, filename }), { id: 'abc', ...options })

export const setup = (code, rest = '') => `<script setup>\n${code}\n</script>\n${rest}`
export const typedSetup = (code, rest = '') => `<script setup lang="ts">\n${code}\n</script>\n${rest}`

export function evaluate(code, modules = {}, lang = 'ts') {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    esModuleInterop: true,
    experimentalDecorators: true,
  }
  const { outputText, diagnostics } = ts.transpileModule(code, {
    compilerOptions,
    fileName: `module.${lang}`,
    reportDiagnostics: true,
  })
  if (diagnostics.length > 0) throw new Error(`${diagnostics[0].messageText} in:\n${code}`)
  const module = { exports: {} as any }
  const resolve = (request) => {
    if (request in modules) return modules[request]
    throw new Error(`Nothing stands for "${request}"`)
  }
  new Function('module', 'exports', 'require', outputText)(module, module.exports, resolve)
  return module.exports
}

/** Makes a component of a file as a bundler would, with either library's `vue/compiler-sfc`. */
export function build({ compiler, Vue }, source, modules = {}, { filename = 'Sample.vue', isProd = false } = {}) {
  const descriptor = compiler.parse({ source, filename })
  const compiled = compiler.compileScript(descriptor, { id: 'abc', isProd })
  const exported = evaluate(compiled.content, { vue: Vue, ...modules }, compiled.lang ?? 'js')
  const component = exported.default ?? exported
  if (!descriptor.template) return component
  const { code, errors } = compiler.compileTemplate({
    source: descriptor.template.content,
    filename,
    bindings: compiled.bindings,
    isTS: compiled.lang === 'ts',
    prettify: false,
  })
  expect(errors).toEqual([])
  Object.assign(component.options ?? component, new Function(`${code}; return { render, staticRenderFns }`)())
  return component
}

const folders = []
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true })))

export function writeFolder(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'oriel-sfc-')))
  folders.push(folder)
  for (const [name, text] of Object.entries<string>(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), text)
  }
  return folder
}

export const filesIn = (folder, ending) =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => path.join(folder, file))

/** The line, counted from 1, and the column, counted from 0, at which some text first stands. */
export function positionOf(text, part) {
  expect(text).toContain(part)
  const lines = text.slice(0, text.indexOf(part)).split('\n')
  return { line: lines.length, column: lines.at(-1).length }
}
