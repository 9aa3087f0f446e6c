// vue/compiler-sfc
const { bundleForNode } = require('../output')

module.exports = () => bundleForNode({ entryPoints: ['compiler/entries/sfc.ts'], outfile: 'dist/compiler/sfc.js' })
