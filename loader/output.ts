// Generated code with its source map.
import {
  decodedMappings,
  encodedMappings,
  presortedDecodedMap,
  TraceMap,
  type SourceMapSegment,
} from '@jridgewell/trace-mapping'
import type { Output } from '../compiler/sfc/code-writer'
import type { SourceMap } from '../compiler/sfc/source-map'
import type { Context } from './context'

/** Without any map, webpack would list the generated code in the debugger as one more copy of the `.vue` file. */
const NO_SOURCES: SourceMap = { version: 3, sources: [], sourcesContent: [], names: [], mappings: '' }

export const unmapped = (code: string): Output => ({ code, map: undefined })

export function respond(context: Context, { code, map }: Output, meta?: object): void {
  context.callback(
    null,
    code,
    context.sourceMap ? ({ file: '', ...(map ?? NO_SOURCES) } as never) : undefined,
    meta as never,
  )
}

export function countLines(text: string, end = text.length): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** Moves a block's code down to its lines in the file, so that other tools' errors name the right line. */
export function padded({ code, map }: Output, lines: number): Output {
  return { code: '\n'.repeat(lines) + code, map: map && { ...map, mappings: ';'.repeat(lines) + map.mappings } }
}

/** Each part starts on a new line. Those that have a map are all from the same source, and use no names. */
export function concatenate(parts: Output[]): Output {
  const code = parts.map((part) => part.code).join('\n')
  const first = parts.find((part) => part.map)?.map
  if (!first) return unmapped(code)
  const mappings = parts.flatMap((part): SourceMapSegment[][] => {
    const lines = part.map ? decodedMappings(new TraceMap(part.map)) : []
    return Array.from({ length: countLines(part.code) + 1 }, (_, index) => lines[index] ?? [])
  })
  return { code, map: { ...first, mappings: encodedMappings(presortedDecodedMap({ ...first, mappings })) } }
}
