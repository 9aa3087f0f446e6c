// Scopes what a style's preprocessor made. The route loader puts it into the chain, before css-loader.
import { needsStylePass } from '../compiler/sfc/style/compile'
import type { Context } from './context'
import { parseQuery } from './query'
import { asSourceMap, finishStyle, respondWithCss } from './style'

export function scopeLoader(this: Context, css: string, map?: unknown, meta?: unknown): void {
  // css-loader's `importLoaders` sends imported files through here too, and they have no such query.
  const query = parseQuery(this.resourceQuery)
  if (!query || !needsStylePass(css, query.scoped === true))
    return this.callback(null, css, map as never, meta as never)
  respondWithCss(this, finishStyle(this, query, { code: css, map: asSourceMap(map) }))
}
