// A property whose name ends in one underscore, such as `firstSource_`, is read by the runtime's own code alone.
// Production builds give it a short name, which users' minifiers cannot do.
const esbuild = require('esbuild')

const INTERNAL = /[^_]_$/

/** Users and libraries put their own names on instances and elements. Ours start with `_` there, and keep a prefix. */
const withPrefix = (/** @type {string} */ name, /** @type {string} */ short) =>
  name.startsWith('_') ? `_$${short}` : short

/** @param {string} code The whole runtime. */
function shortenInternalNames(code) {
  const options = { mangleProps: INTERNAL, charset: /** @type {const} */ ('utf8') }
  // With `minify`, the names are made of the letters that the code has most of, which compress best.
  const { mangleCache: found } = esbuild.transformSync(code, { ...options, minify: true, mangleCache: {} })
  const names = Object.entries(found).map(([name, short]) => [name, withPrefix(name, String(short))])
  return esbuild.transformSync(code, { ...options, mangleCache: Object.fromEntries(names) }).code
}

module.exports = { shortenInternalNames }
