import path from 'node:path'
import { parse } from '@babel/parser'
import type { Diagnostic } from '../compiler/diagnostic'
import { scriptLang, type Sfc } from '../compiler/sfc/descriptor'
import { compileSfcScript, type CompiledScript } from '../compiler/sfc/script/compile'
import type { Context } from './context'
import { noRuleFor, ruleToAdd } from './missing-setup'
import { loaderOptions } from './options'
import type { BlockQuery } from './query'
import { errorAtTag, report } from './report'

/** The script as its module holds it. The result is remembered, so asking twice is free. */
export function scriptOf(context: Context, sfc: Sfc, { id, prod }: BlockQuery): CompiledScript {
  const { babelParserPlugins, compilerOptions } = loaderOptions(context)
  return compileSfcScript(sfc, {
    filename: context.resourcePath,
    id: id!,
    isProduction: prod,
    sourceMap: context.sourceMap,
    babelParserPlugins,
    compilerOptions,
    resolveImport: (request) => applyAlias(context, request),
  })
}

/** Makes the current module answer for the script: for its mistakes, and for the files that its types come from. */
export function takeChargeOf(context: Context, sfc: Sfc, script: CompiledScript): void {
  for (const file of script.dependencies) context.addDependency(file)
  // webpack 4 watches any dependency for being made, and has no separate call.
  for (const file of script.missingDependencies)
    (context.addMissingDependency ?? context.addDependency).call(context, file)
  report(context, sfc.source, script.diagnostics)
}

/** Types are read while the script compiles, which cannot wait for webpack's resolver. */
function applyAlias(context: Context, request: string): string | undefined {
  for (const [key, targets] of Object.entries(context._compiler?.options?.resolve.alias ?? {})) {
    const name = key.replace(/\$$/, '')
    const [target] = [targets].flat()
    const matches = request === name || (name === key && request.startsWith(`${name}/`))
    if (matches && typeof target === 'string' && path.isAbsolute(target)) return target + request.slice(name.length)
  }
  return undefined
}

export interface SyntaxFault {
  message: string
  pos: number
  missingPlugin?: string[]
}

/** What keeps webpack itself from parsing the code, if anything does. */
export function findSyntaxFault(code: string): SyntaxFault | undefined {
  try {
    parse(code, {
      sourceType: 'unambiguous',
      allowReturnOutsideFunction: true,
      attachComment: false,
      createImportExpressions: true,
      plugins: ['deprecatedImportAssert', 'deferredImportEvaluation', 'sourcePhaseImports'],
    })
    return undefined
  } catch (error) {
    if (error instanceof RangeError) return { message: 'it is nested deeper than the limit of its parser', pos: 0 }
    if (error instanceof Error && 'pos' in error) return error as SyntaxFault
    throw error
  }
}

/** Why a script that no loader will see is not JavaScript. */
export function explainSyntaxFault(sfc: Sfc, code: string, fault: SyntaxFault, query: BlockQuery): Diagnostic {
  const block = (sfc.scriptSetup ?? sfc.script)!
  if ((scriptLang(sfc) ?? 'js') !== 'js') return errorAtTag(block, noRuleFor(query), ruleToAdd(query))
  const rule = ruleToAdd({ type: 'script', lang: 'jsx' }).replace('.jsx$', '.js$')
  const diagnostic = fault.missingPlugin?.includes('jsx')
    ? errorAtTag(block, 'This script has JSX, and no webpack rule for .js files compiles it.', rule)
    : { ...errorAtTag(block, `The script is not valid JavaScript: ${reasonOf(fault)}.`, ''), fix: undefined }
  const start = block.start + fault.pos
  return code === block.content ? { ...diagnostic, start, end: start + 1 } : diagnostic
}

/** Babel ends its message with a position in the block, and sometimes with a full stop. */
function reasonOf({ message, missingPlugin }: SyntaxFault): string {
  if (missingPlugin) return 'this syntax needs a loader such as babel-loader in a rule for .js files'
  return message.replace(/\.? \(\d+:\d+\)$/, '')
}
