// Does css-loader's job for a plain `<style>` in a config that has no rule for CSS.
import type { Diagnostic } from '../compiler/diagnostic'
import type { Output } from '../compiler/sfc/code-writer'
import type { Context } from './context'
import { ruleToAdd } from './missing-setup'
import type { BlockQuery } from './query'
import { literal } from './requests'
import { reportInStyle } from './style'

interface Reference {
  url: string
  isImport: boolean
  start: number
  end: number
}

/** The end of the comment or string that opens at `start`. */
function skipOpaque(css: string, start: number): number {
  if (css[start] === '/') return (css.indexOf('*/', start + 2) + 1 || css.length) + 1
  let at = start + 1
  while (at < css.length && css[at] !== css[start]) at += css[at] === '\\' ? 2 : 1
  return at + 1
}

function* referencesIn(css: string): Generator<Reference> {
  const opener = /\/\*|["']|\\.|@import\s*(?:url\(\s*)?|(?<![\w-])url\(\s*/gi
  for (let match; (match = opener.exec(css));) {
    if (match[0][0] === '\\') continue
    if (!/^[@u]/i.test(match[0])) {
      opener.lastIndex = skipOpaque(css, match.index)
      continue
    }
    const start = opener.lastIndex
    const isQuoted = css[start] === '"' || css[start] === "'"
    const end = isQuoted ? skipOpaque(css, start) : (css.indexOf(')', start) + 1 || css.length + 1) - 1
    opener.lastIndex = end
    const url = isQuoted ? css.slice(start + 1, end - 1) : css.slice(start, end).trim()
    yield { url, isImport: match[0][0] === '@', start, end }
  }
}

const isLocal = (url: string): boolean => !/^(?:$|[/#]|[a-z][a-z\d+.-]*:)/i.test(url)

/** An expression for the address that a file has in the build. */
function assetAddress(context: Context, url: string): string {
  const [file, ...fragment] = url.split('#')
  const name = file.replace(/\\(.)|%20/g, (_, escaped?: string) => escaped ?? ' ')
  const request = literal(name.startsWith('~') ? name.slice(1) : /^[.@]/.test(name) ? name : `./${name}`)
  // webpack 5 emits the file of a `new URL` with no rule. webpack 4 needs one, whose loader may give an ES module.
  const isWebpack4 = !context._compiler?.webpack
  const address = isWebpack4
    ? `(require(${request}).default || require(${request}))`
    : `new URL(${request}, import.meta.url)`
  return `JSON.stringify(${address} + ${literal(fragment.map((part) => `#${part}`).join(''))})`
}

/** A module whose default export is the CSS, with the local files of its `url()`s taken into the build. */
export function plainCssModule(context: Context, query: BlockQuery, css: Output): string {
  const parts: string[] = []
  const diagnostics: Diagnostic[] = []
  let copied = 0
  for (const { url, isImport, start, end } of referencesIn(css.code)) {
    if (!isLocal(url)) continue
    if (isImport) {
      const message = 'Importing a CSS file takes css-loader, and no webpack rule matches .css files.'
      diagnostics.push({ severity: 'error', message, fix: ruleToAdd(query), start, end })
    } else {
      parts.push(literal(css.code.slice(copied, start)), assetAddress(context, url))
      copied = end
    }
  }
  reportInStyle(context, query, css, diagnostics)
  return `export default ${[...parts, literal(css.code.slice(copied))].join(' + ')};`
}
