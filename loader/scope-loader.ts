// Scopes what a style's preprocessor made. The route loader puts it into the chain, before css-loader.
import { needsStylePass } from '../compiler/sfc/style/compile'
import { isCssLoader, nextLoader, type ChainedLoader, type Context } from './context'
import { isCssModule, parseQuery } from './query'
import { asSourceMap, finishStyle, respondWithCss } from './style'

/** `<style module>` asks for a CSS module, but css-loader by default decides that by the file's name. */
function turnOnModules(cssLoader: ChainedLoader): void {
  const options = cssLoader.options ?? {}
  if (typeof options === 'string') return
  const { modules } = options as { modules?: boolean | string | { auto?: unknown } }
  if (modules === undefined) cssLoader.options = { ...options, modules: true }
  if (typeof modules === 'object' && modules.auto && typeof modules.auto !== 'function') {
    cssLoader.options = { ...options, modules: { ...modules, auto: undefined } }
  }
}

export function scopeLoader(this: Context, css: string, map?: unknown, meta?: unknown): void {
  // css-loader's `importLoaders` sends imported files through here too, and they have no such query.
  const query = parseQuery(this.resourceQuery)
  const next = nextLoader(this)
  if (query && isCssModule(query) && isCssLoader(next)) turnOnModules(next!)
  if (!query || !needsStylePass(css, query.scoped === true)) return this.callback(null, css, map as never, meta as never)
  respondWithCss(this, finishStyle(this, query, { code: css, map: asSourceMap(map) }))
}
