// `oriel/loader`. Nothing here names webpack's types, which differ between webpack 4, webpack 5 and Rspack.
import { CompilerOptions } from './compiler'

declare function loader(source: Uint8Array | string): unknown

declare namespace loader {
  class VueLoaderPlugin {
    apply(compiler: any): void
  }

  interface VueLoaderOptions {
    /** A template compiler to use in place of Oriel's, or its package's name. */
    compiler?: string | object
    compilerOptions?: CompilerOptions
    transformAssetUrls?: boolean | Record<string, string | string[]>
    babelParserPlugins?: string[]
    exposeFilename?: boolean
    hotReload?: boolean
    optimizeSSR?: boolean
    productionMode?: boolean
    shadowMode?: boolean
  }
}

export = loader
