// Asks webpack's own rule set what it would do with a request.
import type { Compilation, Compiler } from 'webpack'
import type { Context, PluginLink } from '../context'
import { shortHash } from '../ids'
import { ROUTE_LOADER } from '../paths'

interface Effect {
  type: string
  value: unknown
}

interface RuleSet {
  exec(request: Record<string, unknown>): Effect[]
}

const CACHE_KEY = 'oriel/rules'

function changesNothing({ type, value }: Effect): boolean {
  if (type === 'type') return value === 'javascript/auto'
  if (type.startsWith('use')) return (value as { loader: string }).loader === ROUTE_LOADER
  return typeof value === 'object' && Object.keys(value ?? {}).length === 0
}

/** All that decides which loaders a request gets. Their options do not, and may be huge or cyclic. */
function digestOf(compiler: Compiler, rules: unknown): string {
  const describe = (key: string, value: unknown): unknown =>
    key === 'options' || key === 'plugins'
      ? undefined
      : value instanceof RegExp || typeof value === 'function'
        ? String(value)
        : value
  const isHot = compiler.hooks.compilation.taps.some(({ name }) => name === 'HotModuleReplacementPlugin')
  return shortHash(JSON.stringify([rules, isHot], describe))
}

/** A cached module that took in its script must be built again once a rule for scripts appears. */
function dependOnRules(context: Context, digest: string): void {
  const info = context._module?.buildInfo
  if (info && context._compilation?.valueCacheVersions) (info.valueDependencies ??= new Map()).set(CACHE_KEY, digest)
}

export function createRuleProbe(compiler: Compiler, userRules: () => unknown): PluginLink {
  const ruleSets = new WeakMap<Compilation, RuleSet | undefined>()
  let digest = ''
  compiler.hooks.compilation.tap('VueLoaderPlugin', (compilation, { normalModuleFactory }) => {
    ruleSets.set(compilation, normalModuleFactory.ruleSet as unknown as RuleSet | undefined)
    compilation.valueCacheVersions?.set(CACHE_KEY, (digest ||= digestOf(compiler, userRules())))
  })
  return {
    noRuleAppliesTo(context, resource, resourceQuery) {
      const ruleSet = ruleSets.get(context._compilation!)
      if (!ruleSet) return false
      dependOnRules(context, digest)
      const request = { resource, resourceQuery, realResource: context.resourcePath, issuer: context.resourcePath }
      const circumstances = {
        dependency: 'esm',
        compiler: context._compiler?.name,
        issuerLayer: context._module?.layer ?? '',
      }
      return ruleSet.exec({ ...request, ...circumstances }).every(changesNothing)
    },
  }
}
