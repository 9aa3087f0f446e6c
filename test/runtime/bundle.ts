import { buildSync } from 'esbuild'
import { ROOT } from './page'

/** Bundles an app's source, which imports the package by name, as a user's bundler would. */
export function bundleApp(contents: string, mode = 'production', minify = mode === 'production'): string {
  const define = { 'process.env.NODE_ENV': JSON.stringify(mode) }
  return buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, minify, define }).outputFiles[0]
    .text
}
