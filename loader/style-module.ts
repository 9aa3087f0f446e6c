// Turns a module that exports CSS into one that also puts it on the page.
import { isForServer, type Context } from './context'
import { fileId } from './ids'
import { helperRequest } from './paths'
import { isCssModule, parseQuery } from './query'
import { literal } from './requests'

export interface StyleLoaderOptions {
  /** Styles wait for a shadow root. */
  shadowMode?: boolean
  /** On a server, a CSS file waits until its `__inject__` is called with a request's context. */
  manualInject?: boolean
}

interface Injection {
  id: string
  helper: string
  /** The module exports `__inject__(target)` in place of adding its styles as it loads. */
  waits: boolean
  hot: boolean
}

function planInjection(context: Context, options: StyleLoaderOptions): Injection {
  const query = parseQuery(context.resourceQuery)
  const server = isForServer(context)
  const hot = context.hot === true && !server
  return {
    id: literal(
      query?.id
        ? `${query.id}-${query.index}`
        : fileId(context.rootContext, context.resourcePath, context.resourceQuery),
    ),
    helper: literal(helperRequest(server ? 'server' : hot ? 'hot-styles' : 'styles')),
    waits: Boolean(server ? query || options.manualInject : options.shadowMode || query?.shadow),
    hot,
  }
}

const DEFAULT_EXPORT = 'export default '

/**
 * Edits css-loader's module in place of wrapping it, which saves a module for each style (the build benchmark).
 * A module with class names does not accept its own updates, since its importer has to read the new names.
 */
export function injectStyles(context: Context, source: string, options: StyleLoaderOptions): string {
  const { id, helper, waits, hot } = planInjection(context, options)
  const exportStart = `\n${source}`.lastIndexOf(`\n${DEFAULT_EXPORT}`)
  const track = `__trackStyles(module.hot, ${id}, __styles);`
  const inject = waits
    ? `function __inject__(target) { __addStyles(${id}, __styles, target); }`
    : `__addStyles(${id}, __styles);`

  if (exportStart >= 0) {
    const query = parseQuery(context.resourceQuery)
    const hasNames = query !== undefined && isCssModule(query)
    return [
      `${source.slice(0, exportStart)}var __styles = ${source.slice(exportStart + DEFAULT_EXPORT.length)}`,
      `import { addStyles as __addStyles${hot ? ', acceptEdits as __acceptEdits, trackStyles as __trackStyles' : ''} } from ${helper};`,
      hot && track,
      inject,
      waits && 'export { __inject__ };',
      hasNames ? 'export default __styles;' : hot && '__acceptEdits(module.hot);',
    ]
      .filter(Boolean)
      .join('\n')
  }
  return [
    source,
    `;var __styles = module.exports, __helper = require(${helper}), __addStyles = __helper.addStyles;`,
    hot && `var __trackStyles = __helper.trackStyles;\n${track}`,
    inject,
    `module.exports = require(${literal(helperRequest(isForServer(context) ? 'server' : 'component'))}).classNames(__styles);`,
    hot && 'if (!Object.keys(module.exports).length) __helper.acceptEdits(module.hot);',
    waits && 'module.exports.__inject__ = __inject__;',
  ]
    .filter(Boolean)
    .join('\n')
}
