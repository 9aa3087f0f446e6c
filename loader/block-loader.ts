// Gives the loaders that the user's rules chose the text of one SFC block, or of the file that its `src` names.
import type { Output } from '../compiler/sfc/code-writer'
import { decodeSource } from '../compiler/sfc/decode'
import { isHtml, type Sfc, type SfcBlock } from '../compiler/sfc/descriptor'
import { blockText } from '../compiler/sfc/indent'
import { nextLoader, yieldsJavaScript, type Context } from './context'
import { isCssLoader } from './css-loader'
import { noRuleFor, requirePlugin, ruleToAdd } from './missing-setup'
import { countLines, padded, respond, unmapped } from './output'
import { ROUTE_LOADER } from './paths'
import { plainCssModule } from './plain-css'
import { isCssModule, parseQuery, type BlockQuery } from './query'
import { errorAtTag, hasErrors, plainError, report } from './report'
import { explainSyntaxFault, findSyntaxFault, scriptOf, takeChargeOf } from './script'
import { findBlock, splitFile } from './sfc-cache'
import { finishStyle, respondWithCss } from './style'
import { injectStyles } from './style-module'
import { brokenTemplate, compileHtml, compileOwnTemplate, unlessBroken } from './template'

/** A block in its `.vue` file, or the whole of another file. */
interface Selection {
  query: BlockQuery
  sfc?: Sfc
  block?: SfcBlock
  text(): Output
  /** The text at its lines in the file, for tools that may find a mistake in it. */
  textInPlace(): Output
}

/** Nothing stands between this loader and the route loader, or the end of the chain. */
function hasNoRule(context: Context): boolean {
  const next = nextLoader(context)
  return (next ? next.path === ROUTE_LOADER : Boolean(context.orielPlugin)) && yieldsJavaScript(context)
}

function reportAtTag(context: Context, { sfc, block }: Selection, message: string, fix: string): void {
  if (sfc && block) report(context, sfc.source, [errorAtTag(block, message, fix)])
  else context.emitError(plainError(`${message}\n\nFix: ${fix}`))
}

/** It throws, so that hot reload does not take it for the component's next version. */
const BROKEN_SCRIPT = unmapped(
  'throw new Error("The script has errors: see the build\'s output.");\nexport default {};',
)

function loadScript(context: Context, { query, sfc, block, text }: Selection): void {
  if (!sfc) return respond(context, text())
  const script = scriptOf(context, sfc, query)
  takeChargeOf(context, sfc, script)
  if (hasErrors(script.diagnostics)) return respond(context, BROKEN_SCRIPT)
  if (!hasNoRule(context)) return respond(context, padded(script, block ? countLines(sfc.source, block.start) : 0))
  const fault = findSyntaxFault(script.code)
  if (!fault) return respond(context, script)
  report(context, sfc.source, [explainSyntaxFault(sfc, script.code, fault, query)])
  respond(context, BROKEN_SCRIPT)
}

function loadTemplate(context: Context, selection: Selection): void {
  const { query, sfc, text, textInPlace } = selection
  if (isHtml(query.lang)) {
    if (sfc) return respond(context, compileOwnTemplate(context, sfc, query))
    const html = text().code
    const compiled = compileHtml(context, html, query, context.resourcePath)
    report(context, html, compiled.diagnostics)
    return respond(context, unlessBroken(compiled))
  }
  if (!hasNoRule(context)) return context.callback(null, textInPlace().code)
  reportAtTag(context, selection, noRuleFor(query), ruleToAdd(query))
  respond(context, brokenTemplate())
}

function loadStyle(context: Context, selection: Selection): void {
  const { query, text, textInPlace } = selection
  if (isCssLoader(nextLoader(context))) return respondWithCss(context, finishStyle(context, query, text()))
  if (!hasNoRule(context)) return respondWithCss(context, textInPlace())

  if (query.lang === 'css' && !isCssModule(query)) {
    const code = plainCssModule(context, query, finishStyle(context, query, text()))
    return respond(context, unmapped(injectStyles(context, code, {})))
  }
  const message =
    query.lang === 'css' ? '<style module> takes css-loader, and no webpack rule matches .css files.' : noRuleFor(query)
  reportAtTag(context, selection, message, ruleToAdd(query))
  respond(context, unmapped('export default {}'))
}

function loadCustomBlock(context: Context, { text }: Selection): void {
  if (hasNoRule(context)) return respond(context, unmapped('export default undefined'))
  const { code, map } = text()
  context.callback(null, code, map as never)
}

const LOADERS = { script: loadScript, template: loadTemplate, style: loadStyle, custom: loadCustomBlock }

function select(context: Context, content: Buffer, query: BlockQuery): Selection | undefined {
  if (query.external) {
    const text = (): Output => unmapped(decodeSource(content))
    return { query, text, textInPlace: text }
  }
  const sfc = splitFile(context.resourcePath, content)
  const block = findBlock(sfc, query)
  // A file with `v-bind()` in its CSS has a script module even without a script.
  if (!block && query.type !== 'script') return undefined
  const text = (): Output => blockText(sfc, block!, context.sourceMap ? context.resourcePath : undefined)
  return { query, sfc, block, text, textInPlace: () => padded(text(), countLines(sfc.source, block!.start)) }
}

export function blockLoader(this: Context, content: Buffer, map?: unknown): void {
  requirePlugin(this)
  // css-loader's `importLoaders` can send the files that a style imports through here.
  const query = parseQuery(this.resourceQuery)
  if (!query) return this.callback(null, content, map as never)
  const selection = select(this, content, query)
  // The file was saved without the block while the build ran, and another build follows.
  if (!selection) return this.callback(null, '')
  LOADERS[query.type](this, selection)
}

blockLoader.raw = true
