// The whole switch, with each package manager and the real packages that are replaced.
import fs from 'node:fs'
import path from 'node:path'
import { Folder, packOriel, userEnvironment } from '../package/support'

const installed = (file: string) => path.join(__dirname, 'node_modules', file)
const NPM = {
  name: 'npm',
  add: 'install',
  exec: 'npx --no',
  lockfile: 'package-lock.json',
  frozen: 'npm ci',
  node: 'node',
  files: {},
}
const YARN = { ...NPM, name: 'yarn', add: 'add', exec: 'yarn', lockfile: 'yarn.lock' }
const PNPM = {
  ...NPM,
  name: 'pnpm',
  add: 'add',
  exec: 'pnpm exec',
  lockfile: 'pnpm-lock.yaml',
  frozen: 'pnpm install --frozen-lockfile',
}

const MANAGERS = {
  "the machine's npm": { ...NPM, program: undefined },
  'npm 10': { ...NPM, program: installed('npm-10/bin/npm-cli.js') },
  'Yarn 1': { ...YARN, program: installed('yarn-classic/bin/yarn.js'), frozen: 'yarn install --frozen-lockfile' },
  "Yarn 4 with Plug'n'Play": {
    ...YARN,
    program: installed('yarn-berry/bin/yarn.js'),
    frozen: 'yarn install --immutable',
    node: 'yarn node',
  },
  'pnpm 10': { ...PNPM, program: installed('pnpm/bin/pnpm.cjs') },
  'pnpm 10 with pnpm-workspace.yaml': {
    ...PNPM,
    program: installed('pnpm/bin/pnpm.cjs'),
    files: { 'pnpm-workspace.yaml': '# settings\noverrides:\n  vue-style-loader: 4.1.3\n' },
  },
}

/** A build tool that depends on Vue's packages as Vue CLI does, and a library that insists on a Vue of its own. */
const TOOL = {
  'package.json': {
    name: 'tool',
    version: '1.0.0',
    dependencies: {
      '@vue/component-compiler-utils': '^3.3.0',
      '@vue/vue-loader-v15': 'npm:vue-loader@^15.9.7',
      'vue-style-loader': '^4.1.3',
      vue: '2.6.12',
    },
  },
  'index.js': 'exports.load = (name) => require(name)',
}

const MANIFEST = `{
\t"name": "app",
\t"private": true,
\t"browserslist": ["> 1%", "not dead"],
\t"scripts": { "build": "node check.js" },
\t"dependencies": {
\t\t"tool": "file:./tool-1.0.0.tgz",
\t\t"vue": "^2.7.16"
\t},
\t"devDependencies": {
\t\t"vue-hot-reload-api": "^2.3.4",
\t\t"vue-server-renderer": "^2.7.16",
\t\t"vue-template-compiler": "^2.7.16"
\t}
}
`

const CHECK = `
const assert = require('node:assert')
const { load } = require('tool')
assert.equal(require('vue/package.json').name, 'oriel')
assert.equal(load('vue'), require('vue'))
assert.equal(load('@vue/vue-loader-v15'), require('vue/loader'))
assert.equal(load('@vue/vue-loader-v15/lib/plugin').name, 'VueLoaderPlugin')
assert.equal(typeof load('vue-style-loader').pitch, 'function')
assert.equal(load('@vue/component-compiler-utils').parse, require('vue/compiler-sfc').parse)
assert.equal(require('vue-template-compiler').compile, require('vue/compiler').compile)
assert.equal(require('vue-server-renderer').createRenderer, require('vue/server').createRenderer)
assert.equal(require('vue-server-renderer/client-plugin'), require('vue/server/client-plugin'))
console.log('all forwarded')`

let home: Folder
let tarball: string

beforeAll(() => {
  home = Folder.temporary()
  tarball = packOriel(home)
  home.folder('tool').write(TOOL).run('npm pack --pack-destination ..')
})

afterAll(() => home.remove())

test.each(Object.entries(MANAGERS))(
  'switches a project with %s',
  (title, manager) => {
    const place = home.folder(title.replace(/\W+/g, '-'))
    const registry = home.run('npm config get registry').trim()
    const env = userEnvironment({
      YARN_REGISTRY: registry,
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_ENABLE_TELEMETRY: '0',
      CI: '',
    })
    if (title.startsWith('Yarn 4')) delete env.YARN_REGISTRY
    if (manager.program) {
      place.write({ [`bin/${manager.name}`]: `#!/bin/sh\nexec node '${manager.program}' "$@"\n` })
      fs.chmodSync(place.file(`bin/${manager.name}`), 0o755)
      env.PATH = place.file('bin') + path.delimiter + env.PATH
    }

    const app = place.folder('app', env)
    app.write({
      'package.json': MANIFEST,
      'check.js': CHECK,
      '.gitignore': 'node_modules\n.yarn\n.pnp.*\n*.tgz\n!tool-*\n',
      ...manager.files,
    })
    fs.copyFileSync(home.file('tool-1.0.0.tgz'), app.file('tool-1.0.0.tgz'))
    app.run(`${manager.name} install`)
    expect(app.read(manager.lockfile)).toContain('vue-hot-reload-api')
    app.run(`${manager.name} ${manager.add} vue@${tarball}`)
    const before = app.read('package.json')

    // A project's CI may run the command too, where Yarn and pnpm would not change a lockfile by default.
    env.CI = 'true'
    const printed = app.run(`${manager.exec} oriel migrate`)
    expect(printed).toContain(`${manager.name} run build`)
    expect(printed).not.toContain('still holds')
    expect(app.read(manager.lockfile)).not.toMatch(
      /vue-hot-reload-api|@vue\/compiler-sfc|vue-template-es2015-compiler|de-indent/,
    )
    expect(app.read('package.json')).toContain(before.slice(0, before.indexOf('"vue"')))

    app.commit()
    expect(app.run(`${manager.exec} oriel migrate`)).toContain('Nothing was changed')
    expect(app.run('git status --porcelain')).toBe('')

    // Deeper than the original, so that no path out of the project still leads anywhere.
    const clone = place.folder('far/away/clone', env)
    clone.run(`git clone --quiet ${app.path} . && ${manager.frozen}`)
    expect(clone.run(`${manager.node} check.js`)).toContain('all forwarded')
  },
  600_000,
)

test('switches a member of an npm workspace, whose libraries lie beside a hoisted Vue', () => {
  const workspace = home.folder('workspace').write({
    'package.json': { private: true, workspaces: ['apps/*'] },
    'apps/shop/package.json': {
      name: 'shop',
      dependencies: { vue: '2.6.14', vuex: '3.6.2', 'vue-template-compiler': '2.6.14' },
    },
  })
  workspace.run('npm install')
  const shop = workspace.folder('apps/shop')
  shop.run(`npm install vue@${tarball} && npx --no oriel migrate`)
  expect(shop.run('npx --no oriel migrate')).toContain('Nothing was changed')

  workspace.run('npm ci')
  const check =
    "[require('vue') === require(require.resolve('vue', { paths: [require.resolve('vuex')] })), require('vue-template-compiler/package.json').name].join()"
  expect(shop.run(`node --print "${check}"`)).toBe('true,oriel-vue-template-compiler\n')
}, 600_000)
