// Runs the user's own pug, Sass, Less and Stylus, for the tools that have no loaders to do it.
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type { SourceMap } from './source-map'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a package of the user's, in a version of their choice
export type Tool = any

export type ToolOptions = Record<string, unknown>

/** The first of some packages that a file, or else the working folder, can load. */
export function findTool(names: string[], ...fromFiles: string[]): Tool | undefined {
  for (const from of [...fromFiles, join(process.cwd(), 'package.json'), __filename]) {
    const load = createRequire(resolve(from))
    for (const name of names) {
      try {
        load.resolve(name)
      } catch {
        continue
      }
      return load(name)
    }
  }
  return undefined
}

export function requireTool(names: string[], lang: string, filename: string): Tool {
  const tool = findTool(names, filename)
  if (tool) return tool
  throw new Error(`lang="${lang}" needs the package "${names[0]}". Install it: npm install --save-dev ${names[0]}`)
}

export function preprocessTemplate(source: string, lang: string, filename: string, options: ToolOptions = {}): string {
  if (lang === 'haml') return requireTool(['hamljs'], lang, filename).render(source, options)
  if (lang !== 'pug' && lang !== 'jade')
    throw new Error(`lang="${lang}" is not among the template languages: html, pug, jade and haml.`)
  // Under any other doctype, pug turns `v-else` into `v-else="v-else"`.
  return requireTool([lang, 'pug'], lang, filename).render(source, { doctype: 'html', filename, ...options })
}

export interface PreprocessedStyle {
  css: string
  map: SourceMap | undefined
}

type StyleProcessor = (source: string, filename: string, options: ToolOptions, withMap: boolean) => PreprocessedStyle

const parseMap = (text: unknown): SourceMap | undefined => (text ? JSON.parse(String(text)) : undefined)

function sassProcessor(lang: string): StyleProcessor {
  return (data, file, options, withMap) => {
    const sass = requireTool(['sass', 'sass-embedded', 'node-sass'], lang, file)
    // The options that Vue's tools document are those of Sass's older interface.
    const quiet = sass.deprecations?.['legacy-js-api'] && { silenceDeprecations: ['legacy-js-api'] }
    const maps = { sourceMap: withMap, sourceMapContents: true, omitSourceMapUrl: true, outFile: file }
    const { css, map } = sass.renderSync({ ...quiet, ...options, ...maps, data, file, indentedSyntax: lang === 'sass' })
    return { css: String(css), map: parseMap(map) }
  }
}

const runLess: StyleProcessor = (source, filename, options, withMap) => {
  const sourceMap = withMap ? { outputSourceFiles: true, disableSourcemapAnnotation: true } : undefined
  let outcome: [error: unknown, output?: { css: string; map?: string }] = [new Error('Less did not finish at once.')]
  requireTool(['less'], 'less', filename).render(
    source,
    { ...options, filename, sourceMap, syncImport: true },
    (...result: typeof outcome) => (outcome = result),
  )
  const [error, output] = outcome
  if (!output) throw error
  return { css: output.css, map: parseMap(output.map) }
}

const runStylus: StyleProcessor = (source, filename, options, withMap) => {
  const sourcemap = withMap && { comment: false, basePath: dirname(filename) }
  const renderer = requireTool(['stylus'], 'stylus', filename)(source, { ...options, filename, sourcemap })
  return { css: renderer.render(), map: renderer.sourcemap }
}

const STYLE_PROCESSORS = new Map<string, StyleProcessor>([
  ['scss', sassProcessor('scss')],
  ['sass', sassProcessor('sass')],
  ['less', runLess],
  ['styl', runStylus],
  ['stylus', runStylus],
])

/** Any other language is taken for CSS. */
export function preprocessStyle(
  source: string,
  lang: string | undefined,
  filename: string,
  options: ToolOptions = {},
  withMap = false,
): PreprocessedStyle {
  return STYLE_PROCESSORS.get(lang ?? '')?.(source, filename, options, withMap) ?? { css: source, map: undefined }
}
