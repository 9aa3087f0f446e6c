// `oriel/jest`. Jest calls these; a project only names the entry in its `transform`.
export function process(source: string, filename: string, options: any): { code: string; map?: unknown }
export function getCacheKey(source: string, filename: string, options: any): string

declare const transformer: { process: typeof process; getCacheKey: typeof getCacheKey }
export default transformer
