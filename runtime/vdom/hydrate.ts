// Adopts server-rendered DOM. Where a node is not what its vnode describes, that node alone is made afresh.
import { config } from '../shared/config'
import { warn } from '../shared/warn'
import { isClosed } from './block'
import { namespaceInside } from './block-plan'
import { checkElementIsKnown, trackVerbatim } from './checks'
import { adoptComponent, applyData, claim, createNode } from './create'
import { featuresOf } from './features'
import { patchingInstance, setHydrating } from './pass'
import { isAsyncComment, type VNode } from './vnode'

const TEXT_NODE = 3
const COMMENT_NODE = 8

const describeNode = (node: Node | null): string =>
  !node ? 'nothing' : node.nodeType === TEXT_NODE ? `the text ${JSON.stringify(node.nodeValue)}` : node.nodeType === COMMENT_NODE ? 'a comment' : `<${node.nodeName.toLowerCase()}>`

const describeVNode = (vnode: VNode | undefined): string =>
  !vnode ? 'nothing' : vnode.tag ? `<${vnode.componentOptions?.tag || vnode.tag}>` : vnode.isComment ? 'a comment' : `the text ${JSON.stringify(vnode.text)}`

function warnOfMismatch(parent: Node | null, node: Node | null, vnode: VNode | undefined): void {
  warn(
    `Hydration mismatch${parent ? ` in ${describeNode(parent)}` : ''}: the server sent ${describeNode(node)} where the browser renders ` +
      `${describeVNode(vnode)}. That part was rendered afresh. Check for state that differs between the two, and for ` +
      'nesting that browsers repair, such as a <div> in a <p> or a table without <tbody>.',
    patchingInstance,
  )
}

function createAfresh(vnode: VNode, namespace: string | undefined): Node {
  const wasHydrating = setHydrating(false)
  try {
    return createNode(vnode, namespace)
  } finally {
    setHydrating(wasHydrating)
  }
}

export function hydrate(node: Node, vnode: VNode, namespace: string | undefined): void {
  const wasHydrating = setHydrating(true)
  try {
    hydrateNode(node, vnode, namespace)
  } finally {
    setHydrating(wasHydrating)
  }
}

function hydrateNode(node: Node, vnode: VNode, namespace: string | undefined): void {
  const { tag, data } = vnode
  vnode.elm = node
  vnode.ns = namespace
  vnode.features = featuresOf(data)
  if (isAsyncComment(vnode)) {
    vnode.isAsyncPlaceholder = true
    return
  }
  data?.hook?.init?.(vnode, true)
  if (vnode.componentInstance) return adoptComponent(vnode)

  if (node.nodeName.toLowerCase() !== (tag?.toLowerCase() || (vnode.isComment ? '#comment' : '#text'))) {
    if (__DEV__) warnOfMismatch(node.parentNode, node, vnode)
    const fresh = createAfresh(vnode, namespace)
    node.parentNode?.replaceChild(fresh, node)
  } else if (tag) {
    vnode.ns = config.getTagNamespace(tag) || namespace
    hydrateElement(node, vnode)
  } else if (node.nodeValue !== vnode.text) {
    // An HTML parser rewrites line ends, and drops a first newline in <pre>.
    if (__DEV__ && !vnode.isComment && node.nodeValue!.trim() !== vnode.text!.replace(/\r\n?/g, '\n').trim()) {
      warnOfMismatch(node.parentNode, node, vnode)
    }
    node.nodeValue = vnode.text!
  }
}

function hydrateElement(element: Node, vnode: VNode): void {
  if (__DEV__) {
    trackVerbatim(vnode, 1)
    checkElementIsKnown(vnode)
  }
  const block = isClosed(vnode) && vnode
  const { children } = vnode
  // Without children the content is someone else's: that of `v-html`, or of a widget that a script fills.
  if (children) hydrateChildren(element, children, namespaceInside(vnode.tag, vnode.ns))
  if (vnode.data) applyData(vnode)
  if (block) block.opened!.isIntact = true
  if (__DEV__) trackVerbatim(vnode, -1)
}

function hydrateChildren(parent: Node, children: VNode[], namespace: string | undefined): void {
  let node: Node | null = parent.firstChild
  for (let index = 0; index < children.length; index++) {
    const vnode = claim(children, index)
    const text = vnode.tag || vnode.isComment ? undefined : vnode.text
    // HTML cannot hold an empty text, and runs neighbouring texts together.
    if (!node || (text === '' && (node.nodeType !== TEXT_NODE || isText(children[index + 1])))) {
      if (__DEV__ && text !== '') warnOfMismatch(parent, node, vnode)
      parent.insertBefore(createAfresh(vnode, namespace), node)
      continue
    }
    if (text && node.nodeType === TEXT_NODE && isText(children[index + 1]) && node.nodeValue!.length > text.length) {
      ;(node as Text).splitText(text.length)
    }
    const following: Node | null = node.nextSibling
    hydrateNode(node, vnode, namespace)
    node = following
  }
  while (node) {
    if (__DEV__) warnOfMismatch(parent, node, undefined)
    const following: Node | null = node.nextSibling
    parent.removeChild(node)
    node = following
  }
}

const isText = (vnode: VNode | undefined): boolean => !!vnode && !vnode.tag && !vnode.isComment
