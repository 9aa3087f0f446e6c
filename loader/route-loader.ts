// The plugin puts this before the loaders that the user's rules chose for an SFC block. Where a step of ours belongs in
// the middle of those, it answers with a module that requests the chain again with that step in it.
import { yieldsJavaScript, type ChainedLoader, type Context } from './context'
import { isCssLoader, withModulesOn } from './css-loader'
import { NO_SOURCES, respond, unmapped } from './output'
import { BLOCK_LOADER, SCOPE_LOADER, TEMPLATE_LOADER } from './paths'
import { formatQuery, isCssModule, parseQuery, type BlockQuery } from './query'
import { chainRequest, escapedResourcePath, literal, matchedAs, remainingRequest, requestsOf } from './requests'
import { scopeLoader } from './scope-loader'

/** The user's loaders, then the block loader and whatever prepares its source. */
interface Chain {
  users: ChainedLoader[]
  source: ChainedLoader[]
}

function chainOf(context: Context): Chain | undefined {
  const rest = context.loaders.slice(context.loaderIndex + 1)
  const start = rest.findIndex((loader) => loader.path === BLOCK_LOADER)
  return start < 0 ? undefined : { users: rest.slice(0, start), source: rest.slice(start) }
}

function routeTemplate(context: Context, query: BlockQuery, { users, source }: Chain): string {
  const loaders = [TEMPLATE_LOADER + source[0].query, ...requestsOf([...users, ...source])]
  const file = escapedResourcePath(context)
  const request = chainRequest(context, loaders, file, context.resourceQuery)
  const asJavaScript = matchedAs(context, `${file}.js`, formatQuery({ ...query, index: undefined, lang: undefined }), request)
  return `export * from ${literal(asJavaScript)}`
}

function routeStyle(context: Context, query: BlockQuery, { users, source }: Chain): string | undefined {
  const cssLoader = users.findLastIndex(isCssLoader)
  // The block loader scopes the CSS itself when css-loader is next, which saves a module. A CSS module is requested
  // again even so: its class names then depend on the file alone, and are the same under any other loaders.
  if (cssLoader === users.length - 1 && !isCssModule(query)) return undefined
  const firstPreprocessor = cssLoader >= 0 ? cssLoader + 1 : users.length - (query.lang === 'css' ? 0 : 1)
  const loaders = requestsOf([...users, ...source]).toSpliced(firstPreprocessor, 0, SCOPE_LOADER)
  if (cssLoader >= 0 && isCssModule(query)) loaders[cssLoader] = withModulesOn(users[cssLoader])
  const request = literal(remainingRequest(context, loaders))
  const hasExports = isCssModule(query) || query.shadow || context.target === 'node'
  return hasExports ? `module.exports = require(${request})` : `import ${request}`
}

/** With webpack's own CSS support there is no css-loader, and scoping is the last step. */
export function routeLoader(this: Context, content: string, map?: unknown, meta?: unknown): void {
  if (parseQuery(this.resourceQuery)?.type === 'style' && !yieldsJavaScript(this)) return scopeLoader.call(this, content, map, meta)
  const fallback = this.sourceMap && yieldsJavaScript(this) ? NO_SOURCES : undefined
  this.callback(null, content, (map ?? fallback) as never, meta as never)
}

routeLoader.pitch = function (this: Context): void {
  const query = parseQuery(this.resourceQuery)
  const chain = chainOf(this)
  if (!query || !chain?.users.length || !yieldsJavaScript(this)) return
  const route = query.type === 'style' ? routeStyle : query.type === 'template' ? routeTemplate : undefined
  const code = route?.(this, query, chain)
  if (code) respond(this, unmapped(code))
}
