// Compiles the HTML that a preprocessor such as pug made of a template.
import type { Context } from './context'
import { respond } from './output'
import { parseQuery } from './query'
import { compileHtml } from './template'

export function templateLoader(this: Context, html: string): void {
  respond(this, compileHtml(this, html, parseQuery(this.resourceQuery)!, `${this.resourcePath}.html`))
}

/** A rule that takes every template, as vuetify-loader's does, matched for the HTML too. It wants the JavaScript. */
templateLoader.pitch = function (this: Context): void {
  const onJavaScript = new Set(this.loaders.slice(0, this.loaderIndex).map((loader) => loader.request))
  for (const loader of this.loaders.slice(this.loaderIndex + 1)) {
    if (onJavaScript.has(loader.request)) loader.pitchExecuted = loader.normalExecuted = true
  }
}
