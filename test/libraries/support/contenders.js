/** The ways in which each app is built. The first is the reference, which the others must match. */
const CONTENDERS = [
  { id: 'vue', runtime: 'vue', loader: 'vue', mode: 'development' },
  { id: 'oriel-development', runtime: 'oriel', loader: 'oriel', mode: 'development' },
  { id: 'oriel-production', runtime: 'oriel', loader: 'oriel', mode: 'production' },
  { id: 'oriel-precompiled-by-vue', runtime: 'oriel', loader: 'vue', mode: 'development' },
]

const SLIM = { id: 'oriel-slim', runtime: 'oriel', loader: 'oriel', mode: 'production', slim: true }
const ALSO_SLIM = ['element-ui', 'vuetify']

const contendersFor = (apps) => (apps.some((app) => ALSO_SLIM.includes(app)) ? [...CONTENDERS, SLIM] : CONTENDERS)

module.exports = { contendersFor, SLIM }
