// Finds where the text of a file's SFC blocks comes from, before their requests are written.
import fs from 'node:fs'
import { promisify } from 'node:util'
import { decodeSource } from '../compiler/sfc/decode'
import type { Sfc, SfcBlock } from '../compiler/sfc/descriptor'
import type { Context } from './context'
import { errorAtTag, report } from './report'
import { requestsOf } from './requests'

/**
 * The loaders that prepare the file, such as one that turns Markdown into a component, must do so for each block too.
 * If they changed nothing they are checkers, and those should see each file once.
 */
export async function preparingLoaders(context: Context, sfc: Sfc): Promise<string[]> {
  const earlier = context.loaders.slice(context.loaderIndex + 1)
  if (earlier.length === 0) return []
  const files = context.fs ?? fs
  const read = promisify<string, Buffer>(files.readFile.bind(files) as never)
  // A virtual file is on no disk.
  const saved = await read(context.resourcePath).catch(() => '')
  if (decodeSource(saved) === sfc.source) return []
  return requestsOf(earlier.filter((loader) => !/lint-loader[\\/]/.test(loader.path)))
}

/** The absolute requests of the files that `src` attributes name. One that is missing is reported, and left out. */
export async function resolveSources(context: Context, sfc: Sfc, blocks: SfcBlock[]): Promise<Map<SfcBlock, string>> {
  const resolve = (request: string): Promise<string | false | undefined> =>
    new Promise((settle) => context.resolve(context.context, request, (_error, file) => settle(file)))
  const files = new Map<SfcBlock, string>()
  for (const block of blocks) {
    if (block.src === undefined) continue
    const file = (await resolve(block.src.replace(/^~/, ''))) || (await resolve(`./${block.src}`))
    const fix = 'Correct the src attribute. It is resolved like an import in this file.'
    if (file) files.set(block, file)
    else report(context, sfc.source, [errorAtTag(block, `The file "${block.src}" was not found.`, fix)])
  }
  return files
}
