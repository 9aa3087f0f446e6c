// Who takes part, and where each one's runtime, loader, compiler and server renderer are found.
const fs = require('node:fs')
const { createRequire } = require('node:module')
const path = require('node:path')
const { inBench, inCache, inRoot } = require('./paths')

const resolverIn = (folder) => createRequire(path.join(folder, 'package.json')).resolve

function oriel(title, folder) {
  const resolve = (request) => resolverIn(folder)(request.replace(/^vue\b/, 'oriel'))
  return {
    title,
    folder,
    resolve,
    api: 'vue2',
    hasBlocks: true,
    loader: 'oriel/loader',
    compiler: 'oriel/compiler',
    server: 'oriel/server',
    inputs: [path.join(folder, 'dist')],
  }
}

function peer(title, api, particulars) {
  const folder = inBench(api)
  return {
    title,
    folder,
    resolve: resolverIn(folder),
    api,
    loader: 'vue-loader',
    ...particulars,
    inputs: [path.join(folder, 'package-lock.json')],
    modules: path.join(folder, 'node_modules'),
  }
}

/** `api` names the adapter in apps/shared/. A cached build is out of date once one of `inputs` changes. */
const CONTENDERS = {
  vue2: peer('Vue 2.7', 'vue2', {
    compiler: 'vue-template-compiler',
    server: 'vue-server-renderer',
    // As in Vue CLI. Without it, Element UI's `require` and the app's `import` get a runtime each.
    alias: { vue$: 'vue/dist/vue.runtime.esm.js' },
  }),
  vue3: peer('Vue 3.5', 'vue3', { compiler: '@vue/compiler-dom', server: 'vue/server-renderer' }),
  before: oriel('Before', inCache('before')),
  oriel: oriel('Oriel', inRoot()),
}

/** Loads a contender's `loader`, `compiler` or `server`. */
const load = (name, part) => require(CONTENDERS[name].resolve(CONTENDERS[name][part]))

/** Keeps today's build of Oriel as the contender `before`, so that a change can be measured against it in one run. */
function rememberOriel() {
  const { folder } = CONTENDERS.before
  fs.rmSync(folder, { recursive: true, force: true })
  for (const part of ['dist', 'package.json']) fs.cpSync(inRoot(part), path.join(folder, part), { recursive: true })
}

module.exports = { CONTENDERS, load, rememberOriel }
