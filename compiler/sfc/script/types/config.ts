// Reading tsconfig.json and package.json.
import { parseExpression } from '@babel/parser'
import type { Node } from '@babel/types'
import { keyOf } from '../syntax'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- whatever users wrote in a config file
export type Json = any

/** Allows comments and trailing commas, as TypeScript does. A broken file reads as empty: its own tool reports it. */
export function parseConfig(text: string): Json {
  try {
    const root = parseExpression(text)
    if (root.type === 'ObjectExpression') return valueOf(root)
  } catch {
    // Falls through to the empty config.
  }
  return Object.create(null)
}

function valueOf(node: Node | null): Json {
  if (node?.type === 'ArrayExpression') return node.elements.map(valueOf)
  if (node?.type !== 'ObjectExpression') return node?.type === 'StringLiteral' ? node.value : undefined
  const object: Json = Object.create(null)
  for (const member of node.properties)
    if (member.type === 'ObjectProperty') object[keyOf(member) ?? ''] = valueOf(member.value)
  return object
}

/** The targets for a request in a table such as `paths` or `exports`. The longest prefix before a `*` wins. */
export function fillPattern(table: Json, request: string): string[] {
  if (Object.hasOwn(table, request)) return targetsOf(table[request])
  const [best] = Object.keys(table)
    .map((pattern) => pattern.split('*'))
    .filter(
      ([prefix, suffix]) =>
        suffix !== undefined && request.startsWith(prefix) && request.slice(prefix.length).endsWith(suffix),
    )
    .sort((one, other) => other[0].length - one[0].length)
  if (!best) return []
  const matched = request.slice(best[0].length, request.length - best[1].length)
  return targetsOf(table[best.join('*')]).map((target) => target.split('*').join(matched))
}

function targetsOf(target: Json): string[] {
  if (typeof target === 'string') return [target]
  if (!target) return []
  return (Array.isArray(target) ? target : [target.types, target.import, target.require, target.default]).flatMap(
    targetsOf,
  )
}
