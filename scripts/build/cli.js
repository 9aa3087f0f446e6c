const { bundleForNode } = require('../output')

module.exports = () => bundleForNode({ entryPoints: ['cli/oriel.ts'], outfile: 'dist/cli/oriel.js' })
