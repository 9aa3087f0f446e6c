// Reads an element's attributes, in the order that users' modules rely on.
import { parseStyleText } from '../../runtime/shared/style-text'
import { getTagNamespace } from '../../runtime/shared/tags'
import { ElementNode } from './ast'
import { decodeCode, decodeStrictly, normalizeLineEnds } from './character-references'
import { checkKey, checkPlainAttribute } from './checks'
import { readControlFlow } from './control-flow'
import { isDirective, readAttributes } from './directives'
import { quote, quoteKey } from './quote'
import type { StartTag } from './scanner'
import type { Session } from './session'
import { readSlotContent } from './slots'
import { spellings, take, takeBound, takeValue } from './take-attribute'

const [KEY, REF, IS, NAME, CLASS, STYLE] = ['key', 'ref', 'is', 'name', 'class', 'style'].map(spellings)

function createElement(session: Session, token: StartTag, parent: ElementNode | undefined): ElementNode {
  const element = new ElementNode(token.tag, parent)
  element.start = token.start
  element.end = token.end
  element.ns = parent?.ns ?? getTagNamespace(token.tag)
  element.attrsList = token.attributes
  for (const attribute of token.attributes) {
    const { name, value } = attribute
    if (__DEV__ && element.rawAttrsMap[name]) {
      session.error(attribute, `<${token.tag}> has the attribute ${name} twice.`, 'Remove one, or merge their values.')
    }
    const { host } = session
    attribute.value = isDirective(name) ? decodeCode(value, host) : decodeStrictly(normalizeLineEnds(value), host)
    element.attrsMap[name] = attribute.value
    element.rawAttrsMap[name] = attribute
  }
  return element
}

/** At the start tag: what decides how the content is read. `isLiteral` is true inside `v-pre`. */
export function openElement(session: Session, token: StartTag, parent: ElementNode | undefined, isLiteral: boolean): ElementNode {
  let element = createElement(session, token, parent)
  for (const module of session.settings.modules) {
    element = module.preTransformNode?.(element, session.moduleOptions) || element
  }
  if (isLiteral || take(element, 'v-pre')) {
    element.pre = true
    element.plain = isLiteral && !element.attrsList.length
    element.attrs = element.attrsList.map(({ name, value, start, end }) => {
      return { name, value: quote(value), dynamic: undefined, start, end }
    })
  } else if (token.attributes.length || session.settings.modules.length) readControlFlow(session, element)
  return element
}

function isInLoop(element: ElementNode | undefined): boolean {
  while (element && !element.for) element = element.parent
  return !!element
}

function readClassAndStyle(session: Session, element: ElementNode): void {
  const names = take(element, 'class')
  if (__DEV__ && names) checkPlainAttribute(session, names)
  if (names?.value) element.staticClass = quote(names.value.replace(/\s{2,}|[^\S ]/g, ' ').trim())
  element.classBinding = takeBound(session, element, CLASS) || undefined

  const style = take(element, 'style')
  if (__DEV__ && style) checkPlainAttribute(session, style)
  if (style?.value) {
    const declarations = Object.entries(parseStyleText(style.value))
    element.staticStyle = `{${declarations.map(([name, value]) => `${quoteKey(name)}:${quote(value)}`).join(',')}}`
  }
  element.styleBinding = takeBound(session, element, STYLE) || undefined
}

function readSpecialAttributes(session: Session, element: ElementNode): void {
  element.key = takeValue(session, element, KEY) || undefined
  if (__DEV__ && element.key) checkKey(session, element)
  if (element.key) element.plain = false
  element.ref = takeValue(session, element, REF) || undefined
  if (element.ref) element.refInFor = isInLoop(element)
  element.component = takeValue(session, element, IS) || undefined
  if (take(element, 'inline-template')) element.inlineTemplate = true
  readSlotContent(session, element)
  if (element.tag === 'slot') element.slotName = takeValue(session, element, NAME)
  readClassAndStyle(session, element)
}

/** At the end tag: all the other attributes. */
export function finishElement(session: Session, element: ElementNode): ElementNode {
  const { modules } = session.settings
  element.plain = !element.scopedSlots && !element.attrsList.length
  if (element.attrsList.length || modules.length) readSpecialAttributes(session, element)
  for (const module of modules) element = module.transformNode?.(element, session.moduleOptions) || element
  readAttributes(session, element)
  return element
}
