/** The ways in which each app is built. The first is the reference, which the others must match. */
const CONTENDERS = [
  { id: 'vue', runtime: 'vue', loader: 'vue', mode: 'development' },
  { id: 'oriel-development', runtime: 'oriel', loader: 'oriel', mode: 'development' },
  { id: 'oriel-production', runtime: 'oriel', loader: 'oriel', mode: 'production' },
  { id: 'oriel-precompiled-by-vue', runtime: 'oriel', loader: 'vue', mode: 'development' },
]

module.exports = { CONTENDERS }
