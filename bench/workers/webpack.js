// Builds with webpack. A cold build's time includes loading webpack and the loader.
const fs = require('node:fs')
const path = require('node:path')
const { webpackConfig } = require('../harness/webpack-config')
const { now, profile, time } = require('./measure')

const createCompiler = (name, options) => require('webpack')(webpackConfig(name, options))

function problemOf(error, stats) {
  if (error) return error
  return stats.hasErrors() || stats.hasWarnings() ? new Error(stats.toString('errors-warnings').slice(0, 1500)) : null
}

function build(name, options) {
  return new Promise((resolve, reject) => {
    createCompiler(name, options).run((error, stats) => {
      const problem = problemOf(error, stats)
      return problem ? reject(problem) : resolve()
    })
  })
}

let watched

/** Resolves after the first build. */
function watch(name, options) {
  const compiler = createCompiler(name, options)
  watched = { bundle: path.join(options.output, 'main.js'), edits: 0 }
  compiler.hooks.watchRun.tap({ name: 'bench', stage: -Infinity }, () => void (watched.start = now()))
  compiler.watch({ aggregateTimeout: 20 }, (error, stats) => watched.onBuilt(problemOf(error, stats)))
  return nextBuild()
}

const nextBuild = () =>
  new Promise((resolve, reject) => {
    watched.onBuilt = (problem) => (problem ? reject(problem) : resolve(now() - watched.start))
  })

/** Edits a template. The time runs from when webpack starts on the change until the bundle is written. */
async function rebuild(file) {
  const text = `Edit number ${++watched.edits}.`
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('</h2>', ` ${text}</h2>`))
  const duration = await nextBuild()
  if (!fs.readFileSync(watched.bundle, 'utf8').includes(text)) throw new Error(`The bundle lacks the edit of ${file}`)
  return duration
}

module.exports = {
  watch,
  rebuild,
  build: (name, options) => time(() => build(name, options)),
  profileBuild: (name, options) => profile(() => build(name, options)),
  profileRebuild: (file) => profile(() => rebuild(file)),
}
