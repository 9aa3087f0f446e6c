// The modules of one `.vue` file each get its source, and share the result of splitting it if they share a process.
import { decodeSource } from '../compiler/sfc/decode'
import type { Sfc, SfcBlock } from '../compiler/sfc/descriptor'
import { split } from '../compiler/sfc/split'
import type { BlockQuery } from './query'

const latestByFile = new Map<string, Sfc>()

export function splitFile(file: string, content: Buffer | string): Sfc {
  const source = decodeSource(content)
  const known = latestByFile.get(file)
  if (known?.source === source) return known
  const sfc = split(source)
  latestByFile.set(file, sfc)
  return sfc
}

/** For loaders later in a block's chain, which get what a preprocessor made and not the source. */
export const lastSplit = (file: string): Sfc | undefined => latestByFile.get(file)

export function findBlock(sfc: Sfc, { type, index = 0 }: BlockQuery): SfcBlock | undefined {
  if (type === 'style') return sfc.styles[index]
  if (type === 'custom') return sfc.customBlocks[index]
  return (type === 'template' ? sfc.template : (sfc.scriptSetup ?? sfc.script)) ?? undefined
}
