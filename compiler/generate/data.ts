// An element's vnode data: the second argument of `_c`.
import { ELEMENT, mayBeComponent, openingOf, rangeOf, type Attribute, type Directive, type ElementNode } from '../parse/ast'
import { quote, quoteKey } from '../parse/quote'
import { peek } from '../parse/take-attribute'
import type { Context, Dialect } from './context'
import { applyDirectives } from './directives'
import { generateListeners, generateObject } from './listeners'
import { generateScopedSlots } from './scoped-slots'

/** One of the forms of an input whose type is bound. */
export interface InputVariant {
  /** What `v-model` takes the input for. */
  type: string | undefined
  attrs: Attribute[]
}

export function generateValue(dialect: Dialect, tag: string, attribute: Attribute): string {
  const { name, value, dynamic } = attribute
  return (dynamic === undefined && dialect.asset(tag, name, value)) || dialect.expression(value, attribute)
}

/** `more` holds finished entries to go after the element's own. */
export function generateAttributes(dialect: Dialect, tag: string, list: Attribute[], more: string[] = []): string {
  const fixed: string[] = []
  const computed: string[] = []
  for (const attribute of list) {
    const value = generateValue(dialect, tag, attribute)
    if (attribute.dynamic) computed.push(`${dialect.expression(attribute.name, attribute)},${value}`)
    else fixed.push(`${quoteKey(attribute.name)}:${value}`)
  }
  return generateObject(dialect, more.length ? fixed.concat(more) : fixed, computed)
}

/** Lets a user's hook wrap finished code: only what the hook adds has names that still need a prefix. */
export function wrapWithHook(dialect: Dialect, code: string, hook: (code: string) => string): string {
  const standIn = '_vm.$$code'
  return dialect.isIdentity ? hook(code) : dialect.expression(hook(standIn)).split(standIn).join(code)
}

function generateInlineTemplate(context: Context, element: ElementNode): string {
  const [root] = element.children
  if (__DEV__ && (element.children.length !== 1 || root.type !== ELEMENT)) {
    const message = `<${element.tag}> has inline-template, so it needs exactly one element inside.`
    context.session.error(openingOf(element), message, 'Put one element around its content.')
  }
  if (root?.type !== ELEMENT) return ''
  const [render, ...hoisted] = context.dialect.inlineFunctions(() => context.template(root))
  return `inlineTemplate:{render:${render},staticRenderFns:[${hoisted.join(',')}]},`
}

function generateModuleData({ session, dialect }: Context, element: ElementNode): string {
  const entries = session.settings.modules.map((module) => module.genData?.(element) ?? '').join('')
  return entries && `${dialect.expression(`{${entries.replace(/,\s*$/, '')}}`).slice(1, -1)},`
}

function applyObject(dialect: Dialect, element: ElementNode, data: string, directive: Directive): string {
  const object = dialect.expression(directive.value, directive)
  if (directive.name === 'on') return `${dialect.vm}_g(${data},${object})`
  const { modifiers } = directive
  return `${dialect.vm}_b(${data},'${element.tag}',${object},${!!modifiers?.prop}${modifiers?.sync ? ',true' : ''})`
}

/** Undefined for an element that has none. */
export function generateData(context: Context, element: ElementNode, variant?: InputVariant): string | undefined {
  if (element.plain && !element.component && !(element.pre && mayBeComponent(element))) return undefined
  const { dialect } = context
  const { tag } = element
  const field = (name: string, code: string, attribute = name): string =>
    `${name}:${dialect.expression(code, dialect.isIdentity ? undefined : rangeOf(element, attribute))},`

  // First, because a user's compile-time directive may edit anything else.
  const effects = element.directives && applyDirectives(context, element, variant ? variant.type : peek(element, 'type'))
  const attrs = variant?.attrs ?? element.attrs
  let code = effects?.atRunTime.length ? `directives:[${effects.atRunTime.join(',')}],` : ''
  if (element.key) code += field('key', element.key)
  if (element.ref) code += field('ref', element.ref)
  if (element.refInFor) code += 'refInFor:true,'
  if (element.pre) code += 'pre:true,'
  if (element.component) code += `tag:${quote(tag)},`
  if (element.staticClass) code += `staticClass:${dialect.expression(element.staticClass)},`
  if (element.classBinding) code += field('class', element.classBinding)
  if (element.staticStyle) code += `staticStyle:${dialect.expression(element.staticStyle)},`
  if (element.styleBinding) code += field('style', `(${element.styleBinding})`)
  if (context.session.settings.modules.length) code += generateModuleData(context, element)
  if (attrs?.length) code += `attrs:${generateAttributes(dialect, tag, attrs)},`
  if (element.props || effects?.properties.length) {
    code += `domProps:${generateAttributes(dialect, tag, element.props ?? [], effects?.properties)},`
  }
  if (element.events || effects?.listeners) code += `on:${generateListeners(dialect, element.events, effects?.listeners)},`
  if (element.nativeEvents) code += `nativeOn:${generateListeners(dialect, element.nativeEvents)},`
  if (element.slotTarget && !element.slotScope) code += field('slot', element.slotTarget)
  if (element.scopedSlots) code += `scopedSlots:${generateScopedSlots(context, element, element.scopedSlots)},`
  if (element.model) {
    const { value, callback, expression } = element.model
    code += field('model', `{value:${value},callback:${callback},expression:${expression}}`, 'v-model')
  } else if (effects?.model) code += `model:${effects.model},`
  if (element.inlineTemplate) code += generateInlineTemplate(context, element)

  let data = `{${code.slice(0, -1)}}`
  if (element.dynamicAttrs) data = `${dialect.vm}_b(${data},${quote(tag)},${generateAttributes(dialect, tag, element.dynamicAttrs)})`
  for (const directive of effects?.objects ?? []) if (directive.name === 'bind') data = applyObject(dialect, element, data, directive)
  if (element.wrapData) data = wrapWithHook(dialect, data, element.wrapData)
  for (const directive of effects?.objects ?? []) if (directive.name === 'on') data = applyObject(dialect, element, data, directive)
  return data
}
