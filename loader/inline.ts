// A script or template that no rule wants to see goes into the component's own module. A module costs webpack more
// than compiling a block costs us, so this is most of the gain in the build benchmark.
import { compileFunction } from 'node:vm'
import type { Output } from '../compiler/sfc/code-writer'
import type { Sfc } from '../compiler/sfc/descriptor'
import type { Context } from './context'
import type { BlockQuery } from './query'
import { hasErrors, report } from './report'
import { explainSyntaxFault, findSyntaxFault, scriptOf, takeChargeOf } from './script'

export const SCRIPT_VARIABLE = '__options'

// The two are equally long, so the script's source map stays true.
const EXPORT = 'export default'
const DECLARATION = `var ${SCRIPT_VARIABLE}=`
const PURE = '/*#__PURE__*/'

/** An import that starts a line. Its clause is bounded, so that many near misses take linear time. */
const IMPORT = /^[ \t]{0,16}import (?:([\w$\s,{}*]{1,2000}?) from )?(?:'[^'\n]{1,500}'|"[^"\n]{1,500}")/gm
const NAMED_EXPORT = /^[ \t]{0,16}export (?=const |let |var |function |async |class )/gm

/** `a, { b as c }` becomes `let a, { b : c } = 0`, which declares the same names. */
const asDeclaration = (_import: string, clause = '{}'): string =>
  `let ${clause
    .replace('* as ', '')
    .replace(/\bas\b/g, ':')
    .replace('}', '} = 0')}`

/** Has Node parse the code, never run it, which is far quicker than Babel. Rarer module syntax counts as invalid. */
function isValid(code: string): boolean {
  try {
    compileFunction(`'use strict';${code.replace(IMPORT, asDeclaration).replace(NAMED_EXPORT, '')}`)
    return true
  } catch {
    return false
  }
}

const GLOBALS = new Set([...Object.getOwnPropertyNames(globalThis), 'require', 'module', 'render', 'staticRenderFns'])
// Strict code cannot declare it.
GLOBALS.delete('eval')

/** The script's words that the generated code may declare, or take from the global scope. */
function sharedNames(script: string, generated: string): string[] {
  const words = new Set(script.match(/[\w$]+/g))
  const candidates = [...words].filter((word) => /^_./.test(word) || GLOBALS.has(word))
  return candidates.filter((word) => generated.includes(word))
}

/** The script with its default export turned into a variable, if that changes nothing else about it. */
function withoutDefaultExport(code: string, generated: string): string | undefined {
  const start = code.lastIndexOf(EXPORT)
  const [before, after] = [code.slice(0, start), code.slice(start + EXPORT.length)]
  // A class or function declaration would lose its binding.
  const mayBeDeclaration = /^(?:\S|\s*(?:class\b|function\b|async\b|\/))/.test(after.replace(PURE, ''))
  if (start < 0 || mayBeDeclaration) return undefined
  // A template literal of two lines cannot be finished from inside a string or a comment of either kind.
  if (!isValid(`${before};\`\n\``)) return undefined
  const changed = before + DECLARATION + after
  // Declaring a name again is an error if the script declares it.
  return isValid(`${changed}\n;let ${['__end', ...sharedNames(code, generated)].join()}`) ? changed : undefined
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
  const isCompiled = !hasErrors(script.diagnostics)
  const code = isCompiled ? withoutDefaultExport(script.code, generated) : undefined
  const fault = isCompiled && code === undefined ? findSyntaxFault(script.code) : undefined
  if (isCompiled && code === undefined && !fault) return undefined
  takeChargeOf(context, sfc, script)
  if (fault) report(context, sfc.source, [explainSyntaxFault(sfc, script.code, fault, query)])
  return code === undefined ? BROKEN : { code, map: script.map }
}
