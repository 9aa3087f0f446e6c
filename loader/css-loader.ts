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
const OWN_ENTRY = `\n// Module\n${LIST}.push([`

/**
 * css-loader's module without its runtime and without `module.id`, which keeps webpack from joining it to its importer
 * (bench: size). A sheet that imports others needs both, and is returned as it is, like any module of another form.
 */
export function withoutCssRuntime(source: string, idLiteral: string): string {
  const start = source.indexOf(`${OWN_ENTRY}module.id,`)
  const head = source.slice(0, start)
  if (start < 0 || head.includes(`${LIST}.`) || !source.trimEnd().endsWith(`\nexport default ${LIST};`)) return source
  const lines = head.split('\n').filter((line) => !line.includes('___CSS_LOADER_API_'))
  const rest = source.slice(start + `${OWN_ENTRY}module.id`.length)
  return `${lines.join('\n')}\nvar ${LIST} = [];${OWN_ENTRY}${idLiteral}${rest}`
}
