// Sorts the statements of the two scripts into the parts of the module that they become.
import type { ImportDeclaration, Node, Statement, VariableDeclaration } from '@babel/types'
import { join, splice, type Code, type Replacement } from '../code-writer'
import type { Range } from '../descriptor'
import type { ParsedScript, SetupAnalysis } from './analyse'
import type { MacroCall } from './macros'
import { rangeOf, walk } from './syntax'

export interface SetupParts {
  header: Code
  imports: Code[]
  /** Types and enums. */
  declarations: Code[]
  /** The results of the macros, which are there before the first line of `setup()` runs. */
  prologue: Code[]
  body: Code[]
}

const FILE_PRAGMA = /@(?:ts-nocheck|jsx|flow)|istanbul ignore file|\/\/\/ <reference/

const IS_DECLARED_EARLY = new Set(['defineProps', 'defineEmits', 'defineSlots'])

export function sortStatements(
  analysis: SetupAnalysis,
  exposed: Set<string>,
  expand: (call: MacroCall) => Code,
): SetupParts {
  const { source, setup, macros } = analysis
  const { block, program } = setup
  const header = fileHeader(source, setup)
  const parts: SetupParts = { header, imports: [], declarations: [], prologue: [], body: [] }
  const callOf = new Map<Node, MacroCall>(macros.map((call) => [call.declarator ?? call.statement, call]))
  const withMacros = new Set<Node>(macros.map((call) => call.statement))
  const staysInside = new Set(analysis.locals)

  function addVariables({ kind, declarations }: VariableDeclaration, comments: Range): void {
    for (const [index, declarator] of declarations.entries()) {
      const call = callOf.get(declarator)
      const code = splice(rangeOf(declarator), call ? [{ ...rangeOf(call.node), code: expand(call) }] : [])
      const part = call && IS_DECLARED_EARLY.has(call.name) ? parts.prologue : parts.body
      part.push([index === 0 ? comments : ';', `${kind} `, code, ';\n'])
    }
  }

  let at = header.end
  for (const statement of program.body) {
    // A statement takes the comments before it along, for the sake of `@ts-ignore` and its kin.
    const comments = { start: at, end: statement.start! }
    const call = callOf.get(statement)
    at = statement.end!
    if (statement.type === 'ImportDeclaration' || isDeclaration(statement, staysInside)) {
      const part = statement.type === 'ImportDeclaration' ? parts.imports : parts.declarations
      part.push([splice({ start: comments.start, end: at }, editsOf(statement, analysis, exposed)), '\n'])
    } else if (call) {
      parts.body.push([comments, ';', expand(call), ';'])
      continue
    } else if (withMacros.has(statement)) {
      addVariables(statement as VariableDeclaration, comments)
    } else {
      parts.body.push({ start: comments.start, end: at })
      continue
    }
    // The statements on both sides of the gap must not run together.
    if (parts.body.length > 0) parts.body.push(';')
  }
  parts.body.push({ start: at, end: block.end })
  return parts
}

/** The comments before a script's first statement, if they hold a pragma that works only at the top of a file. */
export function fileHeader(source: string, { block: { start }, program }: ParsedScript): Range {
  const end = program.body[0]?.start ?? start
  return { start, end: FILE_PRAGMA.test(source.slice(start, end)) ? end : start }
}

/** The changes that a statement needs at the top level of the module. */
export function editsOf(statement: Statement, analysis: SetupAnalysis, exposed: Set<string>): Replacement[] {
  if (statement.type === 'ImportDeclaration') return editImport(statement, analysis.droppedImports)
  // A `const enum` has no object for the template to read.
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  const needsObject = node?.type === 'TSEnumDeclaration' && node.const && exposed.has(node.id.name)
  return needsObject ? [{ start: node.start!, end: node.start! + 'const'.length, code: '' }] : []
}

function editImport(statement: ImportDeclaration, dropped: Set<Node>): Replacement[] {
  const kept = statement.specifiers.filter((specifier) => !dropped.has(specifier))
  if (kept.length === statement.specifiers.length) return []
  const named = kept.filter(({ type }) => type === 'ImportSpecifier').map(rangeOf)
  const clauses: Code[] = kept.filter(({ type }) => type !== 'ImportSpecifier').map(rangeOf)
  if (named.length > 0) clauses.push(['{ ', join(named, ', '), ' }'])
  const keyword = statement.importKind === 'type' ? 'import type ' : 'import '
  const from = { start: statement.source.start!, end: statement.end! }
  return [{ ...rangeOf(statement), code: kept.length > 0 ? [keyword, join(clauses, ', '), ' from ', from] : ';' }]
}

/** Types move out of `setup()`, where the options can name them, unless they depend on something that stays inside. */
function isDeclaration(statement: Statement, staysInside: Set<string>): boolean {
  if (/^Export|^TS(?:Enum|Module|ImportEquals)Declaration$/.test(statement.type)) return true
  if ('declare' in statement && statement.declare) return true
  if (statement.type !== 'TSInterfaceDeclaration' && statement.type !== 'TSTypeAliasDeclaration') return false
  let isDependent = false
  walk(statement, (node) => {
    let name: Node | undefined
    if (node.type === 'TSTypeQuery') name = node.exprName
    else if (node.type === 'TSTypeReference') name = node.typeName
    else if (node.type === 'TSExpressionWithTypeArguments') name = node.expression
    while (name?.type === 'TSQualifiedName') name = name.left
    isDependent ||= name?.type === 'Identifier' && staysInside.has(name.name)
  })
  if (isDependent) staysInside.add(statement.id.name)
  return !isDependent
}
