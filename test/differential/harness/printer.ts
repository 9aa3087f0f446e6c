// Turns values and DOM trees into text that can be compared between two libraries.

const HTML = 'http://www.w3.org/1999/xhtml'
const LIVE_PROPERTIES = {
  input: ['value', 'checked', 'indeterminate'],
  textarea: ['value'],
  select: ['selectedIndex'],
  option: ['selected'],
  video: ['muted'],
}

/** The same entries in a fixed order, for objects whose order of keys is no part of the API. */
export const sorted = (object: object) =>
  Object.fromEntries(Object.entries(object).sort(([a], [b]) => a.localeCompare(b)))

const lastSegment = (namespace: string) => namespace.split('/').pop()

/** Elements are numbered as they are first seen, so equal text also means that the same elements survived. */
export function createPrinter() {
  const numbers = new Map<Element, number>()

  function nameOf(element: Element) {
    if (!numbers.has(element)) numbers.set(element, numbers.size + 1)
    const prefix = element.namespaceURI === HTML ? '' : `${lastSegment(element.namespaceURI)}:`
    return `${prefix}${element.localName}#${numbers.get(element)}`
  }

  function printTree(node: any): string {
    if (node.nodeType === 3) return JSON.stringify(node.data)
    if (node.nodeType === 8) return `<!--${node.data}-->`
    const attributes = [...node.attributes].map(
      ({ namespaceURI, name, value }) => `${namespaceURI ? `(${lastSegment(namespaceURI)})` : ''}${name}="${value}"`,
    )
    const live = (LIVE_PROPERTIES[node.localName] ?? []).filter((key) => node[key]).map((key) => `.${key}=${node[key]}`)
    const focus = node === node.ownerDocument.activeElement ? [':focus'] : []
    return `<${[nameOf(node), ...attributes, ...live, ...focus].join(' ')}>${printChildren(node)}</>`
  }

  const printChildren = (node: Node) => [...node.childNodes].map(printTree).join('')

  function printVNode(vnode: any, path: unknown[]) {
    if (vnode.isComment) return `comment(${vnode.text})`
    if (!vnode.tag) return `text(${JSON.stringify(vnode.text)})`
    const { tag, children } = vnode.componentOptions ?? vnode
    // The keys of static trees are the library's own business.
    const key = vnode.key == null || vnode.isStatic ? '' : ` key=${print(vnode.key)}`
    return `${vnode.componentOptions ? 'component' : 'element'}(${tag}${key}${children ? ` ${print(children, path)}` : ''})`
  }

  function printObject(value: any, path: unknown[]): string {
    const inner = (item: unknown) => print(item, path)
    if (Array.isArray(value)) return `[${Array.from(value, inner).join(', ')}]`
    if (value._isVue) return `vm(${value.$options.name ?? value.$options._componentTag ?? ''})`
    if (value.nodeType) return value.nodeType === 1 ? nameOf(value) : value.nodeName
    if ('componentOptions' in value) return printVNode(value, path)
    if (value.__v_isRef) return `ref(${inner(value.value)})`
    if ('stopPropagation' in value) return `event(${value.type})`
    // Only a scenario's own errors, which are plain ones, have a message that both libraries must share.
    if ('stack' in value && 'message' in value) return value.name === 'Error' ? `Error(${value.message})` : value.name
    if (value instanceof Date) return `Date(${value.getTime()})`
    if (value instanceof Map || value instanceof Set) return value.constructor.name + inner([...value])
    if (typeof value.then === 'function') return 'promise'
    return `{${Object.keys(value)
      .map((key) => `${key}: ${inner(value[key])}`)
      .join(', ')}}`
  }

  function print(value: unknown, path: unknown[] = []): string {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'function') return 'function'
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
    return path.includes(value) ? 'cycle' : printObject(value, [...path, value])
  }

  return { print, printChildren }
}
