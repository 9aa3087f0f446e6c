// Turns a module that exports CSS into one that also puts it on the page.
import { isForServer, type Context } from './context'
import { withoutCssRuntime } from './css-loader'
import { fileId } from './ids'
import { helperRequest } from './paths'
import { isCssModule, parseQuery, type BlockQuery } from './query'
import { literal } from './requests'

export interface StyleLoaderOptions {
  /** Styles wait for a shadow root. */
  shadowMode?: boolean
  /** On a server, a CSS file waits until its `__inject__` is called with a request's context. */
  manualInject?: boolean
}

const DEFAULT_EXPORT = 'export default '

/** The same in the builds for the server and the browser, so that the browser finds the server's elements. */
function styleId({ rootContext, resourcePath, resourceQuery }: Context, query: BlockQuery | undefined): string {
  return query?.id ? `${query.id}-${query.index}` : fileId(rootContext, resourcePath, resourceQuery)
}

/**
 * Edits css-loader's module in place of wrapping it, which saves a module for each style (the build benchmark).
 * A module with class names does not accept its own updates, since its importer has to read the new names.
 */
export function injectStyles(context: Context, given: string, options: StyleLoaderOptions): string {
  const query = parseQuery(context.resourceQuery)
  const server = isForServer(context)
  const hot = context.hot === true && !server
  const id = literal(styleId(context, query))
  const isExported = query !== undefined && isCssModule(query)
  const source = isExported ? given : withoutCssRuntime(given, id)
  const helper = literal(helperRequest(server ? 'server' : hot ? 'hot-styles' : 'styles'))
  // A module that waits exports `__inject__(target)`, and adds nothing as it loads.
  const waits = server ? query || options.manualInject : options.shadowMode || query?.shadow
  const injection = [
    hot && `__helpers.trackStyles(module.hot, ${id}, __styles);`,
    waits
      ? `function __inject__(target) { __helpers.addStyles(${id}, __styles, target); }`
      : `__helpers.addStyles(${id}, __styles);`,
  ]
  const accept = '__helpers.acceptEdits(module.hot);'

  const exportStart = `\n${source}`.lastIndexOf(`\n${DEFAULT_EXPORT}`)
  if (exportStart >= 0) {
    return joinLines([
      `${source.slice(0, exportStart)}var __styles = ${source.slice(exportStart + DEFAULT_EXPORT.length)}`,
      `import * as __helpers from ${helper};`,
      ...injection,
      waits && 'export { __inject__ };',
      isExported ? 'export default __styles;' : hot && accept,
    ])
  }
  const namesHelper = literal(helperRequest(server ? 'server' : 'component'))
  return joinLines([
    source,
    `;var __styles = module.exports, __helpers = require(${helper});`,
    ...injection,
    `module.exports = require(${namesHelper}).classNames(__styles);`,
    hot && `if (!Object.keys(module.exports).length) ${accept}`,
    waits && 'module.exports.__inject__ = __inject__;',
  ])
}

const joinLines = (lines: (string | false | undefined)[]): string => lines.filter(Boolean).join('\n')
