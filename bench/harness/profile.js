// Sums V8's CPU profiles by function. It counts samples, not their times, so being kept waiting distorts less.
const path = require('node:path')

const TOP = 30
const NOT_SCRIPT = new Set(['(idle)', '(program)'])

const isLeftOut = ({ functionName, url }) =>
  NOT_SCRIPT.has(functionName) || functionName.startsWith('untimed') || url === 'node:inspector'

function describe({ functionName, url, lineNumber }) {
  const name = functionName || '(anonymous)'
  return url ? `${name}  ${url.split('/').slice(-3).join(path.sep)}:${lineNumber + 1}` : name
}

/** Adds to `counts`, a map from each function to its `{ self, total }` samples. Returns the number of samples. */
function addProfile(counts, { nodes }) {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const running = new Set()
  function visit({ callFrame, hitCount = 0, children = [] }) {
    if (isLeftOut(callFrame)) return 0
    const key = describe(callFrame)
    if (!counts.has(key)) counts.set(key, { self: 0, total: 0 })
    const isRecursive = running.has(key)
    running.add(key)
    const total = children.reduce((samples, id) => samples + visit(byId.get(id)), hitCount)
    counts.get(key).self += hitCount
    if (!isRecursive) {
      counts.get(key).total += total
      running.delete(key)
    }
    return total
  }
  return visit(nodes[0])
}

/** A table of the functions with the most self time. */
function profileTable(profiles) {
  const counts = new Map()
  const samples = profiles.reduce((count, profile) => count + addProfile(counts, profile), 0)
  const percent = (count) => `${((100 * count) / samples).toFixed(1)}%`
  const top = [...counts].filter(([, { self }]) => self > 0).sort(([, a], [, b]) => b.self - a.self)
  const lines = top.slice(0, TOP).map(([key, { self, total }]) => [key, percent(self), percent(total)])
  return [[`Function (${samples} samples)`, 'Self', 'Total'], ...lines]
}

module.exports = { profileTable }
