import { given } from '../../contract/keys'
import type { Dictionary, Owner, OwnerOptions, UserValue } from '../../contract/types'
import { isArray } from '../../contract/values'
import type { Host, HostNode } from './host'
import type { Listeners, VNodeData } from './vnode-data'

export type { Directive, VNodeData } from './vnode-data'

/** What patching needs of an instance. */
export interface Context extends Owner {
  /** `parent` is the instance whose patch made this one, even if that is abstract. */
  $options: OwnerOptions & { parent?: Owner }
  $refs: Dictionary<UserValue>
  $el?: HostNode
  $vnode?: VNode
  _vnode?: VNode | null
  _isMounted: boolean
  _setupState?: Dictionary<UserValue>
  /** What the instance draws on. On a server there is nothing. */
  _host_: Host | undefined
  $destroy(): void
}

/** What patching needs of a component's constructor. */
export interface ComponentType {
  cid: number
  options: OwnerOptions
}

/** What patching needs of an async component's factory. */
export interface AsyncSource {
  resolved?: ComponentType
  error?: boolean
}

export interface ComponentOptions {
  Ctor: ComponentType
  propsData: Dictionary<UserValue> | undefined
  listeners: Listeners | undefined
  /** As written in the parent's template. */
  tag: string | undefined
  /** The slot content. */
  children: VNode[] | undefined
}

/** What an async component will be rendered with. A server reads it. */
export interface AsyncMeta {
  data: VNodeData | undefined
  context: Context
  children: VNode[] | undefined
  tag: string | undefined
}

/** Libraries call this constructor, spread its instances, and test for an own `componentOptions`. */
export class VNode {
  /** Undefined for a text or a comment. A component's is made of its `cid` and its name. */
  tag: string | undefined
  data: VNodeData | undefined
  declare children: VNode[] | undefined
  text: string | undefined
  /** The host's node. Like `componentInstance`, it is undefined until the vnode has been patched. */
  elm: HostNode
  /** Set when the element is made, since a parent may impose it. */
  ns: string | undefined
  /** The instance whose template or render function wrote it. */
  context: Context | undefined
  key: UserValue
  componentOptions: ComponentOptions | undefined
  componentInstance: Context | undefined
  /** On a component's root: the vnode that stands for the component in its parent. */
  parent: VNode | undefined
  /** On what a functional component rendered: the instance that used it, its options, and its scope ids. */
  fnContext: Context | undefined
  fnOptions: OwnerOptions | undefined
  fnScopeId: string | undefined
  asyncFactory: AsyncSource | undefined
  /** What its data held when it was patched. */
  features_: number
  isComment: boolean
  isStatic: boolean
  /** With `isStatic`: an earlier vnode of this key may stand in for this one. */
  isCloned: boolean
  declare isOnce: boolean
  /** Stands for server-rendered DOM whose async component has not loaded yet. */
  declare isAsyncPlaceholder: boolean
  declare asyncMeta: AsyncMeta | undefined
  /** On a server, the request's context. */
  declare ssrContext: UserValue
  /** In development, where Vue Devtools finds a functional component's props. */
  declare devtoolsMeta: { renderContext: object } | undefined

  constructor(
    tag?: string,
    data?: VNodeData,
    children?: VNode[],
    text?: string,
    elm?: HostNode,
    context?: Context,
    componentOptions?: ComponentOptions,
    asyncFactory?: AsyncSource,
  ) {
    this.tag = tag
    this.data = data
    this.children = children
    this.text = text
    this.elm = elm!
    this.ns = undefined
    this.context = context
    this.key = data && data.key !== undefined ? given(data, 'key') : undefined
    this.componentOptions = componentOptions
    this.componentInstance = undefined
    this.parent = undefined
    this.fnContext = undefined
    this.fnOptions = undefined
    this.fnScopeId = undefined
    this.asyncFactory = asyncFactory
    this.features_ = 0
    this.isComment = false
    this.isStatic = false
    this.isCloned = false
  }

  get child(): Context | undefined {
    return this.componentInstance
  }
}

// Fields that few vnodes ever set. `__v_skip` keeps vnodes out of observation.
Object.assign(VNode.prototype, {
  __v_skip: true,
  raw: false,
  isRootInsert: true,
  isOnce: false,
  isAsyncPlaceholder: false,
  asyncMeta: undefined,
  ssrContext: undefined,
})

/** Returns a vnode for each kind of value that a render function may use as text. */
export const createText = (text: unknown): VNode => new VNode(undefined, undefined, undefined, String(text))

export function createComment(text = ''): VNode {
  const vnode = createText(text)
  vnode.isComment = true
  return vnode
}

export const isAsyncComment = (vnode: VNode): boolean => vnode.isComment && !!vnode.asyncFactory

/** Read afresh, since a <transition> marks a vnode that has been patched already. */
export const hasTransition = ({ data }: VNode): boolean => !!data && !!given(data, 'transition')

/** Hoisted and `v-once` trees get a key of their own, so that nothing else is patched into them. */
export function markStatic(tree: VNode | VNode[], key: string, isOnce?: boolean): void {
  if (isArray(tree)) {
    tree.forEach((vnode, index) => vnode && typeof vnode === 'object' && markStatic(vnode, `${key}_${index}`, isOnce))
    return
  }
  tree.isStatic = true
  tree.key = key
  if (isOnce) tree.isOnce = true
}

/** The vnode of the element that a component, through any components at its root, comes down to. */
export function innermost(vnode: VNode): VNode {
  while (vnode.componentInstance?._vnode) vnode = vnode.componentInstance._vnode
  return vnode
}

/** The "previous" vnode of one that is being created. Directive hooks receive it. */
export const NO_VNODE = /* @__PURE__ */ new VNode('', /* @__PURE__ */ Object.create(null), [])
