// `oriel/loader`: turns a `.vue` file into the module that joins its SFC blocks and exports the component.
import type { Output } from '../compiler/sfc/code-writer'
import { isHtml, type Sfc } from '../compiler/sfc/descriptor'
import { blockLoader } from './block-loader'
import { requestBlocks, type BlockRequest } from './block-requests'
import { assemblyCode, finishingCode, type ComponentPlan } from './component-code'
import { isForServer, isInWorker, type Context } from './context'
import { hotCode, placeholderCode } from './hot-code'
import { fileId } from './ids'
import { BROKEN, inlineScript, SCRIPT_VARIABLE } from './inline'
import { requirePlugin } from './missing-setup'
import { checkOptions, isProductionBuild, loaderOptions } from './options'
import { concatenate, respond, unmapped } from './output'
import { parseQuery } from './query'
import { hasErrors, report } from './report'
import { literal } from './requests'
import { splitFile } from './sfc-cache'
import { compileOwnTemplate } from './template'

async function planComponent(context: Context, sfc: Sfc): Promise<ComponentPlan> {
  const options = loaderOptions(context)
  const prod = isProductionBuild(context, options)
  // Two libraries may each have a src/Button.vue. In development the id has to outlast edits.
  const id = fileId(context.rootContext, context.resourcePath, prod ? sfc.source : '')
  const facts = { id, prod, shadow: options.shadowMode === true }
  const requests = await requestBlocks(context, sfc, facts)
  return {
    ...facts,
    ...requests,
    customBlocks: requests.customBlocks.filter((custom) => !custom.isUnclaimed()),
    sfc,
    options,
  }
}

/** A loader that follows may keep the result for a later build, and a worker is not told; they get the code anyway. */
function wantsHotReload(context: Context): boolean {
  const options = loaderOptions(context)
  if (options.hotReload === false || isProductionBuild(context, options) || isForServer(context)) return false
  return context.hot === true || context.loaderIndex > 0 || isInWorker(context)
}

/** Loaders that follow this one expect the joining code and nothing else. */
const mayInline = (context: Context, request: BlockRequest): boolean =>
  context.loaderIndex === 0 && request.isOwn && request.isUnclaimed()

/** Under hot reload a template is a module of its own, so that editing it does not run the script again. */
function templateCode(context: Context, { sfc, template }: ComponentPlan, hot: boolean): Output {
  if (!template) return unmapped('')
  if (!hot && isHtml(template.query.lang) && mayInline(context, template))
    return compileOwnTemplate(context, sfc, template.query, true)
  return unmapped(`import { render, staticRenderFns } from ${literal(template.text)};`)
}

function scriptCode(
  context: Context,
  { sfc, script }: ComponentPlan,
  isApart: boolean,
  generated: string,
): Output | typeof BROKEN {
  if (!script) return unmapped('')
  const inlined = isApart ? undefined : inlineScript(context, sfc, script.query, generated)
  const request = literal(script.text)
  return inlined ?? unmapped(`import ${SCRIPT_VARIABLE} from ${request};\nexport * from ${request};`)
}

async function compileComponent(context: Context, content: Buffer): Promise<Output> {
  requirePlugin(context)
  checkOptions(context)
  const hot = wantsHotReload(context)
  const sfc = splitFile(context.resourcePath, content)
  report(context, sfc.source, sfc.diagnostics)
  const plan = await planComponent(context, sfc)
  // Under hot reload with source maps a script is a module of its own, so that what it imports can be told apart.
  const isScriptApart = (hot && context.sourceMap) || (plan.script !== undefined && !mayInline(context, plan.script))
  const template = templateCode(context, plan, hot)
  const hotLines = hot ? hotCode(context, plan, isScriptApart) : []
  const joining = [...assemblyCode(context, plan), ...hotLines, ...finishingCode(context, plan)].join('\n')
  const script = scriptCode(context, plan, isScriptApart, `${template.code}\n${joining}`)
  // The other blocks stay in the build of a broken file, so that their mistakes are reported too.
  if (script === BROKEN || hasErrors(sfc.diagnostics))
    return unmapped(`${template.code}\n;${placeholderCode(plan, hot)}`)
  return concatenate([template, unmapped(';'), script, unmapped(`;${joining}\n`)])
}

export function componentLoader(this: Context, content: Buffer): void {
  // Requests that tools write by hand name this loader for a block, as vue-loader's own do.
  if (parseQuery(this.resourceQuery)) return blockLoader.call(this, content)
  const fail = this.async()
  compileComponent(this, content).then((output) => respond(this, output), fail)
}
