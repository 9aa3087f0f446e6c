// A script or template that no rule wants to see goes into the component's own module. A module costs webpack more
// than compiling a block costs us, so this is most of the gain in the build benchmark.
import type { Output } from '../compiler/sfc/code-writer'
import type { Sfc } from '../compiler/sfc/descriptor'
import type { Context } from './context'
import { unmapped } from './output'
import type { BlockQuery } from './query'
import { hasErrors, report } from './report'
import { explainSyntaxFault, parsePlainScript, scriptOf, takeChargeOf } from './script'

export const SCRIPT_VARIABLE = '__options'

// The two are equally long, so the script's source map stays true.
const EXPORT = 'export default'
const DECLARATION = `var ${SCRIPT_VARIABLE}=`

const WORD = /(?<![\w$.])[A-Za-z_$][\w$]*/g

/** Names that the rest of the module declares, or takes from the global scope. */
const isModuleWide = (name: string): boolean =>
  name[0] === '_' || name === 'render' || name === 'staticRenderFns' || name === 'require' || Object.hasOwn(globalThis, name)

/** Words are compared, not scopes: a false alarm costs only the module that was to be saved. */
function mayClash(script: string, generated: string): boolean {
  const taken = new Set([SCRIPT_VARIABLE, ...(generated.match(WORD) ?? []).filter(isModuleWide)])
  return (script.match(WORD) ?? []).some((word) => taken.has(word))
}

export const BROKEN = 'broken'

/**
 * The script with its default export turned into a variable; undefined if it needs a module of its own after all.
 * `generated` is the code that it would share a scope with.
 */
export function inlineScript(context: Context, sfc: Sfc, query: BlockQuery, generated: string): Output | typeof BROKEN | undefined {
  const script = scriptOf(context, sfc, query)
  const parsed = hasErrors(script.diagnostics) ? undefined : parsePlainScript(script.code)
  if (!parsed || !('body' in parsed)) {
    takeChargeOf(context, sfc, script)
    if (parsed) report(context, sfc.source, [explainSyntaxFault(sfc, script.code, parsed, query)])
    return BROKEN
  }
  const exported = parsed.body.find((statement) => statement.type === 'ExportDefaultDeclaration')
  // A class or function declaration would lose its binding.
  if (!exported || exported.declaration.type.endsWith('Declaration')) return undefined
  const start = exported.start!
  if (!script.code.startsWith(EXPORT, start) || mayClash(script.code, generated)) return undefined
  takeChargeOf(context, sfc, script)
  return { ...unmapped(script.code.slice(0, start) + DECLARATION + script.code.slice(start + EXPORT.length)), map: script.map }
}
