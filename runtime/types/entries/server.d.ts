// `oriel/server`. The names are those that users of vue-server-renderer import.
import { Dictionary } from '../helpers'
import { VNode, VNodeDirective } from '../vnode'
import { Vue } from '../vue'

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- whether it is an error depends on the user's project
// @ts-ignore Without Node's types, a stream is untyped.
type Readable = import('stream').Readable

export type RenderCallback = (error: Error | null, html: string) => void

export interface Renderer {
  renderToString(app: Vue, done: RenderCallback): void
  renderToString(app: Vue, context?: object): Promise<string>
  renderToString(app: Vue, context: object, done: RenderCallback): void
  renderToStream(app: Vue, context?: object): Readable
}

export interface BundleRenderer {
  renderToString(done: RenderCallback): void
  renderToString(context?: object): Promise<string>
  renderToString(context: object, done: RenderCallback): void
  renderToStream(context?: object): Readable
}

/** Holds the HTML of components that have a `serverCacheKey`. `get` and `has` may answer through their callback. */
export interface RenderCache {
  set(key: string, entry: any): unknown
  get(key: string, answer: (entry: any) => void): unknown
  has?(key: string, answer: (isCached: boolean) => void): unknown
}

/** What the client plugin writes. */
export interface ClientManifest extends Dictionary {}

export interface RendererOptions {
  /** The page, with `<!--vue-ssr-outlet-->` in it, or a function that puts the page around the app's HTML. */
  template?: string | ((html: string, context: any) => string | Promise<string>)
  /** Whether styles, state and scripts are put into the page. They are by default. */
  inject?: boolean
  clientManifest?: ClientManifest
  shouldPrefetch?(file: string, type: string): boolean
  shouldPreload?(file: string, type: string): boolean
  /** Turns `context.state` into JavaScript. */
  serializer?(state: any): string
  cache?: RenderCache
  directives?: Dictionary<(vnode: VNode, directive: VNodeDirective) => void>
}

export interface BundleRendererOptions extends RendererOptions {
  /** Where the bundle's external packages are looked for. */
  basedir?: string
  runInNewContext?: boolean | 'once'
}

export function createRenderer(options?: RendererOptions): Renderer

/** `bundle` is the server plugin's output, the path of a file, or code. */
export function createBundleRenderer(bundle: object | string, options?: BundleRendererOptions): BundleRenderer

export {}
