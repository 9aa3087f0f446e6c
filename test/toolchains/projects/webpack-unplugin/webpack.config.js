const HtmlPlugin = require('html-webpack-plugin')
const components = require('unplugin-vue-components/webpack').default
const { VueLoaderPlugin } = require('vue-loader')

module.exports = {
  entry: './src/main.js',
  module: {
    rules: [
      { test: /\.vue$/, loader: 'vue-loader' },
      { test: /\.css$/, use: ['vue-style-loader', 'css-loader'] },
      { test: /\.svg$/, type: 'asset/resource' },
    ],
  },
  plugins: [new VueLoaderPlugin(), new HtmlPlugin({ template: 'public/index.html' }), components({ dts: false })],
  devServer: { static: false },
}
