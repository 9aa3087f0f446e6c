import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const ROOT = path.join(__dirname, '..', '..')

test('no copy of Vue or of its compiler is among the libraries', () => {
  const installed = Object.keys(require('./package-lock.json').packages)
  expect(installed).toContain('node_modules/vuetify')
  expect(
    installed.filter((name) => /node_modules\/(vue|vue-template-compiler|@vue\/compiler-\w+)$/.test(name)),
  ).toEqual([])
})

test('with Oriel installed as vue, vue-demi picks its build for 2.7, and Pinia runs in Node by require and by import', () => {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), 'oriel-demi-'))
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' })
  try {
    for (const name of ['vue-demi', 'pinia', '@vue/devtools-api']) {
      fs.cpSync(path.join(__dirname, 'node_modules', name), path.join(project, 'node_modules', name), {
        recursive: true,
      })
    }
    fs.symlinkSync(ROOT, path.join(project, 'node_modules', 'vue'), 'junction')
    node('node_modules/vue-demi/scripts/postinstall.js')

    const program = `
      const store = pinia.defineStore('counter', { state: () => ({ n: 1 }), getters: { twice: ({ n }) => n * 2 } })(pinia.createPinia())
      demi.watch(() => store.twice, (twice) => console.log(demi.isVue2, '_B' in demi.Vue2.prototype, twice))
      store.n++`
    expect(node('-e', `const pinia = require('pinia'), demi = require('vue-demi'); ${program}`)).toBe('true true 4\n')
    const imports = `import * as pinia from 'pinia'; import * as demi from 'vue-demi';`
    expect(node('--input-type=module', '-e', imports + program)).toBe('true true 4\n')
  } finally {
    fs.rmSync(project, { recursive: true })
  }
})
