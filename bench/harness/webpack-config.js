// The one webpack configuration. Contenders differ only in their loader and in where `vue` comes from.
const { CONTENDERS, load } = require('./contenders')
const { inBench } = require('./paths')

/** As Vue 3's own tools set them for an app that uses the options API. */
const VUE_3_FLAGS = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

/** A server loads its runtime from node_modules. */
function keepVueOutside(contender) {
  return ({ request }, done) => done(null, /^vue($|\/)/.test(request) ? contender.resolve(request) : undefined)
}

function webpackConfig(name, { entry, output, mode = 'production', minify = false, server, externalVue }) {
  const { DefinePlugin } = require('webpack')
  const contender = CONTENDERS[name]
  const { VueLoaderPlugin } = load(name, 'loader')
  return {
    mode,
    entry,
    context: contender.folder,
    output: { path: output, filename: 'main.js', ...(server && { library: { type: 'commonjs2' } }) },
    target: server ? 'node' : 'web',
    externals: externalVue ? keepVueOutside(contender) : [],
    resolve: {
      alias: { ...contender.alias, framework$: inBench('apps/shared', `${contender.api}.js`) },
      modules: ['node_modules', contender.modules].filter(Boolean),
    },
    resolveLoader: { modules: [inBench('node_modules'), 'node_modules'] },
    module: {
      // Otherwise webpack warns about every style that vue-loader 15 imports, and spends time on that.
      parser: { javascript: { importExportsPresence: false } },
      rules: [
        { test: /\.vue$/, loader: contender.resolve(contender.loader) },
        { test: /\.css$/, use: ['vue-style-loader', 'css-loader'] },
      ],
    },
    plugins: [new VueLoaderPlugin(), ...(contender.api === 'vue3' ? [new DefinePlugin(VUE_3_FLAGS)] : [])],
    optimization: { minimize: minify },
    performance: false,
  }
}

module.exports = { webpackConfig }
