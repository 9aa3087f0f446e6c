// Builds the webpack loader, and the helpers that compiled components import.
const { bundle, bundleForNode, write } = require('../output')

/** webpack wants a file for each loader. They share one bundle, and with it the parsed `.vue` files. */
const LOADER_FILES = {
  index: 'componentLoader',
  plugin: 'VueLoaderPlugin',
  style: 'styleLoader',
  'blank-map': 'blankMapLoader',
  block: 'blockLoader',
  route: 'routeLoader',
  scope: 'scopeLoader',
  template: 'templateLoader',
}

const BROWSER_HELPERS = ['component', 'styles', 'style-list', 'hot', 'hot-styles']

/** Helpers import each other as files, so that an app holds each of them once. */
const keepHelpersApart = {
  name: 'keep-helpers-apart',
  setup(build) {
    const filter = new RegExp(`^\\./(${BROWSER_HELPERS.join('|')})$`)
    build.onResolve({ filter }, ({ path }) => ({ path: `${path}.js`, external: true }))
  },
}

module.exports = async function buildLoader() {
  await Promise.all([
    bundleForNode({ entryPoints: ['loader/index.ts'], outfile: 'dist/loader/loaders.js' }),
    bundleForNode({ entryPoints: ['runtime/sfc/server.ts'], outfile: 'dist/sfc/server.js', target: 'es2017' }),
    bundle({
      entryPoints: BROWSER_HELPERS.map((name) => `runtime/sfc/${name}.ts`),
      outdir: 'dist/sfc',
      format: 'esm',
      target: 'es2017',
      plugins: [keepHelpersApart],
    }),
  ])
  for (const [file, name] of Object.entries(LOADER_FILES)) {
    // Node finds the named exports of a CommonJS file by reading it, so they are spelled out for `import`.
    const named = file === 'index' ? "module.exports.VueLoaderPlugin = require('./plugin.js')\n" : ''
    write(`dist/loader/${file}.js`, `module.exports = require('./loaders.js').${name}\n${named}`)
  }
}
