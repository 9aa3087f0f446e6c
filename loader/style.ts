// The step between a style's preprocessor and css-loader: scoping and `v-bind()`.
import postcss, { type Root } from 'postcss'
import type { Diagnostic } from '../compiler/diagnostic'
import type { Output } from '../compiler/sfc/code-writer'
import type { SourceMap } from '../compiler/sfc/source-map'
import { locateStyleDiagnostic, transformStyle } from '../compiler/sfc/style/compile'
import type { Context } from './context'
import type { BlockQuery } from './query'
import { hasErrors, report } from './report'
import { findBlock, lastSplit } from './sfc-cache'

const POSTCSS_VERSION = postcss().version

export interface FinishedStyle extends Output {
  root?: Root
}

/** Reports what is wrong in the CSS that a style block became, at its place in the user's file. */
export function reportInStyle(context: Context, query: BlockQuery, css: Output, diagnostics: Diagnostic[]): void {
  const sfc = query.external ? undefined : lastSplit(context.resourcePath)
  const block = sfc && findBlock(sfc, query)
  if (!block) return report(context, css.code, diagnostics)
  const origin = { css: css.code, inputMap: css.map, sfc, block }
  report(
    context,
    sfc.source,
    diagnostics.map((diagnostic) => locateStyleDiagnostic(diagnostic, origin)),
  )
}

/** CSS with a mistake comes out empty, or css-loader would report that mistake again, at a line within the block. */
export function finishStyle(context: Context, query: BlockQuery, css: Output, ast?: Root): FinishedStyle {
  const finished = transformStyle(css.code, {
    id: query.id ?? '',
    scoped: query.scoped === true,
    isProduction: query.prod,
    filename: context.resourcePath,
    sourceMap: context.sourceMap,
    inputMap: css.map,
    ast,
  })
  reportInStyle(context, query, css, finished.diagnostics)
  return hasErrors(finished.diagnostics) ? { code: '', map: undefined } : finished
}

/** Hands CSS to the next loader. Without maps the tree goes along, so css-loader need not parse the text again. */
export function respondWithCss(context: Context, { code, map, root }: FinishedStyle): void {
  const meta = root && !map ? { ast: { type: 'postcss', version: POSTCSS_VERSION, root } } : undefined
  context.callback(null, code, map as never, meta as never)
}

export const asSourceMap = (map: unknown): SourceMap | undefined =>
  (typeof map === 'string' ? JSON.parse(map) : (map ?? undefined)) as SourceMap | undefined
