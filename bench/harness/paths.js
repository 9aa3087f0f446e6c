const path = require('node:path')

const bench = path.resolve(__dirname, '..')

const inBench = (...parts) => path.join(bench, ...parts)
const inCache = (...parts) => inBench('.cache', ...parts)
const inRoot = (...parts) => inBench('..', ...parts)

module.exports = { inBench, inCache, inRoot }
