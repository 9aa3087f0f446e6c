import { createRequire } from 'node:module'
import path from 'node:path'
import type { Output } from '../compiler/sfc/code-writer'
import { isTypeScript, scriptLang, type Sfc } from '../compiler/sfc/descriptor'
import { scriptBindings } from '../compiler/sfc/script/compile'
import {
  compileSfcTemplate,
  compileTemplateText,
  type CompiledTemplate,
  type TemplateOptions,
  type TemplateSetting,
} from '../compiler/sfc/template'
import { isForServer, type Context } from './context'
import { loaderOptions } from './options'
import { unmapped } from './output'
import type { BlockQuery } from './query'
import { hasErrors, report } from './report'

const EXPORTS = 'export { render, staticRenderFns }'

/** A template that has an error gives no render function, so that hot reload keeps the last one that worked. */
export const brokenTemplate = (bare = false): Output => unmapped(`var render, staticRenderFns\n${bare ? '' : EXPORTS}`)

export const unlessBroken = (compiled: CompiledTemplate, bare = false): Output =>
  hasErrors(compiled.diagnostics) ? brokenTemplate(bare) : compiled

function templateOptions(context: Context, query: BlockQuery): TemplateOptions {
  const { compiler, compilerOptions, transformAssetUrls, babelParserPlugins, optimizeSSR } = loaderOptions(context)
  return {
    filename: context.resourcePath,
    id: query.scoped ? query.id : undefined,
    compiler: typeof compiler === 'string' ? createRequire(path.join(context.rootContext, '_'))(compiler) : compiler,
    compilerOptions,
    transformAssetUrls,
    babelParserPlugins,
    isProduction: query.prod,
    sourceMap: context.sourceMap,
    server: isForServer(context) && optimizeSSR !== false,
  }
}

/** Compiles the HTML in a `.vue` file. `bare` code declares `render` and `staticRenderFns` and does not export them. */
export function compileOwnTemplate(context: Context, sfc: Sfc, query: BlockQuery, bare = false): Output {
  const compiled = compileSfcTemplate(sfc, { ...templateOptions(context, query), bare })
  report(context, sfc.source, compiled.diagnostics)
  return unlessBroken(compiled, bare)
}

/** Compiles HTML from elsewhere: a file of its own, or a preprocessor. `file` is its name in the source map. */
export function compileHtml(context: Context, html: string, query: BlockQuery, file: string): CompiledTemplate {
  const setting: TemplateSetting = JSON.parse(query.setting ?? '{}')
  return compileTemplateText(html, { ...templateOptions(context, query), ...setting, filename: file })
}

/** What `compileHtml` cannot see for itself, for its query. */
export function settingOf(context: Context, sfc: Sfc): string | undefined {
  const setting: TemplateSetting = {
    functional: 'functional' in sfc.template!.attrs || undefined,
    bindings: scriptBindings(sfc, loaderOptions(context).babelParserPlugins),
    typescript: isTypeScript(scriptLang(sfc)) || undefined,
  }
  return Object.values(setting).some(Boolean) ? JSON.stringify(setting) : undefined
}
