// What the two server plugins need of webpack, whose versions 4 and 5 offer it differently.

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- no one type covers webpack 4, webpack 5 and Rspack */
export type Webpack = any

export interface PluginOptions {
  filename?: string
}

export const filenameIn = (options: PluginOptions | undefined, usual: string): string =>
  (options && Object.hasOwn(options, 'filename') && options.filename) || usual

export const withoutQuery = (file: string): string => file.split('?')[0]

export const isScript = (file: string): boolean => /\.[cm]?js$/.test(withoutQuery(file))

export const isHotUpdate = (file: string): boolean => file.includes('.hot-update.')

/** Calls `work` when the assets are final: named, minified and mapped. */
export function whenAssetsAreFinal(compiler: Webpack, name: string, work: (compilation: Webpack) => void): void {
  const stage = compiler.webpack?.Compilation.PROCESS_ASSETS_STAGE_REPORT
  if (stage === undefined) return compiler.hooks.emit.tap(name, work)
  compiler.hooks.thisCompilation.tap(name, (compilation: Webpack) => {
    compilation.hooks.processAssets.tap({ name, stage }, () => work(compilation))
  })
}

export function emitJson(compilation: Webpack, filename: string, value: object): void {
  const text = JSON.stringify(value, null, 2)
  const sources = compilation.compiler.webpack?.sources
  if (sources) compilation.emitAsset(filename, new sources.RawSource(text))
  else compilation.assets[filename] = { source: () => text, size: () => Buffer.byteLength(text) }
}

export function removeAsset(compilation: Webpack, filename: string): void {
  if (compilation.compiler.webpack) compilation.deleteAsset(filename)
  else delete compilation.assets[filename]
}

/** The files that each entry loads at once, in order. */
export function entryFiles(compilation: Webpack): string[][] {
  return [...compilation.entrypoints.values()].map((entry: Webpack) =>
    entry.getFiles().filter((file: string) => !isHotUpdate(file)),
  )
}

const withInnerModules = (module: Webpack): Webpack[] =>
  module.modules ? [...module.modules].flatMap(withInnerModules) : [module]

/** With those that were concatenated into another. */
export function modulesOf(compilation: Webpack, chunk: Webpack): Webpack[] {
  return [...(compilation.chunkGraph?.getChunkModules(chunk) ?? chunk.modulesIterable)].flatMap(withInnerModules)
}
