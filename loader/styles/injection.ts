// Turns a module that exports CSS into one that also puts it on the page.
import { outlineModule, type ModuleOutline } from '../../compiler/component/exports'
import { fileId } from '../../compiler/component/ids'
import { quote } from '../../compiler/template/parse/quote'
import { isCssModule, parseQuery, type PartQuery } from '../requests/query'
import { helperRequest } from '../requests/relative'
import { isForServer, type Context } from '../shared/context'
import { withoutCssRuntime, type StyleModule } from './css-runtime'

export interface StyleLoaderOptions {
  /** Styles wait for a shadow root. */
  shadowMode?: unknown
  /** On a server, a CSS file waits until its `__inject__` is called with a request's context. */
  manualInject?: unknown
}

/** The same in the builds for the server and the browser, so that the browser finds the server's elements. */
function styleId({ rootContext, resourcePath, resourceQuery }: Context, query: PartQuery | undefined): string {
  return query?.id ? `${query.id}-${query.index}` : fileId(rootContext, resourcePath, resourceQuery)
}

/**
 * Adds to css-loader's module in place of wrapping it, which saves a module for each style (the build benchmark).
 * A module with class names does not accept its own updates, since its importer has to read the new names.
 */
export function injectStyles(context: Context, given: StyleModule, options: StyleLoaderOptions): string {
  const query = parseQuery(context.resourceQuery)
  const server = isForServer(context)
  const hot = context.hot === true && !server
  const id = quote(styleId(context, query))
  const isExported = query !== undefined && isCssModule(query)
  const { source, isText } = query?.prod && !isExported && !given.isText ? withoutCssRuntime(given.source, id) : given
  const helper = quote(helperRequest(context, server ? 'server' : hot ? 'hot-styles' : 'styles'))
  // A module that waits exports `__inject__(target)`, and adds nothing as it loads.
  const waits = Boolean(server ? query || options.manualInject : options.shadowMode || query?.shadow)
  const add = `__helpers.${isText && !server && !hot ? 'addStyleText' : 'addStyles'}`
  const injection = [
    hot && `__helpers.trackStyles(module.hot, ${id}, __styles);`,
    waits ? `function __inject__(target) { ${add}(${id}, __styles, target); }` : `${add}(${id}, __styles);`,
  ]
  const accept = '__helpers.acceptEdits(module.hot);'

  const outline = outlineModule(source)
  if (outline?.exports.length) {
    return joinLines([
      bindStyles(source, outline),
      `import * as __helpers from ${helper};`,
      ...injection,
      waits && 'export { __inject__ };',
      isExported ? outline.defaultKeywords && 'export default __styles;' : hot && accept,
    ])
  }
  const namesHelper = quote(helperRequest(context, server ? 'server' : 'component'))
  return joinLines([
    source,
    `;var __styles = module.exports, __helpers = require(${helper});`,
    ...injection,
    `module.exports = require(${namesHelper}).classNames(__styles);`,
    hot && `if (!Object.keys(module.exports).length) ${accept}`,
    waits && 'module.exports.__inject__ = __inject__;',
  ])
}

/** Gives an ES module's default export the name `__styles`. With css-loader's `exportOnlyLocals` there may be none. */
function bindStyles(source: string, { defaultKeywords, exports }: ModuleOutline): string {
  if (!defaultKeywords) return `${source}\n;var __styles = ${exports.find(({ n }) => n === 'default')?.ln ?? '[]'};`
  return `${source.slice(0, defaultKeywords.start)}var __styles =${source.slice(defaultKeywords.end)}\n;`
}

const joinLines = (lines: (string | false | undefined)[]): string => lines.filter(Boolean).join('\n')
