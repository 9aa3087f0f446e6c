// Writes the part of a component's module that joins its SFC blocks.
import path from 'node:path'
import type { Sfc } from '../compiler/sfc/descriptor'
import { hasScopedStyle, type BlockRequest, type BlockRequests, type FileFacts } from './block-requests'
import { isForServer, type Context } from './context'
import { fileId, projectPath } from './ids'
import { SCRIPT_VARIABLE } from './inline'
import type { LoaderOptions } from './options'
import { helperRequest } from './paths'
import { literal } from './requests'

export interface ComponentPlan extends BlockRequests, FileFacts {
  sfc: Sfc
  options: LoaderOptions
}

export const COMPONENT = '__component'
export const CSS_MODULES = '__cssModules'

const styleVariable = ({ query }: BlockRequest): string => `__style${query.index}`
const moduleName = ({ block }: BlockRequest): string => (block!.module === true ? '$style' : String(block!.module))
export const cssModulesOf = ({ styles }: ComponentPlan): BlockRequest[] => styles.filter(({ block }) => block!.module)

/** `{ "$style": … }`. Blocks that share a name share an object. */
export function cssModulesLiteral(plan: ComponentPlan): string {
  const modules = cssModulesOf(plan)
  const entries = [...new Set(modules.map(moduleName))].map((name) => {
    const sources = modules.filter((style) => moduleName(style) === name).map(styleVariable)
    return `${literal(name)}: __helpers.classNames(${sources.join(', ')})`
  })
  return `{ ${entries.join(', ')} }`
}

function otherOptions(context: Context, { sfc, prod, options }: ComponentPlan): string | undefined {
  const file = prod
    ? options.exposeFilename && path.basename(context.resourcePath)
    : projectPath(context.rootContext, context.resourcePath)
  const entries = [
    sfc.template && 'functional' in sfc.template.attrs && 'functional: true',
    file && `__file: ${literal(file)}`,
  ]
  return entries.some(Boolean) ? `{ ${entries.filter(Boolean).join(', ')} }` : undefined
}

function assembleCall(context: Context, plan: ComponentPlan): string {
  const values = [
    plan.script ? SCRIPT_VARIABLE : '{}',
    plan.template && 'render',
    plan.template && 'staticRenderFns',
    hasScopedStyle(plan.sfc) ? `"data-v-${plan.id}"` : undefined,
    otherOptions(context, plan),
  ]
  const given = values.slice(0, values.findLastIndex(Boolean) + 1)
  return `__helpers.assemble(${given.map((value) => value ?? 'void 0').join(', ')})`
}

/** Imports the styles and custom blocks, and leaves the finished component in `COMPONENT`. */
export function assemblyCode(context: Context, plan: ComponentPlan): string[] {
  const server = isForServer(context)
  const importStyle = (style: BlockRequest): string => {
    const isRead = server || plan.shadow || style.block!.module
    return `import ${isRead ? `* as ${styleVariable(style)} from ` : ''}${literal(style.text)};`
  }
  return [
    ...plan.styles.map(importStyle),
    ...plan.customBlocks.map((custom) => `import __block${custom.query.index} from ${literal(custom.text)};`),
    `import * as __helpers from ${literal(helperRequest(server ? 'server' : 'component'))};`,
    `var ${COMPONENT} = ${assembleCall(context, plan)};`,
    ...(cssModulesOf(plan).length ? [`var ${CSS_MODULES} = ${cssModulesLiteral(plan)};`] : []),
  ]
}

/** What wraps a functional component's render function comes after hot reload has put in its own. */
export function finishingCode(context: Context, plan: ComponentPlan): string[] {
  const lines: string[] = []
  const styles = `[${plan.styles.map(styleVariable).join(', ')}]`
  if (cssModulesOf(plan).length) lines.push(`__helpers.addCssModules(${COMPONENT}, ${CSS_MODULES});`)
  if (isForServer(context)) {
    lines.push(
      `__helpers.registerOnRequests(${COMPONENT}, "${fileId(context.rootContext, context.resourcePath)}", ${styles});`,
    )
  } else if (plan.shadow && plan.styles.length) {
    lines.push(`__helpers.addShadowStyles(${COMPONENT}, ${styles});`)
  }
  // The loaders of custom blocks, and loaders that append code to this module, know the component in this form.
  const handle = context.loaderIndex > 0 ? 'component' : '__handle'
  if (context.loaderIndex > 0 || plan.customBlocks.length) {
    lines.push(`var ${handle} = { exports: ${COMPONENT}, options: __helpers.optionsOf(${COMPONENT}) };`)
  }
  for (const { query } of plan.customBlocks) {
    lines.push(`if (typeof __block${query.index} === "function") __block${query.index}(${handle});`)
  }
  return [...lines, `export default ${COMPONENT};`]
}
