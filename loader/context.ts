// What the loaders use of their context. It is what webpack 4, webpack 5, Rspack and thread-loader's workers agree on.
import type { LoaderContext } from 'webpack'

/** What VueLoaderPlugin puts on the context of every loader. */
export interface PluginLink {
  /**
   * Whether the user's rules leave a request alone, so that it needs no module of its own.
   * False where the bundler does not let its rules be asked.
   */
  noRuleAppliesTo(context: Context, path: string, query: string): boolean
}

export type Context = LoaderContext<unknown> & { orielPlugin?: PluginLink }

export type ChainedLoader = Context['loaders'][number]

/** A worker has a copy of the context's plain values, and so no compiler and no plugin. */
export const isInWorker = (context: Context): boolean => !context._compiler?.hooks

export const isForServer = (context: Context): boolean => context.target === 'node'

/** The loader that gets this one's result. */
export const nextLoader = (context: Context): ChainedLoader | undefined => context.loaders[context.loaderIndex - 1]

/** Native CSS and assets are modules that webpack does not read as JavaScript. */
export const yieldsJavaScript = (context: Context): boolean => context._module?.type.startsWith('javascript') ?? true
