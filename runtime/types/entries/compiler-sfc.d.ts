// `vue/compiler-sfc`
import { Dictionary } from '../helpers'
import {
  ASTElement,
  CompilerOptions,
  ErrorWithRange,
  ParseComponentOptions,
  SFCBlock,
  SFCDescriptor,
  SourceMap,
} from './compiler'

export { generateCodeFrame, parseComponent } from './compiler'
export { CompilerOptions, SFCBlock, SFCDescriptor }

export interface SFCParseOptions {
  source: string
  filename?: string
  /** Gives each block but the template a `map`. */
  sourceMap?: boolean
  compilerParseOptions?: ParseComponentOptions
}

export function parse(options: SFCParseOptions): SFCDescriptor

/** The kind of each name that a script offers to its template. */
export type BindingMetadata = Dictionary

export interface SFCScriptCompileOptions {
  /** The same as the styles get, since it names the variables of `v-bind()`. */
  id?: string
  isProd?: boolean
  sourceMap?: boolean
  babelParserPlugins?: any[]
}

export interface SFCScriptBlock extends SFCBlock {
  bindings: BindingMetadata | undefined
  /** The files that prop types were imported from. */
  deps: string[]
  warnings: string[]
}

/** Throws one error that lists every mistake. */
export function compileScript(descriptor: SFCDescriptor, options?: SFCScriptCompileOptions): SFCScriptBlock

/** Turns a module's default export into the constant `as`. */
export function rewriteDefault(code: string, as: string, parserPlugins?: any[]): string

interface Preprocessed {
  source: string
  preprocessLang?: string
  preprocessOptions?: Dictionary
}

export interface SFCTemplateCompileOptions extends Preprocessed {
  filename?: string
  bindings?: BindingMetadata
  compiler?: any
  compilerOptions?: CompilerOptions & { scopeId?: string }
  transformAssetUrls?: boolean | Dictionary<string | string[]>
  transformAssetUrlsOptions?: { base?: string; includeAbsolute?: boolean }
  isFunctional?: boolean
  isProduction?: boolean
  isTS?: boolean
  optimizeSSR?: boolean
}

export interface SFCTemplateCompileResults {
  /** Declares `render` and `staticRenderFns`. */
  code: string
  source: string
  ast: ASTElement | undefined
  errors: (string | ErrorWithRange)[]
  tips: (string | ErrorWithRange)[]
}

export function compileTemplate(options: SFCTemplateCompileOptions): SFCTemplateCompileResults

export interface SFCStyleCompileOptions extends Preprocessed {
  filename: string
  /** The scope attribute, such as `data-v-7ba5bd90`. */
  id: string
  scoped?: boolean
  isProd?: boolean
  /** Leads from `source` to its file. The result has a map only if there is this one. */
  map?: any
  postcssPlugins?: any[]
  postcssOptions?: Dictionary
}

export interface SFCStyleCompileResults {
  code: string
  map: SourceMap | undefined
  errors: unknown[]
  /** PostCSS's result. */
  rawResult: any
}

export function compileStyle(options: SFCStyleCompileOptions): SFCStyleCompileResults
export function compileStyleAsync(options: SFCStyleCompileOptions): Promise<SFCStyleCompileResults>

export {}
