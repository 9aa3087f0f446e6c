// Writes the calls into runtime/sfc/hot.ts.
import { COMPONENT, CSS_MODULES, cssModulesLiteral, cssModulesOf, type ComponentPlan } from './component-code'
import type { BlockRequest } from './block-requests'
import type { Context } from './context'
import { shortHash } from './ids'
import { helperRequest } from './paths'
import { literal } from './requests'
import { scriptOf } from './script'

const HELPER = `require(${literal(helperRequest('hot'))})`

/**
 * An edit to the template can change the script's module too: its source map, or the blank lines that it starts with.
 * These parts tell which edits need new instances.
 */
function fingerprintParts(context: Context, plan: ComponentPlan): string[] {
  const { sfc, script, template, styles, customBlocks } = plan
  const lasting = [
    script?.isOwn && scriptOf(context, sfc, script.query).code,
    template?.block!.attrs,
    [script, ...styles, ...customBlocks].map((request) => request?.text),
    customBlocks.map(({ block }) => block!.content),
  ]
  const modules = [script ?? [], customBlocks].flat()
  const ids = (requests: BlockRequest[]): string =>
    `[${requests.map((request) => `require.resolve(${literal(request.text)})`).join(', ')}]`
  return [
    `fingerprint: "${shortHash(JSON.stringify(lasting))}"`,
    'cache: require.cache',
    `own: ${ids(modules.filter(({ isOwn }) => isOwn))}`,
    `external: ${ids(modules.filter(({ isOwn }) => !isOwn))}`,
  ]
}

export function hotCode(context: Context, plan: ComponentPlan, isScriptApart: boolean): string[] {
  const cssModules = cssModulesOf(plan).map((style) => literal(style.text))
  const parts = [
    ...(plan.template ? ['template: { render: render, staticRenderFns: staticRenderFns }'] : []),
    ...(cssModules.length ? [`cssModules: ${CSS_MODULES}`] : []),
    ...(isScriptApart ? fingerprintParts(context, plan) : []),
  ]
  // Without a handler, a preprocessor's error would end hot reload until the page is loaded again.
  const accept = (requests: string, call: string): string =>
    `  module.hot.accept(${requests}, function () { __hot.${call}; }, function (error) { console.error(error); });`
  return [
    'if (module.hot) {',
    `  var __hot = ${HELPER}.track(module.hot, module.id, ${COMPONENT}, { ${parts.join(', ')} });`,
    ...(plan.template ? [accept(literal(plan.template.text), 'rerender(render, staticRenderFns)')] : []),
    ...(cssModules.length ? [accept(`[${cssModules.join(', ')}]`, `restyle(${cssModulesLiteral(plan)})`)] : []),
    '}',
  ]
}

/** The module of a file that could not be compiled. */
export function placeholderCode({ styles }: ComponentPlan, hot: boolean): string {
  return [
    ...styles.map((style) => `import ${literal(style.text)};`),
    `var ${COMPONENT} = {};`,
    ...(hot ? [`if (module.hot) ${HELPER}.trackBroken(module.hot, module.id, ${COMPONENT});`] : []),
    `export default ${COMPONENT};`,
  ].join('\n')
}
