// Builds the runtime, with and without the compiler, under the file names that tools know from Vue.
// For bundlers and for Node, the full build only adds the compiler to the runtime build, so that an app holds one runtime.
const { compile, root, write } = require('../output')

const BANNER = `/*! Oriel ${require('../../package.json').version} | MIT License */`
const IS_DEVELOPMENT = 'process.env.NODE_ENV !== "production"'

const FLAVOURS = [
  { name: 'vue.runtime', entry: 'runtime/entries/runtime.ts' },
  { name: 'vue', entry: 'runtime/entries/full.ts' },
]

/** Leaves the full entry's import of the runtime entry to another file. */
const runtimeFrom = (file) => ({
  name: 'runtime-from',
  setup: (build) => build.onResolve({ filter: /^\.\/runtime$/ }, () => ({ path: file, external: true })),
})

async function code(options) {
  const [file] = await compile({ target: 'es2017', platform: 'neutral', charset: 'utf8', legalComments: 'none', ...options })
  return file.text
}

const forMode = (isDevelopment) => ({ define: { __DEV__: String(isDevelopment) }, minify: !isDevelopment })

/** An entry whose value is the constructor, carrying the named exports. */
const asConstructor = (entry, publish) => ({
  stdin: {
    contents: `import Vue, * as api from './${entry}'
      for (const name of Object.keys(api)) if (name !== 'default') Vue[name] = api[name]
      ${publish}`,
    resolveDir: root,
  },
  format: 'iife',
})

const UMD = `if (typeof exports === 'object' && typeof __module !== 'undefined') __module.exports = Vue
  else if (typeof define === 'function' && define.amd) define(() => Vue)
  else (typeof globalThis === 'undefined' ? self : globalThis).Vue = Vue`

// esbuild would wrap an entry that names `module` or `exports` itself.
const withModuleNames = (text) => text.replaceAll('__module', 'module').replaceAll('__exports', 'exports')

async function buildFlavour({ name, entry }, exportNames) {
  const save = (suffix, text) => write(`dist/${name}${suffix}`, `${BANNER}\n${text}`)
  const isFull = name === 'vue'

  const esm = await code({ entryPoints: [entry], format: 'esm', plugins: [runtimeFrom('./vue.runtime.esm.js')] })
  save('.esm.js', esm.replaceAll('__DEV__', `(${IS_DEVELOPMENT})`))

  for (const isDevelopment of [true, false]) {
    const mode = forMode(isDevelopment)
    const common = `.common.${isDevelopment ? 'dev' : 'prod'}.js`
    const source = isFull
      ? { stdin: { contents: `import Vue from './${entry}'\n__module.exports = Vue`, resolveDir: root }, format: 'cjs', plugins: [runtimeFrom(`./vue.runtime${common}`)] }
      : { ...asConstructor(entry, '__module.exports = Vue'), format: 'cjs' }
    save(common, `'use strict';\n${withModuleNames(await code({ ...source, ...mode }))}`)

    const minified = isDevelopment ? '.js' : '.min.js'
    const umd = await code({ ...asConstructor(entry, UMD.replace('exports', '__exports')), ...mode })
    save(minified, withModuleNames(umd).replace(/^(?:"use strict";\s*)?\(\(\) ?=> ?\{/, '(()=>{"use strict";'))
    save(`.esm.browser${minified}`, await code({ entryPoints: [entry], format: 'esm', ...mode }))
  }

  save(
    '.common.js',
    `if (${IS_DEVELOPMENT}) module.exports = require('./${name}.common.dev.js')\nelse module.exports = require('./${name}.common.prod.js')\n`,
  )
  // Node's `import` gets the constructor that its `require` gets.
  save('.mjs', `import Vue from './${name}.common.js'\nexport default Vue\nexport const { ${exportNames.join(', ')} } = Vue\n`)
  // And a bundler's `require` gets the one that its `import` gets.
  save(
    '.facade.js',
    `var api = require('./${name}.esm.js')
var Vue = api.default
Object.keys(api).forEach(function (name) {
  Object.defineProperty(Vue, name, { value: api[name], enumerable: name !== 'default', writable: true, configurable: true })
})
module.exports = Vue
`,
  )
}

async function namedExports() {
  const text = await code({ entryPoints: [FLAVOURS[0].entry], format: 'esm' })
  const list = text.slice(text.lastIndexOf('export {') + 'export {'.length, text.lastIndexOf('}'))
  return list.split(',').map((item) => item.trim().split(' ').pop()).filter((name) => name !== 'default')
}

module.exports = async function buildRuntime() {
  const exportNames = await namedExports()
  await Promise.all(FLAVOURS.map((flavour) => buildFlavour(flavour, exportNames)))
}
