// Timed webpack builds of generated projects. An entrant is `{ contender, entry, files, output }`.
const { writeProject } = require('../apps/generated/project')
const { inCache } = require('./paths')
const { takeTurns } = require('./sampling')
const { callOnce, withWorkers } = require('./worker')

/** Each entrant has a copy of the project, since each is edited and watched. */
function createEntrant(contender, components) {
  const folder = inCache('builds', `${contender}-${components}`)
  return { contender, ...writeProject(`${folder}/src`, components), output: `${folder}/dist` }
}

/** `action` is the worker's `build` or `profileBuild`. */
function buildCold({ contender, entry, output }, mode, { cpu }, action = 'build') {
  return callOnce('webpack.js', { cpu, mode }, action, contender, { entry, output, mode })
}

const timeColdBuilds = (entrants, mode, plan) =>
  takeTurns(Object.keys(entrants), plan, (name) => buildCold(entrants[name], mode, plan))

/** Watches each entrant's project, and calls `use(rebuild)`. `rebuild(name, round)` edits another file each round. */
function whileWatching(entrants, { cpu }, use) {
  const mode = 'development'
  return withWorkers('webpack.js', Object.keys(entrants), { cpu, mode }, async (workers) => {
    for (const [name, { contender, entry, output }] of Object.entries(entrants)) {
      await workers[name].call('watch', contender, { entry, output, mode })
    }
    return use((name, round, action = 'rebuild') => {
      const { files } = entrants[name]
      return workers[name].call(action, files[(17 * round + 5) % files.length])
    })
  })
}

const timeRebuilds = (entrants, plan) =>
  whileWatching(entrants, plan, (rebuild) => takeTurns(Object.keys(entrants), plan, rebuild))

module.exports = { createEntrant, buildCold, timeColdBuilds, whileWatching, timeRebuilds }
