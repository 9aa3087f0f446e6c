// The plugin puts this before the loaders that the user's rules chose for an SFC block. Where a step of ours belongs in
// the middle of those, it answers with a module that requests the chain again with that step in it.
import { isForServer, yieldsJavaScript, type ChainedLoader, type Context } from './context'
import { isCssLoader, withModulesOn } from './css-loader'
import { respond, unmapped } from './output'
import { BLANK_MAP_LOADER, BLOCK_LOADER, SCOPE_LOADER, STYLE_LOADER, TEMPLATE_LOADER } from './paths'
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
  const asJavaScript = matchedAs(
    context,
    `${file}.js`,
    formatQuery({ ...query, index: undefined, lang: undefined }),
    request,
  )
  return `export * from ${literal(asJavaScript)}`
}

/** Where the scope loader goes: after the preprocessors have run, and before CSS is turned into JavaScript. */
function scopingPosition({ lang }: BlockQuery, users: ChainedLoader[]): number {
  const cssLoader = users.findLastIndex(isCssLoader)
  return cssLoader >= 0 ? cssLoader + 1 : users.length - (lang === 'css' ? 0 : 1)
}

function routeStyle(context: Context, query: BlockQuery, { users, source }: Chain): string | undefined {
  const position = scopingPosition(query, users)
  const before = users.slice(0, position)
  const cssLoader = isCssLoader(before.at(-1)) ? before.pop()! : undefined
  // Other style loaders make modules without maps, each of which the debugger would list as a copy of the `.vue` file.
  const blankMap = context.sourceMap && before.some((loader) => !isOurStyleLoader(loader)) ? [BLANK_MAP_LOADER] : []
  // The block loader scopes the CSS itself when css-loader is next, which saves a module. A CSS module is requested
  // again even so: its class names then depend on the file alone, and are the same under any other loaders.
  if (cssLoader && position === users.length && !isCssModule(query) && blankMap.length === 0) return undefined
  const loaders = [
    ...blankMap,
    ...requestsOf(before),
    ...blankMap,
    ...(cssLoader ? [isCssModule(query) ? withModulesOn(cssLoader) : cssLoader.request] : []),
    SCOPE_LOADER,
    ...requestsOf([...users.slice(position), ...source]),
  ]
  const request = literal(remainingRequest(context, loaders))
  const hasExports = isCssModule(query) || query.shadow || isForServer(context)
  return hasExports ? `module.exports = require(${request})` : `import ${request}`
}

/** By its own name, or through the stand-in package. */
const isOurStyleLoader = ({ path }: ChainedLoader): boolean =>
  path === STYLE_LOADER || path.includes('vue-style-loader')

/** With webpack's own CSS support there is no css-loader, and scoping is the last step. */
export function routeLoader(this: Context, content: string, map?: unknown, meta?: unknown): void {
  const isNativeCss = parseQuery(this.resourceQuery)?.type === 'style' && !yieldsJavaScript(this)
  if (isNativeCss) scopeLoader.call(this, content, map, meta)
  else if (map || !yieldsJavaScript(this)) this.callback(null, content, map as never, meta as never)
  else respond(this, unmapped(content))
}

export function blankMapLoader(this: Context, code: string): void {
  respond(this, unmapped(code))
}

routeLoader.pitch = function (this: Context): void {
  const query = parseQuery(this.resourceQuery)
  const chain = chainOf(this)
  if (!query || !chain?.users.length || !yieldsJavaScript(this)) return
  const route = query.type === 'style' ? routeStyle : query.type === 'template' ? routeTemplate : undefined
  const code = route?.(this, query, chain)
  if (code) respond(this, unmapped(code))
}
