// The ESLint rule that keeps imports pointing one way. docs/architecture.md describes the rooms.
const path = require('node:path')

const root = path.resolve(__dirname, '..')

const RUNTIME_CORE = ['runtime/shared', 'runtime/reactivity', 'runtime/vdom', 'runtime/component', 'runtime/api']
const COMPILER_CORE = ['runtime/shared', 'compiler/*', 'compiler/parse', 'compiler/analyse', 'compiler/generate']
const COMPILER_ON_NODE = [...COMPILER_CORE, 'compiler/expressions', 'compiler/server', 'compiler/sfc']

/** Each room may import itself and the rooms before it. */
const inOrder = (rooms) => rooms.map((room, index) => [room, rooms.slice(0, index + 1)])

/** What each room may import. `compiler/*` stands for the files that lie directly in `compiler`. */
const MAY_IMPORT = new Map([
  ...inOrder([...RUNTIME_CORE, 'runtime/dom']),
  ...inOrder([...RUNTIME_CORE, 'runtime/sfc']),
  ...inOrder([...RUNTIME_CORE, 'runtime/server']),
  ['runtime/entries', ['runtime', 'compiler']],
  ['runtime/types', ['runtime/types']],
  ...inOrder(COMPILER_ON_NODE),
  ['compiler/entries', ['runtime/shared', 'compiler']],
  ['loader', ['runtime/shared', 'compiler', 'loader']],
  ['cli', ['cli']],
])

/** These run in browsers, and so import no package. */
const WITHOUT_PACKAGES = new Set([...RUNTIME_CORE, ...COMPILER_CORE, 'runtime/dom'])

function roomOf(file) {
  const [top, ...rest] = path.relative(root, file).split(path.sep)
  return MAY_IMPORT.has(top) ? top : `${top}/${rest.length > 1 ? rest[0] : '*'}`
}

module.exports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const room = roomOf(context.filename)
    const allowed = MAY_IMPORT.get(room)
    if (!allowed)
      return { Program: (node) => context.report({ node, message: `Add ${room} to scripts/rooms-rule.js.` }) }

    function check({ source }) {
      if (typeof source?.value !== 'string') return
      if (!source.value.startsWith('.')) {
        if (WITHOUT_PACKAGES.has(room)) context.report({ node: source, message: `${room} may import no package.` })
        return
      }
      const target = roomOf(path.resolve(path.dirname(context.filename), source.value))
      if (allowed.some((name) => target === name || target.startsWith(`${name}/`))) return
      context.report({ node: source, message: `${room} may not import ${target}, only ${allowed.join(', ')}.` })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
}
