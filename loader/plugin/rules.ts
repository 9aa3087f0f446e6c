// Adapts the user's rules to SFC blocks, and adds ours. The user's objects are left alone: compilers may share them.
import type { RuleSetCondition, RuleSetRule } from 'webpack'
import { COMPONENT_LOADER, ROUTE_LOADER } from '../paths'
import { BLOCK_QUERY } from '../query'
import { matches, ofEitherName, ofRealFile, realFile } from './conditions'

export type Rules = NonNullable<RuleSetRule['rules']>
type Use = { loader?: string; options?: string | object; ident?: string }

const mapRules = (rules: Rules, change: (rule: RuleSetRule) => RuleSetRule): Rules =>
  rules.map((rule) => (rule && typeof rule === 'object' ? change(rule) : rule))

const isComponentLoader = ({ loader = '' }: Use): boolean =>
  loader === COMPONENT_LOADER ||
  /^(?:oriel|vue)\/loader$|^vue-loader$|[\\/]vue-loader(?:-v15)?[\\/](?:lib[\\/])?index\.js$/.test(loader)

/**
 * Writes the first rule for `.vue` files in the form that vuetify-loader looks for and edits.
 * It also says whether the build is for production, which a loader in one of thread-loader's workers is not told.
 */
export function normalizeVueRule(rules: Rules, isProduction: boolean): Rules {
  let found = false
  return mapRules(rules, (rule) => {
    const { loader, options, use, ...rest } = rule
    const given = loader ? [{ loader, options }] : [use ?? []].flat()
    const uses = given.map((item) => (typeof item === 'string' ? { loader: item } : item)) as Use[]
    const index = uses.findIndex((item) => item && isComponentLoader(item) && typeof item.options !== 'string')
    // `query` is webpack 4's older word for `options`.
    if (found || index < 0 || 'query' in rule) return rule
    found = true
    const ownOptions = { ...(isProduction && { productionMode: true }), ...(uses[index].options as object) }
    return { ...rest, use: uses.with(index, { ...uses[index], ident: 'vue-loader-options', options: ownOptions }) }
  })
}

/** A block's `enforce: 'pre'` loaders would get the whole file, and linters have seen that already. */
function skipBlocks({
  enforce,
  use,
  loader,
  options,
  loaders,
  query,
  ...rule
}: RuleSetRule & Record<string, unknown>): RuleSetRule {
  const given = Object.entries({ enforce, use, loader, options, loaders, query }).filter(
    ([, value]) => value !== undefined,
  )
  const ownBlock = /^\?vue&type=(?!.*&external(?:&|$))/
  return {
    ...rule,
    rules: [{ oneOf: [{ resourceQuery: ownBlock }, Object.fromEntries(given)] }, ...(rule.rules ?? [])],
  }
}

/** A rule for `.vue` files is also for their blocks if it runs last, or matches only requests with a query. */
function reachesBlocks({ enforce, resourceQuery }: RuleSetRule): boolean {
  return enforce === 'post' || (resourceQuery !== undefined && !matches(resourceQuery, ''))
}

function adaptRule(original: RuleSetRule): RuleSetRule {
  const rule = { ...original }
  if (rule.oneOf) rule.oneOf = mapRules(rule.oneOf, adaptRule)
  if (rule.rules) rule.rules = mapRules(rule.rules, adaptRule)
  if (rule.issuer) rule.issuer = ofRealFile(rule.issuer as RuleSetCondition)
  if (reachesBlocks(rule)) {
    for (const key of ['test', 'include', 'resource'] as const) {
      if (rule[key]) rule[key] = ofEitherName(rule[key] as RuleSetCondition)
    }
  }
  const { use } = rule
  if (rule.enforce === 'post' && typeof use === 'function') {
    rule.use = (request) => use({ ...request, resource: request.resource && realFile(request.resource) })
  }
  return rule.enforce === 'pre' ? skipBlocks(rule as Record<string, unknown>) : rule
}

export function adaptRules(rules: Rules, usesNativeCss: boolean): Rules {
  return [
    // Left to itself, webpack would read `<i18n lang="json">` as JSON, and put CSS in a file that no page links to.
    { resourceQuery: usesNativeCss ? /^\?vue&type=(?!style)/ : BLOCK_QUERY, type: 'javascript/auto' },
    ...mapRules(rules, adaptRule),
    { resourceQuery: /^\?vue&type=style/, sideEffects: true },
    // As the last of the `post` loaders, it has only the block's own loaders after it.
    { resourceQuery: /^\?vue&type=(?:style|custom|template.*&lang=)/, enforce: 'post', loader: ROUTE_LOADER },
  ]
}
