// Writes the requests in generated code. They hold no absolute path, so that a build is the same in every folder.
import path from 'node:path'
import type { ChainedLoader, Context } from './context'

/** Text as a string literal that is also safe inside a comment or a `<script>`. */
export function literal(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(text).replace(/[\u2028\u2029]|(?<=[*<])\//g, escape)
}

/** `request` is an absolute path and perhaps a query; or a name such as `builtin:swc-loader`, which stays as it is. */
export function relativeRequest(context: Context, request: string): string {
  if (!path.isAbsolute(request)) return request
  const file = withoutQuery(request)
  const relative = path.relative(context.context, file)
  // There is no relative path to another drive.
  if (path.isAbsolute(relative)) return request
  const portable = path.sep === '/' ? relative : relative.replaceAll(path.sep, '/')
  return `${portable.startsWith('../') ? '' : './'}${portable}${request.slice(file.length)}`
}

/** A `?` in a file's name comes after one of these marks. */
const QUERY_START = /(?<![\0\u200b])\?/

export function withoutQuery(request: string): string {
  const start = request.search(QUERY_START)
  return start < 0 ? request : request.slice(0, start)
}

/** The file that is being loaded, with its `#` and `?` escaped in the way of this bundler. */
export const escapedResourcePath = (context: Context): string => withoutQuery(context.resource)

/** `file` is escaped, and the module's folder is not, so files in that folder are found by name. */
function relativeFile(context: Context, file: string): string {
  const isSibling = path.dirname(file) === path.dirname(escapedResourcePath(context))
  return isSibling ? `./${path.basename(file)}` : relativeRequest(context, file)
}

/** `loader!loader!file?query`, from absolute requests. */
export function chainRequest(context: Context, loaders: string[], file: string, query: string): string {
  // Rspack escapes with a zero-width space, but its resolver knows only webpack's mark.
  const resource = relativeFile(context, file).replace(/\u200b(?=[#?])/g, '\0')
  return [...loaders.map((loader) => relativeRequest(context, loader)), resource + query].join('!')
}

/** The rest of the current chain from `loaders` on, with none of the user's rules applied again. */
export function remainingRequest(context: Context, loaders: string[]): string {
  return `!!${chainRequest(context, loaders, escapedResourcePath(context), context.resourceQuery)}`
}

/** A request that the user's rules take for one for the file `name`. */
export function matchedAs(context: Context, name: string, query: string, request: string): string {
  // webpack joins a relative name to the folder without escaping it, and would take what follows a `#` for a fragment.
  return `${/[#?]/.test(context.context) ? name : relativeFile(context, name)}${query}!=!${request}`
}

export const requestsOf = (loaders: ChainedLoader[]): string[] => loaders.map((loader) => loader.request)
