// Builds the example app. The first rule and the plugin are all that Oriel needs.
const path = require('node:path')
const { VueLoaderPlugin } = require('oriel/loader')

const context = path.join(__dirname, 'example-app')

module.exports = {
  context,
  entry: ['./index.html', './main.js'],
  output: { path: path.join(context, 'dist'), clean: true },
  module: {
    rules: [
      { test: /\.vue$/, loader: 'oriel/loader' },
      { test: path.join(context, 'index.html'), type: 'asset/resource', generator: { filename: 'index.html' } },
    ],
  },
  plugins: [new VueLoaderPlugin()],
  devtool: 'source-map',
  // The playground's chunk holds the whole compiler, which is why it is loaded lazily.
  performance: { assetFilter: (file) => file === 'main.js' },
  devServer: { static: false },
}
