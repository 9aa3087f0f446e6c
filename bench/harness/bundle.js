// Builds an app for a contender, or finds the build in bench/.cache if nothing that went into it has changed.
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const path = require('node:path')
const { CONTENDERS } = require('./contenders')
const { inBench, inCache, inRoot } = require('./paths')
const { callOnce } = require('./worker')

const SHARED_INPUTS = [
  inBench('apps/shared'),
  inBench('harness/contenders.js'),
  inBench('harness/webpack-config.js'),
  inBench('package-lock.json'),
  inRoot('package-lock.json'),
]

function filesUnder(file) {
  if (!fs.statSync(file).isDirectory()) return [file]
  return fs.readdirSync(file).flatMap((name) => filesUnder(path.join(file, name)))
}

function fingerprint(inputs) {
  const hash = createHash('sha1')
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(fs.readFileSync(file))
  return hash.digest('hex')
}

/**
 * Returns the path of the bundle. `alsoUses` lists the folders, besides its own, that the entry imports from.
 * The other options are the flags of harness/webpack-config.js.
 */
async function bundle(name, entry, { alsoUses = [], ...options }) {
  const folder = path.dirname(entry)
  const app = `${path.basename(folder)}-${path.basename(entry, '.js')}`
  const output = inCache('bundles', name, [app, ...Object.keys(options).filter((key) => options[key])].join('-'))
  const stamp = path.join(output, 'fingerprint')
  const wanted = fingerprint([folder, ...alsoUses, ...SHARED_INPUTS, ...CONTENDERS[name].inputs])
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== wanted) {
    fs.rmSync(stamp, { force: true })
    await callOnce('webpack.js', {}, 'build', name, { entry, output, ...options })
    fs.writeFileSync(stamp, wanted)
  }
  return path.join(output, 'main.js')
}

module.exports = { bundle }
