// Runs one bundler in a process of its own: Jest's sandbox would slow it down, and webpack 4's plugins must get webpack 4.
const Module = require('node:module')
const path = require('node:path')
const { createFsFromVolume, Volume } = require('memfs')

const name = process.argv[2]
const TOOLS = path.join(__dirname, '..', 'node_modules')

if (name === 'webpack4') {
  const resolveFilename = Module._resolveFilename
  Module._resolveFilename = function (request, ...rest) {
    return resolveFilename.call(this, request.replace(/^webpack(?=\/|$)/, path.join(TOOLS, 'webpack4')), ...rest)
  }
}

const bundler = name === 'rspack' ? require('@rspack/core').rspack : require('webpack')
// This folder is a package of its own, so Oriel's name does not resolve from here.
const requireOriel = Module.createRequire(path.join(__dirname, '..', '..', '..', 'package.json'))
const { VueLoaderPlugin } = requireOriel('oriel/loader')

/** `configure` is the source of a function that changes the config or returns another. */
function createConfig({ folder, mode, configure }) {
  const config = {
    mode,
    context: folder,
    entry: './main.js',
    devtool: false,
    output: { path: '/out', filename: 'main.js', publicPath: '/' },
    resolve: {},
    resolveLoader: { modules: [TOOLS, path.join(folder, 'loaders')] },
    module: { rules: [{ test: /\.vue$/, loader: 'oriel/loader' }] },
    plugins: [new VueLoaderPlugin()],
    optimization: { minimize: false },
    performance: false,
  }
  const tools = { name, bundler, folder, VueLoaderPlugin, load: require, resolve: require.resolve, requireOriel }
  const asExpression = configure.startsWith('configure(') ? `function ${configure}` : configure
  return new Function(`return (${asExpression})`)()(config, tools) ?? config
}

const textOf = (problem) => (typeof problem === 'string' ? problem : `${problem.moduleName ?? ''}\n${problem.message}`)
const namesOf = (module) => (module.modules ? module.modules.flatMap(namesOf) : [module.name ?? ''])

async function build(request) {
  const volume = new Volume()
  const compiler = bundler(createConfig(request))
  for (const each of compiler.compilers ?? [compiler]) {
    const mkdirp = (folder, done) => volume.mkdir(folder, { recursive: true }, done)
    each.outputFileSystem = Object.assign(createFsFromVolume(volume), { join: path.join, mkdirp })
  }
  const stats = await new Promise((resolve, reject) =>
    compiler.run((error, result) => (error ? reject(error) : resolve(result))),
  )
  const everything = {
    all: false,
    errors: true,
    warnings: true,
    modules: true,
    nestedModules: true,
    maxModules: Infinity,
  }
  const more = {
    orphanModules: true,
    cachedModules: true,
    dependentModules: true,
    modulesSpace: Infinity,
    nestedModulesSpace: Infinity,
  }
  const reports = (stats.stats ?? [stats]).map((each) => each.toJson({ ...everything, ...more }))
  if (compiler.close) await new Promise((resolve) => compiler.close(resolve))
  return {
    errors: reports.flatMap((report) => report.errors.map(textOf)),
    warnings: reports.flatMap((report) => report.warnings.map(textOf)),
    modules: [...new Set(reports.flatMap((report) => report.modules.flatMap(namesOf)))],
    assets: Object.fromEntries(
      Object.entries(volume.toJSON()).map(([file, text]) => [path.relative('/out', file), text]),
    ),
  }
}

const DEV_SERVERS = { webpack5: 'webpack-dev-server', webpack4: 'webpack-dev-server4', rspack: '@rspack/dev-server' }

async function serve(request) {
  const exported = require(DEV_SERVERS[name])
  const Server = exported.RspackDevServer ?? exported
  const config = {
    ...createConfig(request),
    stats: 'none',
    infrastructureLogging: { level: 'none' },
    watchOptions: { aggregateTimeout: 20 },
  }
  const options = {
    host: '127.0.0.1',
    port: 0,
    hot: true,
    static: { directory: request.folder, watch: false },
    client: { overlay: false, logging: 'error' },
  }
  // The client and the runtime must share webpack's event emitter.
  if (name === 'webpack4') config.resolve.alias = { 'webpack/hot': path.join(TOOLS, 'webpack4', 'hot') }
  const server = new Server(options, bundler(config))
  await server.start()
  return `http://127.0.0.1:${server.server.address().port}/`
}

process.on('message', ({ id, action, ...request }) => {
  ;({ build, serve })[action](request).then(
    (result) => process.send({ id, result }),
    (error) => process.send({ id, failure: error.stack }),
  )
})
process.on('disconnect', () => process.exit())
