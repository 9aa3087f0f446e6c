// Builds apps with webpack, once for each contender: `node build.js <output folder> <app>…`.
// It is a process of its own because Jest's sandbox slows webpack down several times.
const { createRequire } = require('node:module')
const path = require('node:path')
const webpack = require('webpack')
const { contendersFor } = require('./contenders')

const PACKAGE = path.join(__dirname, '..')
const ROOT = path.join(PACKAGE, '..', '..')
const ORACLE = path.join(ROOT, 'test', 'oracle')
const fromOriel = createRequire(path.join(ROOT, 'package.json'))
const fromOracle = createRequire(path.join(ORACLE, 'package.json'))

const LOADERS = { oriel: fromOriel.resolve('oriel/loader'), vue: fromOracle.resolve('vue-loader') }
const COMPILERS = { oriel: fromOriel.resolve('oriel/compiler'), vue: fromOracle.resolve('vue-template-compiler') }
const RUNTIMES = { oriel: ROOT, vue: path.join(ORACLE, 'node_modules', 'vue') }

function configFor({ id, runtime, loader, mode, slim }, output, apps) {
  const { VueLoaderPlugin } = require(LOADERS[loader])
  return {
    name: id,
    mode,
    devtool: false,
    // vue-loader takes its compiler from here.
    context: loader === 'vue' ? ORACLE : PACKAGE,
    entry: Object.fromEntries(apps.map((app) => [app, path.join(PACKAGE, 'fixtures', app, 'main.js')])),
    output: { path: path.join(output, id), publicPath: `/${id}/` },
    resolve: {
      alias: {
        // Oriel's plugin sets this alias itself.
        ...(loader === 'vue' && { vue$: path.join(RUNTIMES[runtime], 'dist', 'vue.runtime.esm.js') }),
        'vue-template-compiler$': COMPILERS[runtime],
        // The build that vue-demi's install script picks, which packages.test.ts checks.
        'vue-demi$': require.resolve('vue-demi/lib/v2.7/index.mjs'),
      },
    },
    resolveLoader: { modules: [path.join(PACKAGE, 'node_modules'), path.join(ORACLE, 'node_modules')] },
    module: {
      // vue-loader imports a default from each style, which has none.
      parser: { javascript: { importExportsPresence: loader === 'vue' ? false : 'error' } },
      rules: [
        { test: /\.vue$/, loader: LOADERS[loader] },
        { test: /\.css$/, use: ['vue-style-loader', 'css-loader'] },
        { test: /\.jsx$/, loader: 'babel-loader', options: { presets: [require.resolve('@vue/babel-preset-jsx')] } },
        { test: /\.ts$/, loader: path.join(__dirname, 'typescript-loader.js') },
        { resourceQuery: /blockType=i18n/, type: 'javascript/auto', loader: '@intlify/vue-i18n-loader' },
      ],
    },
    // Vuelidate reads BUILD.
    plugins: [new VueLoaderPlugin(slim && { slim }), new webpack.EnvironmentPlugin({ BUILD: 'web' })],
    optimization: { minimize: false, concatenateModules: false },
    performance: false,
  }
}

const [output, ...apps] = process.argv.slice(2)

webpack(
  contendersFor(apps).map((contender) => configFor(contender, output, apps)),
  (error, result) => {
    if (error) throw error
    if (!result.hasErrors() && !result.hasWarnings()) return
    console.error(result.toString('errors-warnings'))
    process.exitCode = 1
  },
)
