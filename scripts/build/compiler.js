const { bundleForNode } = require('../output')

module.exports = () => bundleForNode({ entryPoints: ['compiler/entries/index.ts'], outfile: 'dist/compiler/index.js' })
