// Changes one value in a JSON text, and leaves every other character as it is.
import { parseExpression } from '@babel/parser'
import type { Node, ObjectExpression, ObjectProperty, StringLiteral } from '@babel/types'

const splice = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end)
const propertiesOf = (object: ObjectExpression): ObjectProperty[] => object.properties as ObjectProperty[]
const keyOf = ({ key }: ObjectProperty): string => (key as StringLiteral).value
const isSorted = (object: ObjectExpression): boolean =>
  propertiesOf(object)
    .map(keyOf)
    .every((key, index, keys) => !index || keys[index - 1] < key)
const nested = (path: string[], value: string): unknown =>
  path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value)

/** The innermost object on `path` that exists, the property of it that the path names, and the keys left from there. */
function descend(
  text: string,
  path: string[],
): { object: ObjectExpression; property?: ObjectProperty; keys: string[] } {
  let object = parseExpression(text) as ObjectExpression
  for (let depth = 0; ; depth++) {
    const property = propertiesOf(object).findLast((candidate) => keyOf(candidate) === path[depth])
    if (property?.value.type !== 'ObjectExpression' || depth === path.length - 1)
      return { object, property, keys: path.slice(depth) }
    object = property.value
  }
}

function indentAt(text: string, node: Node): string {
  return /^[\t ]*/.exec(text.slice(text.lastIndexOf('\n', node.start!) + 1, node.start!))![0]
}

/** A new key goes last, or where the alphabet puts it if the others are in order. */
export function setInJson(text: string, path: string[], value: string): string {
  const { object, property, keys } = descend(text, path)
  const step = /\n([\t ]+)"/.exec(text)?.[1] ?? ''
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const last = propertiesOf(object).at(-1)
  const isOnOneLine = last ? last.loc!.start.line === object.loc!.start.line : !step
  const outerIndent = indentAt(text, object)
  const lead = isOnOneLine ? (step ? ' ' : '') : newline + (last ? indentAt(text, last) : outerIndent + step)
  const json = JSON.stringify(nested(keys.slice(1), value), null, isOnOneLine ? '' : step).replaceAll('\n', lead)

  if (property) return splice(text, property.value.start!, property.value.end!, json)
  const entry = `${lead}${JSON.stringify(keys[0])}:${step && ' '}${json}`
  const next = isSorted(object) ? propertiesOf(object).find((other) => keyOf(other) > keys[0]) : undefined
  if (next) return splice(text, next.start!, next.start!, `${entry.trimStart()},${lead}`)
  if (last) return splice(text, last.end!, last.end!, `,${entry}`)
  return splice(text, object.start! + 1, object.end! - 1, isOnOneLine ? entry : entry + newline + outerIndent)
}

export function removeFromJson(text: string, path: string[]): string {
  const { object, property, keys } = descend(text, path)
  if (!property || keys.length > 1) return text
  const properties = propertiesOf(object)
  const index = properties.indexOf(property)
  if (index > 0) return splice(text, properties[index - 1].end!, property.end!, '')
  if (properties.length > 1) return splice(text, property.start!, properties[1].start!, '')
  return splice(text, object.start! + 1, object.end! - 1, '')
}
