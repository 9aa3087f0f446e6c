// Finds the compiler macros of a <script setup>, and checks each call by itself.
import type { CallExpression, Node, Program, Statement, TSType, VariableDeclarator } from '@babel/types'
import type { Report } from '../report'
import { keyOf, rangeOf, unwrap, walk } from './syntax'

const MACROS = [
  'defineProps',
  'defineEmits',
  'defineExpose',
  'defineOptions',
  'defineSlots',
  'defineModel',
  'withDefaults',
] as const

export type MacroName = (typeof MACROS)[number]

export const isMacroName = (name: string): name is MacroName => (MACROS as readonly string[]).includes(name)

/** A `withDefaults(defineProps(), …)` is one call of `defineProps`, with `defaults`. */
export interface MacroCall {
  name: Exclude<MacroName, 'withDefaults'>
  node: CallExpression
  arguments: Node[]
  type: TSType | undefined
  defaults: Node | undefined
  statement: Statement
  /** The variable that takes the result. */
  declarator: VariableDeclarator | undefined
}

const MOST_ARGUMENTS: Record<MacroName, number> = {
  defineProps: 1,
  defineEmits: 1,
  defineExpose: 1,
  defineOptions: 1,
  defineSlots: 0,
  defineModel: 2,
  withDefaults: 2,
}

/** `shadowed` holds the names that the scripts declare, or import from elsewhere than Vue: those are no macros. */
export function findMacros(program: Program, shadowed: { has(name: string): boolean }, report: Report): MacroCall[] {
  const calls: MacroCall[] = []
  const understood = new Set<Node>()
  const seen = new Set<MacroName>()

  function macroName(node: Node | undefined): MacroName | undefined {
    if (node?.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined
    const { name } = node.callee
    return isMacroName(name) && !shadowed.has(name) ? name : undefined
  }

  function read(expression: Node, statement: Statement, declarator?: VariableDeclarator): void {
    const node = unwrap(expression) as CallExpression
    const outerName = macroName(node)
    if (!outerName) return
    const hasDefaults = outerName === 'withDefaults'
    const inner = (hasDefaults ? node.arguments[0] && unwrap(node.arguments[0]) : node) as CallExpression
    const name = macroName(inner) as MacroCall['name']
    understood.add(node).add(inner)
    if (hasDefaults && name !== 'defineProps') {
      return report.error(rangeOf(node), 'The first argument of withDefaults() must be a call of defineProps().')
    }
    if (!hasValidArguments(node, outerName, report) || (hasDefaults && !hasValidArguments(inner, name, report))) return
    if (seen.has(name) && name !== 'defineModel') {
      return report.error(rangeOf(inner), `${name}() is called a second time.`, 'Merge the two calls.')
    }
    seen.add(name)
    const type = inner.typeParameters?.params[0] as TSType | undefined
    const call = {
      name,
      node,
      arguments: inner.arguments,
      type,
      defaults: hasDefaults ? node.arguments[1] : undefined,
      statement,
      declarator,
    }
    checkCall(call, hasDefaults, report)
    calls.push(call)
  }

  for (const statement of program.body) {
    if (statement.type === 'ExpressionStatement') read(statement.expression, statement)
    if (statement.type !== 'VariableDeclaration') continue
    for (const declarator of statement.declarations) if (declarator.init) read(declarator.init, statement, declarator)
  }

  // Vue 2.7 builds such a call, which then fails if it is ever run.
  walk(program, (node) => {
    const name = macroName(node)
    if (!name || understood.has(node)) return
    const fix = `Call it at the top level, alone or as \`const name = ${name}(…)\`.`
    report.warn(rangeOf(node), `${name}() is a compiler macro, and does not exist when this code runs.`, fix)
  })
  return calls
}

function hasValidArguments(call: CallExpression, name: MacroName, report: Report): boolean {
  const spread = call.arguments.find((argument) => argument.type === 'SpreadElement')
  if (spread)
    report.error(rangeOf(spread), `The arguments of ${name}() are read at build time, so they cannot be spread.`)
  const extra = call.arguments[MOST_ARGUMENTS[name]]
  if (extra) {
    const fix = name === 'defineSlots' ? 'Describe the slots as a type: defineSlots<{ … }>().' : 'Remove it.'
    report[name === 'defineSlots' ? 'error' : 'warn'](rangeOf(extra), `${name}() has no use for this argument.`, fix)
  }
  return !spread
}

function checkCall(call: MacroCall, hasDefaults: boolean, report: Report): void {
  const { name, type, declarator } = call
  const [first] = call.arguments
  if (type && first && (name === 'defineProps' || name === 'defineEmits')) {
    report.error(rangeOf(first), `${name}() has both a type and an argument.`, 'Keep one of the two.')
  }
  if (hasDefaults && !type) {
    report.error(
      rangeOf(call.node),
      'withDefaults() needs props that are declared as a type.',
      'Give each prop a `default` in defineProps().',
    )
  } else if (hasDefaults && !call.defaults) {
    report.error(rangeOf(call.node), 'withDefaults() lacks its second argument, the object of default values.')
  }
  if (name === 'defineModel' && declarator && declarator.id.type !== 'Identifier') {
    const fix = 'Write `const model = defineModel()`. The parent applies .trim and .number itself.'
    report.error(
      rangeOf(declarator.id),
      'The result of defineModel() cannot be destructured: Vue 2 passes a model no modifiers.',
      fix,
    )
  }
  if (name === 'defineOptions') checkOptions(call, report)
}

const OPTIONS_WITH_A_MACRO = new Map([
  ['props', 'Use defineProps().'],
  ['emits', 'Use defineEmits().'],
  ['expose', 'Use defineExpose().'],
  ['slots', 'Use defineSlots().'],
  ['setup', 'Move its code to the top level of <script setup>.'],
])

function checkOptions({ arguments: [first], declarator, type }: MacroCall, report: Report): void {
  if (declarator) report.error(rangeOf(declarator), 'defineOptions() has no result.', 'Call it as a statement.')
  if (type) report.error(rangeOf(type), 'defineOptions() takes no type.', 'Pass the options as an object.')
  const options = first && unwrap(first)
  for (const property of options?.type === 'ObjectExpression' ? options.properties : []) {
    const key = keyOf(property) ?? ''
    const fix = OPTIONS_WITH_A_MACRO.get(key)
    if (fix) report.error(rangeOf(property), `defineOptions() cannot set "${key}".`, fix)
  }
}
