// What the name `vue-style-loader` leads to. It follows css-loader, in rules for SFC blocks and CSS files alike.
import type { Context } from './context'
import { rawOptions } from './options'
import { respond, unmapped } from './output'
import { parseQuery } from './query'
import { literal, remainingRequest, requestsOf } from './requests'
import { injectStyles } from './style-module'

export function styleLoader(this: Context, source: string): void {
  respond(this, unmapped(injectStyles(this, source, rawOptions(this))))
}

/** A CSS file gets a CommonJS module, whose class names can be read with `require` and with either kind of `import`. */
styleLoader.pitch = function (this: Context): void {
  if (parseQuery(this.resourceQuery)) return
  const request = remainingRequest(this, requestsOf(this.loaders.slice(this.loaderIndex + 1)))
  styleLoader.call(this, `module.exports = require(${literal(request)})`)
}
