// What the name `vue-style-loader` leads to. It follows css-loader, in rules for parts and CSS files alike.
import { unmapped } from '../../compiler/component/output'
import { quote } from '../../compiler/template/parse/quote'
import { PART_QUERY } from '../requests/query'
import { remainingRequest } from '../requests/relative'
import { respond, type Context } from '../shared/context'
import { parseOptions } from '../shared/options'
import { injectStyles } from './injection'

export function styleLoader(this: Context, source: string): void {
  respond(this, unmapped(injectStyles(this, { source }, parseOptions(this.query as string | object))))
}

/** A CSS file gets a CommonJS module, whose class names can be read with `require` and with either kind of `import`. */
styleLoader.pitch = function (this: Context): void {
  if (PART_QUERY.test(this.resourceQuery)) return
  styleLoader.call(this, `module.exports = require(${quote(remainingRequest(this))})`)
}
