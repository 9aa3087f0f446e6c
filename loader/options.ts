import type { TemplateOptions } from '../compiler/sfc/template'
import type { Context } from './context'
import { plainError } from './report'

export interface LoaderOptions {
  compilerOptions?: TemplateOptions['compilerOptions']
  /** A template compiler to use in place of Oriel's, or its package's name. */
  compiler?: string | TemplateOptions['compiler']
  transformAssetUrls?: TemplateOptions['transformAssetUrls']
  babelParserPlugins?: TemplateOptions['babelParserPlugins']
  hotReload?: boolean
  productionMode?: boolean
  optimizeSSR?: boolean
  shadowMode?: boolean
  exposeFilename?: boolean
}

type Check = [expected: string, accepts: (value: unknown) => boolean]

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isStrings = (value: unknown): boolean => [value].flat().every((item) => typeof item === 'string')

const BOOLEAN: Check = ['true or false', (value) => typeof value === 'boolean']
const OBJECT: Check = ['an object', isObject]
const LIST: Check = ['an array', Array.isArray]

const SCHEMA = new Map<string, Check>([
  ['compilerOptions', OBJECT],
  ['compilerOptions.whitespace', ["'preserve' or 'condense'", (value) => value === 'preserve' || value === 'condense']],
  ['compilerOptions.preserveWhitespace', BOOLEAN],
  ['compilerOptions.directives', OBJECT],
  ['compilerOptions.modules', LIST],
  [
    'compiler',
    [
      'an object with a compile function, or the name of a package that exports one',
      (value) => typeof value === 'string' || (isObject(value) && typeof value.compile === 'function'),
    ],
  ],
  [
    'transformAssetUrls',
    [
      "false, or attribute names by tag, such as { video: ['src', 'poster'] }",
      (value) => typeof value === 'boolean' || (isObject(value) && Object.values(value).every(isStrings)),
    ],
  ],
  ['babelParserPlugins', LIST],
  ['hotReload', BOOLEAN],
  ['productionMode', BOOLEAN],
  ['optimizeSSR', BOOLEAN],
  ['shadowMode', BOOLEAN],
  ['exposeFilename', BOOLEAN],
])

/** Options of vue-loader 15 and earlier that have nothing left to control. Configs and build tools still pass them. */
const WITHOUT_EFFECT = new Set(
  `cacheDirectory cacheIdentifier prettify transpileOptions experimentalInlineMatchResource loaders preLoaders
  postLoaders postcss autoprefixer cssSourceMap cssModules cacheBusting esModule extractCSS buble transformToRequire
  preserveWhitespace compilerModules compilerDirectives threadMode`.split(/\s+/),
)

/** The options of the running loader, whether a rule gave them as an object or a request as a query. */
export function rawOptions(context: Context): Record<string, unknown> {
  const { query } = context
  if (typeof query !== 'string') return Object.assign(Object.create(null), query)
  if (query.startsWith('?{')) return Object.assign(Object.create(null), JSON.parse(query.slice(1)))
  const options: Record<string, unknown> = Object.create(null)
  for (const [name, value] of new URLSearchParams(query)) {
    options[name] = value === 'false' ? false : value === '' || value === 'true' || value
  }
  return options
}

/** `null` means the default, as `undefined` does. */
export function loaderOptions(context: Context): LoaderOptions {
  const options = rawOptions(context)
  for (const name in options) options[name] ??= undefined
  return options
}

/** The compilations that were told of an unknown option, so that each is told once and not for every file. */
const warned = new WeakSet<object>()

/** Throws for a value of the wrong kind. An unknown name is only a warning, since vue-loader 15 passed over it. */
export function checkOptions(context: Context): void {
  const options = rawOptions(context)
  for (const [name, [expected, accepts]] of SCHEMA) {
    const value = name.split('.').reduce<unknown>((parent, key) => ownValue(parent, key), options)
    if (value == null || accepts(value)) continue
    const given = typeof value === 'function' ? 'a function' : JSON.stringify(value)
    throw plainError(`The option "${name}" of oriel/loader must be ${expected}, but it is ${given}.`)
  }
  const unknown = Object.keys(options).filter((name) => !SCHEMA.has(name) && !WITHOUT_EFFECT.has(name))
  const compilation = context._compilation ?? SCHEMA
  if (unknown.length === 0 || warned.has(compilation)) return
  warned.add(compilation)
  const known = [...SCHEMA.keys()].filter((name) => !name.includes('.')).join(', ')
  for (const name of unknown) {
    context.emitWarning(
      plainError(`oriel/loader has no option "${name}", so it does nothing.\n\nFix: Use one of ${known}.`),
    )
  }
}

function ownValue(parent: unknown, key: string): unknown {
  return isObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined
}

export function isProductionBuild(context: Context, { productionMode }: LoaderOptions): boolean {
  return productionMode ?? (context.mode === 'production' || process.env.NODE_ENV === 'production')
}
