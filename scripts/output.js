// What the area builds share: running esbuild and writing files.
const fs = require('node:fs')
const path = require('node:path')
const esbuild = require('esbuild')

const root = path.resolve(__dirname, '..')

/** Replaces a file in one step, so that a test or dev server never reads half of it. */
function write(file, contents) {
  const target = path.resolve(root, file)
  if (fs.existsSync(target) && fs.readFileSync(target).equals(Buffer.from(contents))) return
  fs.mkdirSync(path.dirname(target), { recursive: true })
  const draft = `${target}.${process.pid}.tmp`
  fs.writeFileSync(draft, contents, { mode: String(contents).startsWith('#!') ? 0o755 : 0o644 })
  fs.renameSync(draft, target)
}

/** Runs esbuild and returns its files without writing them. */
async function compile(options) {
  const result = await esbuild.build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    logLevel: 'silent',
    ...options,
  })
  return result.outputFiles
}

async function bundle(options) {
  for (const file of await compile(options)) write(file.path, file.text)
}

/** A CommonJS bundle for Node, which leaves the package's dependencies outside. */
function bundleForNode(options) {
  return bundle({
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    packages: 'external',
    define: { __DEV__: 'true' },
    ...options,
  })
}

module.exports = { root, write, compile, bundle, bundleForNode }
