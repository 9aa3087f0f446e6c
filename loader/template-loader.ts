// Compiles the HTML that a preprocessor such as pug made of a template.
import { SourceText, type Diagnostic } from '../compiler/diagnostic'
import { tagRange, type SfcBlock } from '../compiler/sfc/descriptor'
import type { Context } from './context'
import { respond } from './output'
import { parseQuery } from './query'
import { report } from './report'
import { lastSplit } from './sfc-cache'
import { compileHtml, unlessBroken } from './template'

/**
 * Preprocessors give no map, but pass attributes and expressions on as they are. A mistake is placed where its text, or
 * its expression up to there, stands alone in the block; failing that, at the block's tag, with the HTML to look at.
 */
function placeInBlock(diagnostic: Diagnostic, html: SourceText, block: SfcBlock): Diagnostic {
  const { start, end, message } = diagnostic
  const expressionStart = Math.max(html.text.lastIndexOf('"', start - 1), html.text.lastIndexOf('{{', start)) + 1
  for (const from of [expressionStart, start]) {
    const clue = html.text.slice(from, from === start ? end : start + 1).replace(/"$/, '')
    const found = clue ? block.content.indexOf(clue) : -1
    if (found < 0 || block.content.includes(clue, found + 1)) continue
    const shift = block.start + found - from
    return { ...diagnostic, start: start + shift, end: end + shift }
  }
  const inHtml = `${message} It is here in the HTML that this template became:\n\n${html.frame(start, end)}`
  return { ...diagnostic, message: inHtml, ...tagRange(block) }
}

export function templateLoader(this: Context, html: string): void {
  const query = parseQuery(this.resourceQuery)!
  const name = `${this.resourcePath}.html`
  const compiled = compileHtml(this, html, query, name)
  const sfc = query.external ? undefined : lastSplit(this.resourcePath)
  const block = sfc?.template
  if (block) {
    const text = new SourceText(html)
    report(
      this,
      sfc.source,
      compiled.diagnostics.map((diagnostic) => placeInBlock(diagnostic, text, block)),
    )
  } else {
    report(this, html, compiled.diagnostics, name)
  }
  respond(this, unlessBroken(compiled))
}

/** A rule that takes every template, as vuetify-loader's does, matched for the HTML too. It wants the JavaScript. */
templateLoader.pitch = function (this: Context): void {
  const onJavaScript = new Set(this.loaders.slice(0, this.loaderIndex).map((loader) => loader.request))
  for (const loader of this.loaders.slice(this.loaderIndex + 1)) {
    if (onJavaScript.has(loader.request)) loader.pitchExecuted = loader.normalExecuted = true
  }
}
