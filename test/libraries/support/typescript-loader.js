// Strips types, and compiles decorators as Vue CLI's settings for class components do.
const typescript = require('typescript')

const compilerOptions = { target: 'ES2020', module: 'ESNext', experimentalDecorators: true }

module.exports = (source) => typescript.transpileModule(source, { compilerOptions }).outputText
