// A script or template that no rule wants to see goes into the component's own module. A module costs webpack more
// than compiling a block costs us, so this is most of the gain in the build benchmark.
import type { Program, Statement } from '@babel/types'
import type { Output } from '../compiler/sfc/code-writer'
import type { Sfc } from '../compiler/sfc/descriptor'
import { namesIn } from '../compiler/sfc/script/bindings'
import type { Context } from './context'
import type { BlockQuery } from './query'
import { hasErrors, report } from './report'
import { explainSyntaxFault, parsePlainScript, scriptOf, takeChargeOf } from './script'

export const SCRIPT_VARIABLE = '__options'

// The two are equally long, so the script's source map stays true.
const EXPORT = 'export default'
const DECLARATION = `var ${SCRIPT_VARIABLE}=`

/** Undefined if a statement such as `if` may hide a `var`. */
function declaredNames(statement: Statement): string[] | undefined {
  switch (statement.type) {
    case 'ImportDeclaration':
      return statement.specifiers.map(({ local }) => local.name)
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id }) => namesIn(id))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(statement.id ?? null)
    case 'ExportNamedDeclaration':
      return statement.declaration ? declaredNames(statement.declaration) : []
    default:
      return /^(?:Export|Expression|Empty)/.test(statement.type) ? [] : undefined
  }
}

/** Names that the rest of the module may declare, or take from the global scope. */
const isModuleWide = (name: string): boolean =>
  name[0] === '_' || /^(?:render|staticRenderFns|require|module)$/.test(name) || Object.hasOwn(globalThis, name)

/** A word in the generated code may be just a tag or a text: a false alarm costs only one more module. */
function mayClash({ body }: Program, generated: string): boolean {
  let words: Set<string> | undefined
  const isUsed = (name: string): boolean =>
    isModuleWide(name) && (words ??= new Set(generated.split(/[^\w$]+/))).has(name)
  return body.some((statement) => declaredNames(statement)?.some(isUsed) ?? true)
}

export const BROKEN = 'broken'

/**
 * The script with its default export turned into a variable; undefined if it needs a module of its own after all.
 * `generated` is the code that it would share a scope with.
 */
export function inlineScript(
  context: Context,
  sfc: Sfc,
  query: BlockQuery,
  generated: string,
): Output | typeof BROKEN | undefined {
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
  if (!script.code.startsWith(EXPORT, start) || mayClash(parsed, generated)) return undefined
  takeChargeOf(context, sfc, script)
  return { code: script.code.slice(0, start) + DECLARATION + script.code.slice(start + EXPORT.length), map: script.map }
}
