// What the loaders know about css-loader, which marks the place in a chain where CSS ends and JavaScript begins.
import { isDeepStrictEqual } from 'node:util'
import type { ChainedLoader } from './context'
import { withoutQuery } from './requests'

interface CssLoaderOptions {
  modules?: boolean | string | { auto?: unknown }
}

export const isCssLoader = (loader: ChainedLoader | undefined): boolean =>
  loader !== undefined && /[\\/](?:fast-)?css-loader\d*[\\/]/.test(loader.path)

/** Undefined if the options already say whether this is a module, and do not leave that to the file's name. */
function modulesOn({ modules }: CssLoaderOptions): CssLoaderOptions['modules'] {
  if (modules === undefined) return true
  if (typeof modules !== 'object' || !modules.auto || typeof modules.auto === 'function') return undefined
  const { auto, ...rest } = modules
  return rest
}

/** css-loader's request for a `<style module>`. Options that hold functions cannot be put in a request, and stay. */
export function withModulesOn({ request, options }: ChainedLoader): string {
  const modules = typeof options === 'string' ? undefined : modulesOn(options ?? {})
  if (!modules) return request
  const changed = { ...(options as object), modules }
  const json = JSON.stringify(changed)
  if (!isDeepStrictEqual(JSON.parse(json), changed)) return request
  return `${withoutQuery(request)}?${json.replaceAll('!', '\\u0021').replaceAll('#', '\\u0023')}`
}

const LIST = '___CSS_LOADER_EXPORT___'
const BEFORE_CSS = `\n// Module\n${LIST}.push([module.id, `
const AFTER_ENTRY = `]);\n// Exports\nexport default ${LIST};`
const NO_SOURCE_MAP = ', ""'

/**
 * css-loader's module without its runtime and without `module.id`, which keeps webpack from joining it to its importer
 * (bench: size). A sheet that imports others or has class names is returned as it is, like a module of any other form.
 */
export function withoutCssRuntime(source: string, idLiteral: string): string {
  const start = source.indexOf(BEFORE_CSS)
  const head = source.slice(0, start)
  if (start < 0 || head.includes(`${LIST}.`) || !source.trimEnd().endsWith(AFTER_ENTRY)) return source
  const entry = source.slice(start + BEFORE_CSS.length, source.lastIndexOf(AFTER_ENTRY))
  const styles = entry.endsWith(NO_SOURCE_MAP) ? entry.slice(0, -NO_SOURCE_MAP.length) : `[[${idLiteral}, ${entry}]]`
  const assetImports = head.split('\n').filter((line) => !line.includes('___CSS_LOADER_API_'))
  return `${assetImports.join('\n')}\nvar ${LIST} = ${styles};\nexport default ${LIST};\n`
}
