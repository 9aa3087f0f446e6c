// Reads a <script setup> and the plain <script> beside it: what they import, declare and ask of the macros.
import type { ParserPlugin } from '@babel/parser'
import type { Node, Program, Statement } from '@babel/types'
import { isBlank, isJavaScript, isTypeScript, tagRange, type Sfc, type SfcBlock } from '../descriptor'
import type { Report } from '../report'
import { declaredBy, importsOf, kindOfImport, type Bindings, type Import } from './bindings'
import { findMacros, isMacroName, type MacroCall } from './macros'
import { keyOf, parseBlock, rangeOf, walk } from './syntax'

export interface ParsedScript {
  block: SfcBlock
  program: Program
}

export interface SetupAnalysis {
  source: string
  typescript: boolean
  setup: ParsedScript
  plain: ParsedScript | undefined
  imports: Map<string, Import>
  /** The specifiers that the output leaves out: macros, and what the plain script imports too. */
  droppedImports: Set<Node>
  /** The variables that exist only inside `setup()`. */
  locals: Set<string>
  bindings: Bindings
  macros: MacroCall[]
}

export function analyseSetup(sfc: Sfc, plugins: ParserPlugin[] | undefined, report: Report): SetupAnalysis | undefined {
  const setupBlock = sfc.scriptSetup!
  const plainBlock = sfc.script && !isBlank(sfc.script) ? sfc.script : null
  if (!canCombine(setupBlock, plainBlock, report)) return undefined
  const [plain, setup] = [plainBlock, setupBlock].map((block) => {
    const program = block && parseBlock(block, plugins, report)
    return block && program ? { block, program } : undefined
  })
  if (!setup || (plainBlock && !plain)) return undefined

  const analysis: SetupAnalysis = {
    source: sfc.source,
    typescript: isTypeScript(setupBlock.lang),
    setup,
    plain,
    imports: new Map(),
    droppedImports: new Set(),
    locals: new Set(),
    bindings: Object.create(null),
    macros: [],
  }
  const { bindings, locals } = analysis
  const plainBody = plain?.program.body ?? []
  for (const statement of plainBody) addDeclarations(statement, bindings, report)
  for (const statement of plainBody) addImports(statement, analysis, report)
  for (const statement of setup.program.body) addImports(statement, analysis, report)
  for (const statement of setup.program.body) {
    checkStatement(statement, report)
    const names = addDeclarations(statement, bindings, report)
    if (statement.type !== 'TSEnumDeclaration') for (const name of names) locals.add(name)
  }

  analysis.macros = findMacros(setup.program, { has: (name) => name in bindings }, report)
  for (const call of analysis.macros) if (call.name === 'defineProps') unbindDestructuredProps(call, bindings)
  return analysis
}

export function statementsOf({ plain, setup }: SetupAnalysis): Statement[] {
  return [...(plain?.program.body ?? []), ...setup.program.body]
}

function canCombine(setup: SfcBlock, plain: SfcBlock | null, report: Report): boolean {
  const before = report.diagnostics.length
  const dialect = ({ lang }: SfcBlock): string => (isJavaScript(lang) ? 'js' : lang!)
  if (!isJavaScript(setup.lang) && !isTypeScript(setup.lang)) {
    report.error(
      tagRange(setup),
      `<script setup> cannot be written in "${setup.lang}".`,
      'Use JavaScript or TypeScript.',
    )
  } else if (plain && dialect(plain) !== dialect(setup)) {
    report.error(
      tagRange(plain),
      '<script> and <script setup> become one module, but differ in lang.',
      'Give both the same lang.',
    )
  }
  for (const block of [plain, setup]) {
    if (block?.src === undefined) continue
    report.error(
      tagRange(block),
      'No script can have a src in a file with <script setup>.',
      'Move the code here, or import it.',
    )
  }
  return report.diagnostics.length === before
}

function addImports(statement: Statement, { imports, droppedImports, bindings }: SetupAnalysis, report: Report): void {
  if (statement.type !== 'ImportDeclaration') return
  for (const entry of importsOf(statement)) {
    const { local, imported, source, specifier } = entry
    const earlier = imports.get(local)
    const isRepeat = earlier?.source === source && earlier.imported === imported
    if (source === 'vue' && local === imported && isMacroName(local)) droppedImports.add(specifier)
    else if (isRepeat && (entry.isType || !earlier.isType)) droppedImports.add(specifier)
    else if (!isRepeat && (earlier || local in bindings)) {
      report.error(
        rangeOf(specifier),
        `"${local}" means something else in the plain <script>.`,
        'Import it under another name.',
      )
    } else {
      if (earlier) droppedImports.add(earlier.specifier)
      imports.set(local, entry)
      if (!entry.isType) bindings[local] = kindOfImport(entry)
    }
  }
}

/** Binds what a statement declares, and returns the names. */
function addDeclarations(statement: Statement, bindings: Bindings, report: Report): string[] {
  return declaredBy(statement).map(([name, kind]) => {
    // In TypeScript the parser takes `this` for a name in any declaration, although only a parameter may have it.
    if (name === 'this')
      report.error(rangeOf(statement), 'A variable cannot be called `this`.', 'Give it another name.')
    bindings[name] = kind
    return name
  })
}

function checkStatement(statement: Statement, report: Report): void {
  if (exportsValue(statement)) {
    const fix =
      statement.type === 'ExportDefaultDeclaration'
        ? 'Set options with defineOptions(), or remove `setup` from the tag.'
        : 'Move the export to a plain <script> in this file.'
    report.error(rangeOf(statement), '<script setup> can export only types.', fix)
  }
  walk(statement, (node) => {
    if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) {
      const fix = 'Move it into an async function, or into a hook such as onMounted().'
      report.error(rangeOf(node), 'Vue 2 cannot wait for setup, so `await` cannot stand at its top level.', fix)
    }
    return !/Function|Method/.test(node.type)
  })
}

function exportsValue(statement: Statement): boolean {
  if (statement.type === 'ExportDefaultDeclaration' || statement.type === 'TSExportAssignment') return true
  if (statement.type === 'ExportAllDeclaration') return statement.exportKind !== 'type'
  if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return false
  return (
    !!statement.declaration ||
    statement.specifiers.some((item) => item.type !== 'ExportSpecifier' || item.exportKind !== 'type')
  )
}

/** After `const { size } = defineProps()` the variable keeps its first value, so the template reads the prop. */
function unbindDestructuredProps({ declarator }: MacroCall, bindings: Bindings): void {
  if (declarator?.id.type !== 'ObjectPattern') return
  for (const property of declarator.id.properties) {
    if (property.type !== 'ObjectProperty') continue
    const target = property.value.type === 'AssignmentPattern' ? property.value.left : property.value
    if (target.type === 'Identifier' && target.name === keyOf(property)) delete bindings[target.name]
  }
}
