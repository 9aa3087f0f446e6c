// oriel/jest
const { bundleForNode } = require('../output')

module.exports = () => bundleForNode({ entryPoints: ['loader/jest/index.ts'], outfile: 'dist/jest/index.js' })
