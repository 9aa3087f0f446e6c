// Which elements may be part of a block. Each exclusion is something that a cloned prototype would get wrong.
import { isReservedTag } from '../../runtime/shared/tags'
import { ELEMENT, hasComputedName, TEXT, type Attribute, type ElementNode, type TemplateNode } from '../parse/ast'
import type { Settings } from '../parse/options'
import { unquote } from '../parse/quote'

/** These fetch, run or pick something as soon as they exist, or do not keep their children as written. */
const NEVER_CLONED = new Set(
  (
    'audio base body embed head html iframe image link meta noscript object script select source style template ' +
    'track video'
  ).split(' '),
)

/** The directives that leave an element's tag and children alone, and that no build tool looks for. */
const ROOT_DIRECTIVES = new Set(['cloak', 'model', 'on', 'show'])

const isCloneable = ({
  tag,
  component,
  pre,
  inlineTemplate,
  scopedSlots,
  wrapData,
  dynamicAttrs,
}: ElementNode): boolean =>
  !(component || pre || inlineTemplate || scopedSlots || wrapData || dynamicAttrs) &&
  isReservedTag(tag) &&
  !NEVER_CLONED.has(tag)

/** Any other property, such as `innerHTML`, may replace the children. */
const isControlState = ({ name, dynamic }: Attribute): boolean => !dynamic && /^(?:value|checked|selected)$/.test(name)

/** A shape's values are matched to its names by order, which an object does not keep for every name. */
const keepsItsPlace = (name: string): boolean => /^[a-z]/i.test(name)

function hasPlainNames(list: Attribute[]): boolean {
  if (!list.every(({ name }) => keepsItsPlace(name) && name !== 'class' && name !== 'style')) return false
  return list.length < 2 || new Set(list.map(({ name }) => name)).size === list.length
}

/** Patching replaces an input whose kind changes, and a range clamps its value by the attributes set before it. */
function hasFixedType({ attrs }: ElementNode): boolean {
  const type = attrs?.find(({ name }) => name === 'type')
  return !type || (unquote(type.value) ?? 'range') !== 'range'
}

/** The `staticStyle` of the parser, as opposed to code that a module put there. */
function isStyleLiteral(code: string): boolean {
  try {
    return Object.values(JSON.parse(code)).every((value) => typeof value === 'string')
  } catch {
    return false
  }
}

function hasShapeData(element: ElementNode): boolean {
  const { attrs, props, events, staticClass, staticStyle } = element
  if (element.key || element.ref || element.slotTarget || element.nativeEvents || element.model) return false
  if (element.directives || (attrs && !hasPlainNames(attrs))) return false
  if (props && !(props.every(isControlState) && hasPlainNames(props))) return false
  if (staticClass && unquote(staticClass) === undefined) return false
  if (staticStyle && !isStyleLiteral(staticStyle)) return false
  if (events && Object.keys(events).some((name) => !keepsItsPlace(name) || hasComputedName(events[name]))) return false
  return element.tag !== 'input' || hasFixedType(element)
}

/** Whether a node is always there, and needs no vnode of its own. */
function fitsInShape(node: TemplateNode, settings: Settings): boolean {
  if (node.type !== ELEMENT) return node.type !== TEXT || !node.isComment
  if (node.for || node.if || node.once || !isCloneable(node) || !hasShapeData(node)) return false
  return settings.modules.every((module) => !module.genData?.(node))
}

/** If not, the whole child list is a hole: Vue pairs old and new children across all of it. */
export function hasFixedChildren(element: ElementNode, settings: Settings): boolean {
  return element.children.every((child) => fitsInShape(child, settings))
}

export function isBlockRoot(element: ElementNode, settings: Settings): boolean {
  // With nothing but text inside, a block saves too little to pay for its shape.
  if (!element.children.some((child) => child.type === ELEMENT) || !isCloneable(element)) return false
  if (element.props && !element.props.every(isControlState)) return false
  if (element.directives?.some(({ name }) => !ROOT_DIRECTIVES.has(name) || settings.directives.has(name))) return false
  return hasFixedChildren(element, settings)
}
