// The names that a script declares at its top level, and so offers to the template.
import type { ImportDeclaration, Node, Statement, VariableDeclaration } from '@babel/types'
import { nameOf, unwrap } from './syntax'

/** Vue 2.7's words, which tools read from `compileScript`'s result. */
export type BindingKind =
  'setup-const' | 'setup-reactive-const' | 'setup-let' | 'setup-ref' | 'setup-maybe-ref' | 'props'

export type Bindings = Record<string, BindingKind>

export interface Import {
  local: string
  /** `default`, `*`, or a name. */
  imported: string
  source: string
  isType: boolean
  specifier: ImportDeclaration['specifiers'][number]
}

export function importsOf(declaration: ImportDeclaration): Import[] {
  return declaration.specifiers.map((specifier) => ({
    local: specifier.local.name,
    imported:
      specifier.type === 'ImportSpecifier'
        ? nameOf(specifier.imported)!
        : specifier.type === 'ImportDefaultSpecifier'
          ? 'default'
          : '*',
    source: declaration.source.value,
    isType:
      declaration.importKind === 'type' || (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type'),
    specifier,
  }))
}

export const isComponentImport = ({ imported, source }: Import): boolean =>
  imported === 'default' && source.endsWith('.vue')

/** A tag looks among the constants first, so `<name-tag>` finds an imported `NameTag` before a ref `nameTag`. */
export function kindOfImport(entry: Import): BindingKind {
  const isConstant = isComponentImport(entry) || entry.imported === '*' || /^[A-Z]/.test(entry.local)
  return isConstant ? 'setup-const' : 'setup-maybe-ref'
}

/** The values that a statement declares. */
export function declaredBy(statement: Statement): Array<[string, BindingKind]> {
  const node =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
      ? statement.declaration
      : statement
  if (!node || ('declare' in node && node.declare)) return []
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id, init }) => {
      const kind = kindOfVariable(node.kind, id, init)
      return namesIn(id).map((name): [string, BindingKind] => [name, kind])
    })
  }
  const isNamedValue =
    node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' || node.type === 'TSEnumDeclaration'
  return isNamedValue && node.id ? [[node.id.name, 'setup-const']] : []
}

const KIND_OF_CALL = new Map<string, BindingKind>([
  ...['ref', 'shallowRef', 'customRef', 'toRef', 'computed', 'defineModel'].map((name) => [name, 'setup-ref'] as const),
  ...['reactive', 'defineProps', 'withDefaults'].map((name) => [name, 'setup-reactive-const'] as const),
  ...['defineEmits', 'defineSlots', 'defineComponent', 'defineAsyncComponent'].map(
    (name) => [name, 'setup-const'] as const,
  ),
])

function kindOfVariable(keyword: VariableDeclaration['kind'], id: Node, init: Node | null | undefined): BindingKind {
  if (keyword !== 'const') return 'setup-let'
  if (id.type !== 'Identifier' || !init) return 'setup-maybe-ref'
  const value = unwrap(init)
  if (value.type === 'CallExpression') return KIND_OF_CALL.get(nameOf(value.callee) ?? '') ?? 'setup-maybe-ref'
  const isFresh = /Literal$|^(?:Object|Array|Function|ArrowFunction|Class|Unary|Binary)Expression$/.test(value.type)
  return isFresh ? 'setup-const' : 'setup-maybe-ref'
}

/** The variables of a destructuring pattern. */
export function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) =>
        namesIn(property.type === 'RestElement' ? property : property.value),
      )
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    default:
      return []
  }
}
